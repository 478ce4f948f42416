package dev.lodestone.seq.pattern.list;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A table that is lined up with runs of tabs, as FastQC's lists are: a run is one separator. */
final class PaddedRows implements RowSource {
  private final RowSource rows;

  PaddedRows(RowSource rows) {
    this.rows = rows;
  }

  /** Whether the patterns are scattered over columns, and closing the gaps brings them into one. */
  static boolean isPadded(List<ListRow> sample) {
    int width = 0;
    boolean gaps = false;
    for (ListRow row : sample) {
      width = Math.max(width, row.cells().size());
      gaps |= row.filled() < row.cells().size();
    }
    if (!gaps) {
      return false;
    }
    ListRow header = HeaderRow.find(sample);
    if (header != null && header.filled() == width) {
      // Every column has a heading, so the gaps are empty cells.
      return false;
    }
    Set<Integer> asWritten = new HashSet<>();
    Set<Integer> closedUp = new HashSet<>();
    for (ListRow row : sample) {
      int column = patternColumn(row);
      if (column >= 0 && !row.equals(header)) {
        asWritten.add(column);
        closedUp.add(patternColumn(closedUp(row)));
      }
    }
    return asWritten.size() > 1 && closedUp.size() == 1;
  }

  private static int patternColumn(ListRow row) {
    int sure = row.firstSurePattern();
    for (int column = row.cells().size() - 1; sure < 0 && column > 0; column--) {
      if (!row.isComment() && CellKind.of(row.cell(column)) == CellKind.PEPTIDE) {
        return column;
      }
    }
    return sure;
  }

  /** An empty first cell stays: it is a missing name. */
  private static ListRow closedUp(ListRow row) {
    List<String> cells = new ArrayList<>();
    for (String cell : row.cells()) {
      if (!cell.isEmpty() || cells.isEmpty()) {
        cells.add(cell);
      }
    }
    return new ListRow(row.line(), cells);
  }

  @Override
  public @Nullable ListRow next() throws IOException {
    ListRow row = rows.next();
    return row == null ? null : closedUp(row);
  }
}
