package dev.lodestone.seq.report;

import dev.lodestone.seq.column.HitColumn;
import java.util.ArrayList;
import java.util.List;

/**
 * The shape of locate's rows.
 *
 * @param alignment the columns that follow {@code matched}; this and the rest concern tables only
 * @param flank how many residues to show on either side
 */
public record RowLayout(
    Style style, boolean hideMatched, List<HitColumn> alignment, int flank, boolean withFile) {
  public static final int MAX_FLANK = 1_000_000;

  /** The format of a row. */
  public enum Style {
    TABLE,
    BED,
    GTF
  }

  /** The columns of a table. */
  List<HitColumn> columns() {
    List<HitColumn> columns =
        new ArrayList<>(
            List.of(
                HitColumn.SEQ_ID,
                HitColumn.PATTERN_NAME,
                HitColumn.PATTERN,
                HitColumn.STRAND,
                HitColumn.START,
                HitColumn.END));
    if (!hideMatched) {
      columns.add(HitColumn.MATCHED);
    }
    columns.addAll(alignment);
    if (flank > 0) {
      columns.addAll(List.of(HitColumn.LEFT, HitColumn.RIGHT));
    }
    if (withFile) {
      columns.add(HitColumn.FILE);
    }
    return columns;
  }
}
