package dev.lodestone.spark.split;

import dev.lodestone.seq.format.ParseState;
import dev.lodestone.seq.format.SplittableFormat;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * A place in a file from which parsing can begin.
 *
 * @param state the parser's state there, to be copied and not changed; it counts records and lines
 *     from the start of the open record
 * @param recordStart the cut before that record, or null if this cut is between records
 */
record Cut(long spot, ParseState state, @Nullable Cut recordStart) implements Serializable {
  static Cut beforeRecord(SplittableFormat format, long spot) {
    return new Cut(spot, format.atBoundary(), null);
  }

  /** How many residues of the open record precede the cut. */
  long position() {
    return state.residues;
  }
}
