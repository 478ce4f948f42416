package dev.lodestone.seq.report;

/**
 * The shape of locate's rows.
 *
 * @param flank how many residues to show on either side; this and the flags concern tables only
 */
public record Layout(Style style, boolean hideMatched, int flank, boolean withFile) {
  public static final int MAX_FLANK = 1_000_000;

  /** The format of a row. */
  public enum Style {
    TABLE,
    BED,
    GTF
  }
}
