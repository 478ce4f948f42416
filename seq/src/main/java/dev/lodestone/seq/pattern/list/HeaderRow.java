package dev.lodestone.seq.pattern.list;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the row of headings in a table. */
final class HeaderRow {
  private HeaderRow() {}

  /** The row that has a heading which the user named, or null. */
  static @Nullable ListRow named(List<ListRow> rows, List<String> titles) {
    for (ListRow row : rows) {
      for (String cell : row.cells()) {
        for (String title : titles) {
          if (ListColumn.isTitle(cell, title) && row.firstSurePattern() < 0) {
            return row;
          }
        }
      }
    }
    return null;
  }

  /** The header, or null. It stands above all patterns; narrower rows of headings are titles. */
  static @Nullable ListRow find(List<ListRow> rows) {
    ListRow typical = rows.get(rows.size() / 2);
    boolean amongBases = typical.firstSurePattern() >= 0;
    int leastWidth = Math.min(2, typical.filled());
    ListRow header = null;
    for (int i = 0; i < rows.size(); i++) {
      ListRow row = rows.get(i);
      if (row.firstSurePattern() >= 0) {
        break;
      }
      if (row.filled() < leastWidth) {
        continue;
      }
      if (isHeader(row, rows.get(Math.min(i + 1, rows.size() - 1)))) {
        header = header == null || row.filled() >= header.filled() ? row : header;
      } else if (!row.isComment() && isData(row, header, amongBases)) {
        break;
      }
    }
    return header;
  }

  /** Whether a row without bases is still data: a header below it comes too late. */
  private static boolean isData(ListRow row, @Nullable ListRow header, boolean amongBases) {
    if (header != null && row.filled() <= header.filled() && header.filled() > 1) {
      return true;
    }
    for (String cell : row.cells()) {
      if (!amongBases && CellKind.of(cell) == CellKind.PEPTIDE && !Heading.of(cell).known()) {
        return true;
      }
    }
    return false;
  }

  private static boolean isHeader(ListRow row, ListRow below) {
    int known = 0;
    int suggestive = 0;
    boolean sequence = false;
    boolean likeData = false;
    for (int column = 0; column < row.cells().size(); column++) {
      String cell = row.cell(column);
      Heading heading = Heading.of(cell);
      known += heading.known() ? 1 : 0;
      suggestive += heading.role() == Heading.Role.UNKNOWN ? 0 : 1;
      boolean numbered = !cell.isEmpty() && LetterCounts.isDigit(cell.charAt(cell.length() - 1));
      sequence |= heading.role() == Heading.Role.SEQUENCE && (heading.known() || !numbered);
      likeData |= isLikeData(cell, below.cell(column)) && !heading.isPlainSequence();
    }
    if (row.isComment() && (row.filled() != below.filled() || below.isComment())) {
      return false;
    }
    // One such word may be a name, as in "probe,SIINFEKL", or a peptide, as in "p1,PEPTIDE".
    return known > 1
        || (known > 0 && sequence)
        || (!likeData && (known > 0 || sequence || suggestive > 1));
  }

  /** Whether a cell could be an entry of the same column as the pattern below it. */
  private static boolean isLikeData(String cell, String below) {
    CellKind kind = CellKind.of(cell);
    CellKind belowKind = CellKind.of(below);
    if (cell.isEmpty() || !belowKind.isSequence()) {
      return false;
    }
    LetterCounts counts = new LetterCounts(cell);
    LetterCounts belowCounts = new LetterCounts(below);
    boolean sameCase = counts.isOneCase() && (counts.capitals > 0) == (belowCounts.capitals > 0);
    if (belowKind == CellKind.NUCLEOTIDES) {
      return kind == CellKind.MISSING
          || (sameCase
              && counts.couldBeNucleotides()
              && cell.length() > 1
              && !Heading.of(cell).known());
    }
    return kind == CellKind.MISSING
        || (sameCase && (kind == CellKind.PEPTIDE || kind == CellKind.WORD));
  }
}
