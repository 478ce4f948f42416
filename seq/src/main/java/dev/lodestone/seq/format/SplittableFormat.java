package dev.lodestone.seq.format;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * A format whose parsing can begin in the middle of a file. The places that it names may be
 * guesses: the parse of the text before a place is checked against the state assumed there.
 */
public interface SplittableFormat extends Format, Serializable {
  /** From {@link #recordStart}: no cut can be made here. */
  int REFUTED = -1;

  /** From {@link #recordStart}: more bytes are needed to tell. */
  int UNDECIDED = -2;

  /**
   * Finds the first place in a range, cut from anywhere in a file, where {@link #atBoundary} should
   * hold.
   *
   * @return an index up to {@code to}, or -1
   */
  int boundary(byte[] bytes, int from, int to);

  /** A new state for a {@link #boundary}, with nothing counted yet. */
  ParseState atBoundary();

  /**
   * A new state for a place with no boundary in sight, if that is most likely among residues. Null
   * if there is no telling; Spark then cuts the file only at a {@link #recordStart}.
   */
  @Nullable ParseState inSequence();

  /**
   * Finds a place where a record begins, with more care than {@link #boundary}: a wrong answer
   * fails a Spark job.
   *
   * @param search whether to look further than index 0
   * @param endOfFile whether the file ends with these bytes
   * @return its index, {@link #REFUTED} or {@link #UNDECIDED}
   */
  default int recordStart(byte[] bytes, boolean search, boolean endOfFile) {
    return REFUTED;
  }
}
