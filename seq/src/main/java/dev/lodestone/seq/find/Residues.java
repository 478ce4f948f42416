package dev.lodestone.seq.find;

/**
 * What a {@link Finder} searches: the residues of some records, side by side in one array. The
 * first record may have begun, and the last may go on, in another block.
 *
 * <p>A circular record is unrolled: its text runs on past the origin as far as a hit and its
 * context can, and begins with the context from before the origin. A finder treats that text like
 * any other; the scan drops hits that start in the repeated parts or lap themselves.
 */
public interface Residues {
  /** Letters in either case, and {@code - . *}, which match nothing. */
  byte[] text();

  /** The number of records, at least 1. Some may be empty. */
  int count();

  /** Where a record's text begins and that of the one before ends; up to {@link #count}. */
  int textStart(int record);

  /** Where the record's own residues begin: {@link #textStart}, unless it is circular. */
  int start(int record);

  /** Where the record's own residues end. */
  int end(int record);

  /** The position in its record, from 0, of an index into the text. */
  long position(int record, int index);

  /** Whether {@link #end} is the end of the record, and not just of this block. */
  boolean endsHere(int record);

  /** Whether the record is a circle, which no hit may lap. */
  default boolean isCircular(int record) {
    return false;
  }

  /** Whether a finder's hit is a true one: on a circle it starts in the one lap, and fits it. */
  default boolean admits(int record, int start, int end) {
    return !isCircular(record)
        || (start >= start(record)
            && start < end(record)
            && end - start <= position(record, end(record)));
  }

  /** The record whose text holds an index. */
  default int recordAt(int index) {
    int low = 0;
    int high = count() - 1;
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      if (textStart(middle) <= index) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return low;
  }
}
