package dev.lodestone.seq.pattern.list;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the row of headings in a table. */
final class Header {
  private Header() {}

  /**
   * The header among the sampled rows, or null. It stands above every certain pattern; of several
   * rows of heading words, the earlier are titles.
   *
   * @param wanted a heading that the user has named
   */
  static @Nullable Row find(List<Row> rows, @Nullable String wanted) {
    Row header = null;
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      if (wanted != null && row.cells().stream().anyMatch(wanted::equalsIgnoreCase)) {
        return row;
      }
      if (holdsPattern(row)) {
        return wanted == null ? header : null;
      }
      if (wanted == null && isHeader(row, i + 1 < rows.size() ? rows.get(i + 1) : null)) {
        header = header == null || row.filled() >= header.filled() ? row : header;
      } else if (header != null && row.filled() <= header.filled() && holdsPeptide(row)) {
        break;
      }
    }
    return header;
  }

  private static boolean holdsPattern(Row row) {
    return row.cells().stream().anyMatch(cell -> Look.of(cell) == Look.CERTAIN);
  }

  private static boolean holdsPeptide(Row row) {
    return row.cells().stream().anyMatch(cell -> Look.of(cell) == Look.LIKELY);
  }

  private static boolean isHeader(Row row, @Nullable Row below) {
    int headings = 0;
    boolean likeData = false;
    for (int column = 0; column < row.cells().size(); column++) {
      String cell = row.cell(column);
      Heading heading = Heading.of(cell);
      if (heading == Heading.SEQUENCE) {
        return true;
      }
      headings += heading == Heading.NONE ? 0 : 1;
      likeData |= isLikeData(cell, below == null ? cell : below.cell(column));
    }
    // One such word may be a name, as in "probe,SIINFEKL", or a peptide, as in "p1,PEPTIDE".
    return headings > 1 || (headings == 1 && !likeData);
  }

  private static boolean isLikeData(String cell, String below) {
    return Look.of(cell) == Look.LIKELY
        && Look.of(below) == Look.LIKELY
        && Look.isUpperCase(cell) == Look.isUpperCase(below);
  }
}
