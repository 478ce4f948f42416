package dev.lodestone.seq.pattern.list;

import dev.lodestone.seq.io.InputException;
import dev.lodestone.seq.pattern.list.SpacedLine.WordKind;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Parts lines that have only blanks for separators into cells: {@code EcoRI GAATTC} into two, but
 * not {@code GAA TTC}. A doubtful word is a name if a line of as many words has one in its place.
 */
final class SpacedRows implements RowSource {
  /** A word of bases is a name, as GATA is, only if it is shorter than this. */
  private static final int NAME_LENGTH = 7;

  /** A shorter word of bases in a phrase may be the name of a gene or a box. */
  private static final int OLIGO_LENGTH = 6;

  private final RowSource rows;
  private final ListMessages messages;
  private final boolean namesFirst;
  private final boolean joinsDoubtful;
  private final boolean pairs;

  /** Each is a count of words, and a position at which such a line has had a label. */
  private final Set<List<Integer>> labelPlaces = new HashSet<>();

  /** The number of words that most rows have, or 0. */
  private int usualWidth;

  /** The number of words in a header that fits the lines below it, or 0. */
  private int headerWidth;

  SpacedRows(SampledRows rows, ListOptions options, ListMessages messages) {
    this.rows = rows;
    this.messages = messages;
    namesFirst = "1".equals(options.nameColumn());
    joinsDoubtful = !options.patternColumns().isEmpty();
    pairs = options.pairs();
    List<ListRow> sample = rows.sample();
    Map<Integer, Integer> linesByWidth = new HashMap<>();
    for (int i = 0; i < sample.size(); i++) {
      if (isSpaced(sample.get(i))) {
        SpacedLine line = new SpacedLine(sample.get(i).cell(0));
        int width = line.words.size();
        linesByWidth.put(width, linesByWidth.getOrDefault(width, 0) + 1);
        usualWidth = 2 * linesByWidth.get(width) > sample.size() ? width : usualWidth;
        learn(line, sample.get(Math.min(i + 1, sample.size() - 1)));
      }
    }
  }

  private static boolean isSpaced(ListRow row) {
    return row.cells().size() == 1
        && row.cell(0).indexOf(' ') > 0
        && !row.isComment()
        && !BedLayout.isTrackLine(row);
  }

  private void learn(SpacedLine line, ListRow below) {
    int count = line.words.size();
    if (isHeader(line.words)) {
      boolean fits = below.cells().size() == 1 && SpacedLine.words(below.cell(0)).size() == count;
      headerWidth = fits && labelPlaces.isEmpty() ? count : headerWidth;
    } else if (line.kinds.contains(WordKind.RESIDUES)) {
      for (int i = 0; i < count; i++) {
        if (line.kinds.get(i) == WordKind.LABEL) {
          labelPlaces.add(List.of(count, i));
        }
      }
    }
  }

  private static boolean isHeader(List<String> words) {
    int headings = 0;
    for (String word : words) {
      Heading heading = Heading.of(word);
      if (!heading.known() && CellKind.of(word).isSure()) {
        return false;
      }
      headings += heading.known() && heading.role() != Heading.Role.FILLER ? 1 : 0;
    }
    return headings > 1;
  }

  @Override
  public @Nullable ListRow next() throws IOException {
    ListRow row = rows.next();
    return row == null || !isSpaced(row) ? row : new ListRow(row.line(), cells(row));
  }

  private List<String> cells(ListRow row) throws InputException {
    SpacedLine line = new SpacedLine(row.cell(0));
    List<String> words = line.words;
    if (words.size() == headerWidth || (words.size() > 4 && BedLayout.hasPositions(words))) {
      return words;
    }
    if (pairs && isNamedPair(words)) {
      return words;
    }
    List<WordKind> kinds = resolved(line);
    int from = kinds.indexOf(WordKind.RESIDUES);
    if (from < 0) {
      // "p2 RGD" among "p1 SIINFEKL", or a title.
      boolean named = words.size() == 2 && (namesFirst || labelPlaces.contains(List.of(2, 0)));
      return named && kinds.get(1) == WordKind.DOUBTFUL ? words : row.cells();
    }
    int to = from;
    while (to < words.size() && kinds.get(to) != WordKind.LABEL) {
      to++;
    }
    while (from > 0 && kinds.get(from - 1) != WordKind.LABEL) {
      from--;
    }
    List<String> residues = words.subList(from, to);
    if (residues.size() < words.size() && isTitle(words, residues, to)) {
      return row.cells();
    }
    List<String> cells = new ArrayList<>();
    if (from > 0) {
      cells.add(String.join(" ", words.subList(0, from)));
    }
    if (!line.isInBlocks() && areSeparateSequences(residues)) {
      cells.addAll(residues);
    } else {
      refuseDoubt(
          row, kinds.get(from) == WordKind.DOUBTFUL, kinds.get(to - 1) == WordKind.DOUBTFUL, from);
      cells.add(String.join(" ", residues));
    }
    cells.addAll(words.subList(to, words.size()));
    return cells;
  }

  /** Where pairs are wanted, a name and two oligos are one, however short they are. */
  private static boolean isNamedPair(List<String> words) {
    return (words.size() == 3 || (words.size() == 5 && LetterCounts.isDigits(words.get(3))))
        && CellKind.of(words.get(1)) == CellKind.NUCLEOTIDES
        && CellKind.of(words.get(2)) == CellKind.NUCLEOTIDES;
  }

  /** Whether the line is a phrase that mentions a short sequence: "Primers near TATA boxes". */
  private boolean isTitle(List<String> words, List<String> residues, int end) {
    boolean oneName = words.size() == 2 || (end == words.size() && residues.size() + 1 == end);
    int length = String.join("", residues).length();
    boolean oligo = CellKind.of(String.join("", residues)).isSure();
    return words.size() != usualWidth
        && !oneName
        && length < (oligo ? OLIGO_LENGTH : PatternColumns.PEPTIDE_LENGTH);
  }

  /** The kinds of the words, with those made labels that stand where other lines have labels. */
  private List<WordKind> resolved(SpacedLine line) {
    List<WordKind> kinds = new ArrayList<>(line.kinds);
    int count = kinds.size();
    for (int i = 0; i < count && !line.isInBlocks(); i++) {
      boolean mayBeName =
          kinds.get(i) == WordKind.DOUBTFUL
              || (i == 0 && line.words.get(0).length() < NAME_LENGTH)
              || (count == 2 && CellKind.of(line.words.get(i)) == CellKind.PEPTIDE);
      boolean others =
          kinds.indexOf(WordKind.RESIDUES) != i || kinds.lastIndexOf(WordKind.RESIDUES) != i;
      if (mayBeName && others && labelPlaces.contains(List.of(count, i))) {
        kinds.set(i, WordKind.LABEL);
      }
    }
    if (namesFirst) {
      kinds.set(0, WordKind.LABEL);
    }
    return kinds;
  }

  /** Whether each word is a whole primer or peptide. */
  private static boolean areSeparateSequences(List<String> words) {
    for (String word : words) {
      CellKind kind = CellKind.of(word);
      boolean whole =
          kind == CellKind.NUCLEOTIDES
              ? new LetterCounts(word).letters >= OligoDoubts.OLIGO_LENGTH
              : kind == CellKind.PEPTIDE;
      if (!whole) {
        return false;
      }
    }
    return true;
  }

  private void refuseDoubt(ListRow row, boolean first, boolean last, int from)
      throws InputException {
    if ((first || last) && !joinsDoubtful) {
      throw messages.fault(
          row.line(),
          row.quoted() + " could be a name and a sequence, or one sequence",
          (first && from == 0 ? "part them with --name-column 1" : "part them with a tab or comma")
              + ", or join them with --pattern-column "
              + (from == 0 ? 1 : 2));
    }
  }
}
