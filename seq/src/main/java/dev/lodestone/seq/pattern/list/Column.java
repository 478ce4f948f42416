package dev.lodestone.seq.pattern.list;

import java.util.ArrayList;
import java.util.List;

/** What the sampled rows below the header show of one column. */
final class Column {
  /** Bases this long are no name and no accident. */
  private static final int OLIGO_LENGTH = 12;

  final int index;
  final String title;
  final Heading heading;
  private final List<Look> looks = new ArrayList<>();
  private int numbers;
  private int upperCase;
  private long letters;
  private boolean holdsOligo;

  Column(int index, String title) {
    this.index = index;
    this.title = title;
    this.heading = Heading.of(title);
  }

  void add(String cell) {
    if (cell.isEmpty()) {
      return;
    }
    Look look = Look.of(cell);
    boolean word =
        look == Look.LIKELY && !Look.isUpperCase(cell) && Heading.of(cell) != Heading.NONE;
    looks.add(word ? Look.POSSIBLE : look);
    int length = Oligo.bare(cell).length();
    letters += length;
    numbers += cell.matches("[-+\\d.,%/: ]+") ? 1 : 0;
    upperCase += Look.isUpperCase(cell) ? 1 : 0;
    holdsOligo |= look == Look.CERTAIN && length >= OLIGO_LENGTH;
  }

  int count(Look least) {
    return (int) looks.stream().filter(look -> look.compareTo(least) >= 0).count();
  }

  /** The best look that this column has in at least half of so many rows. */
  Look look(int rows) {
    for (Look look : List.of(Look.CERTAIN, Look.LIKELY, Look.POSSIBLE)) {
      if (count(look) > 0 && 2 * count(look) >= rows) {
        return look;
      }
    }
    return Look.UNLIKE;
  }

  boolean holdsOligo() {
    return holdsOligo;
  }

  boolean isEmpty() {
    return looks.isEmpty();
  }

  boolean isNumeric() {
    return 2 * numbers > looks.size();
  }

  boolean isUpperCase() {
    return 2 * upperCase >= looks.size();
  }

  double meanLength() {
    return (double) letters / Math.max(looks.size(), 1);
  }

  /** The column for a message: its number from 1, and its heading. */
  @Override
  public String toString() {
    return (index + 1) + (title.isEmpty() ? "" : " (" + Oligo.quote(title) + ")");
  }
}
