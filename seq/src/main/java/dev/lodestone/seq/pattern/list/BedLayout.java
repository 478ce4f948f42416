package dev.lodestone.seq.pattern.list;

import java.util.List;

/** BED: a sequence's name, a start and an end, then the feature's name. Schemes add the bases. */
final class BedLayout {
  static final int NAME = 3;
  private static final int STRAND = 5;

  private BedLayout() {}

  /** Whether the row is a line that a genome browser puts above the features. */
  static boolean isTrackLine(ListRow row) {
    return row.cell(0).startsWith("track name=") || row.cell(0).startsWith("browser position ");
  }

  static boolean hasPositions(List<String> cells) {
    return cells.size() >= 3
        && LetterCounts.isDigits(cells.get(1))
        && LetterCounts.isDigits(cells.get(2));
  }

  /** Whether rows without a header are BED, rather than a name followed by two numbers. */
  static boolean fits(List<ListRow> rows) {
    boolean stranded = true;
    boolean onSequences = false;
    for (int i = 0; i < rows.size(); i++) {
      ListRow row = rows.get(i);
      if (!hasPositions(row.cells()) || row.cell(NAME).equals("+") || row.cell(NAME).equals("-")) {
        return false;
      }
      stranded &= List.of("+", "-", ".").contains(row.cell(STRAND));
      onSequences |=
          row.cell(0).startsWith("chr") || (i > 0 && row.cell(0).equals(rows.get(i - 1).cell(0)));
    }
    return !rows.isEmpty() && (stranded || onSequences);
  }
}
