package dev.lodestone.seq.format.twobit;

import dev.lodestone.seq.format.UnitState;

/** Where a parser of 2bit stands. It never leaves the machine, as the format is not split. */
final class TwoBitState extends UnitState {
  private static final long serialVersionUID = 1;

  /** In the file, of the next unit. */
  long offset;

  /** The length of the open sequence, and how much of it has been unpacked. */
  long length;

  long unpacked;

  transient Runs unknown = Runs.NONE;
  transient Runs masked = Runs.NONE;

  /** The state before the sequence that has so many before it, at this offset. */
  TwoBitState(long records, long offset) {
    this.records = records;
    this.offset = offset;
  }
}
