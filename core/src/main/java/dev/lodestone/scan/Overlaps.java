package dev.lodestone.scan;

/** Which matches are kept where they overlap. */
public enum Overlaps {
  ALL,

  /** The lowest start wins, then the longest match, then the first needle. */
  LEFTMOST_LONGEST,

  /** The lowest start wins, then the first needle. */
  LEFTMOST_FIRST
}
