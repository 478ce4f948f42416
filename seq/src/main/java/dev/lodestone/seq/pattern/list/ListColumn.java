package dev.lodestone.seq.pattern.list;

import dev.lodestone.seq.SeqType;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One column of a table: its heading, and its cells in the sampled rows. */
final class ListColumn {
  final int index;
  final String title;
  final Heading heading;

  /** One for each row, empty ones included. */
  final List<String> cells = new ArrayList<>();

  /** The cells without their notation. */
  final List<String> texts = new ArrayList<>();

  private final Map<CellKind, Integer> kinds = new EnumMap<>(CellKind.class);
  private final CellKind content;
  private int capitalCells;
  private long letters;

  ListColumn(int index, String title, List<ListRow> rows) {
    this.index = index;
    this.title = title;
    this.heading = Heading.of(title);
    for (ListRow row : rows) {
      String cell = row.cell(index);
      String text = Notation.textOf(cell);
      CellKind kind = CellKind.of(cell, text);
      cells.add(cell);
      texts.add(text);
      kinds.put(kind, count(kind) + 1);
      if (kind != CellKind.MISSING) {
        LetterCounts counts = new LetterCounts(text);
        letters += counts.letters;
        capitalCells += counts.isMostlyCapitals() ? 1 : 0;
      }
    }
    content = prevailingKind();
  }

  /** Whether a header's cell is the heading that the user typed. A header may be a comment. */
  static boolean isTitle(String cell, String typed) {
    return cell.equalsIgnoreCase(typed)
        || (cell.startsWith("#") && cell.substring(1).strip().equalsIgnoreCase(typed));
  }

  private int count(CellKind kind) {
    return kinds.getOrDefault(kind, 0);
  }

  int filled() {
    return cells.size() - count(CellKind.MISSING);
  }

  /** The surest kind that half of the filled cells have or exceed. */
  CellKind content() {
    return content;
  }

  private CellKind prevailingKind() {
    CellKind[] all = CellKind.values();
    int atLeast = 0;
    for (int i = all.length - 1; i > 0; i--) {
      atLeast += count(all[i]);
      if (atLeast > 0 && 2 * atLeast >= filled()) {
        return all[i];
      }
    }
    return CellKind.MISSING;
  }

  /** The type of all its patterns, if that is plain. */
  @Nullable SeqType type() {
    if (count(CellKind.PEPTIDE) > count(CellKind.NUCLEOTIDES)) {
      return SeqType.PROTEIN;
    }
    return content() == CellKind.NUCLEOTIDES && count(CellKind.PEPTIDE) == 0 ? SeqType.DNA : null;
  }

  boolean isInCapitals() {
    return 2 * capitalCells >= filled();
  }

  int meanLength() {
    return (int) (letters / Math.max(filled(), 1));
  }

  /** Whether most rows have a cell here, and none shares it with a row of another pattern. */
  boolean tellsApart(ListColumn patterns) {
    Map<String, String> patternByName = new HashMap<>();
    for (int row = 0; row < cells.size(); row++) {
      String other = patternByName.put(cells.get(row), patterns.cells.get(row));
      if (other != null && !cells.get(row).isEmpty() && !other.equals(patterns.cells.get(row))) {
        return false;
      }
    }
    return 2 * filled() > cells.size();
  }

  /** The column for a message: its number from 1, and its heading. */
  @Override
  public String toString() {
    return (index + 1) + (title.isEmpty() ? "" : " (" + Reading.quote(title) + ")");
  }
}
