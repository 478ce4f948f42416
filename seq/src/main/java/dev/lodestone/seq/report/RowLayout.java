package dev.lodestone.seq.report;

import dev.lodestone.seq.column.HitColumn;
import java.util.ArrayList;
import java.util.List;

/**
 * The shape of the rows of locate and amplicon.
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
    GTF,
    /** The table of amplicon. */
    PRODUCTS,
    FASTA;

    boolean isTable() {
      return this == TABLE || this == PRODUCTS;
    }
  }

  /** The columns of a table. */
  List<HitColumn> columns() {
    List<HitColumn> columns =
        new ArrayList<>(style == Style.PRODUCTS ? HitColumn.OF_PRODUCTS : HitColumn.OF_HITS);
    if (hideMatched) {
      columns.remove(columns.size() - 1);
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
