package dev.lodestone;

/** Receives matches, in order of start and then of needle, and may stop the search. */
@FunctionalInterface
public interface MatchListener {
  /**
   * Takes one match.
   *
   * @param start the index of the match's first byte or char in the haystack
   * @param end the index after its last
   * @param needle the needle's place in its set; 0 for a single needle
   * @return true to go on, false to stop the search
   */
  boolean onMatch(long start, long end, int needle);
}
