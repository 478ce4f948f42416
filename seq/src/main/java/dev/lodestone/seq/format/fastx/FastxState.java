package dev.lodestone.seq.format.fastx;

import dev.lodestone.seq.format.ParseState;

/** Where a parser of FASTA or FASTQ stands between two blocks. */
final class FastxState extends ParseState {
  private static final long serialVersionUID = 1;

  Place place = Place.LINE_START;

  /** The last byte was a CR, so an LF that comes next ends no further line. */
  boolean afterCr;

  /** The block ended within the id, or in the blanks before it. */
  boolean inId;

  /**
   * Bytes so far of the mark, header, id on the + line, or present line of qualities; letters so
   * far of a FASTA line that begins with {@code !}.
   */
  long column;

  long qualities;

  /** The first byte of the present line of qualities. */
  byte qualityLead;

  /** An earlier line of this read's qualities looked like a header. */
  boolean passedHeader;

  @Override
  public boolean agreesWith(ParseState assumed) {
    return assumed instanceof FastxState that && place == that.place && afterCr == that.afterCr;
  }

  @Override
  public void append(ParseState summary) {
    super.append(summary);
    FastxState later = (FastxState) summary;
    place = later.place;
    afterCr = later.afterCr;
    inId = later.inId;
    column = later.column;
    qualities = later.qualities;
    qualityLead = later.qualityLead;
    passedHeader = later.passedHeader;
  }
}
