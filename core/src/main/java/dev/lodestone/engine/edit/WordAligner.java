package dev.lodestone.engine.edit;

/**
 * Aligns a word of a needle's codes to the start of a word of text. A place that a table lets
 * through is checked so, in a few nanoseconds, before it becomes a candidate.
 *
 * <p>It is a {@link Wavefront} without loops over positions. The front of a diagonal is the set of
 * positions not yet covered: all from its first uncovered mismatch on, which is {@code x | -x}.
 */
final class WordAligner {
  /** With more edits than this, a word rules out too little to be worth aligning. */
  static final int MAX_EDITS = 7;

  private final Coding coding;
  private final int bits;
  private final boolean indels;

  /** By diagonal, with diagonal 0 in the middle. */
  private final long[] mismatches = new long[2 * MAX_EDITS + 3];

  private final long[] fronts = new long[2 * MAX_EDITS + 3];

  WordAligner(MatchRules rules, Coding coding) {
    this.coding = coding;
    this.bits = coding.bits;
    this.indels = rules.indels();
  }

  /** How many of a needle's positions can be aligned, given that the text may run ahead. */
  static int reach(MatchRules rules, Coding coding) {
    return rules.drift() > MAX_EDITS ? 0 : coding.perWord - rules.drift();
  }

  /**
   * Returns the fewest errors, or any number above the limit if they are.
   *
   * @param needle the codes, and {@code compared} the positions, from {@link Coding#pack}
   */
  int errors(long needle, long compared, long text, int limit) {
    long wrong = coding.differences(needle, text) & compared;
    if (!indels || wrong == 0 || limit == 0) {
      return Long.bitCount(wrong);
    }
    return edits(needle, compared, text, wrong, limit);
  }

  private int edits(long needle, long compared, long text, long wrong, int limit) {
    int middle = MAX_EDITS + 1;
    mismatches[middle] = wrong;
    fronts[middle] = wrong | -wrong;
    for (int cost = 1; cost <= limit; cost++) {
      int first = middle - cost;
      int last = middle + cost;
      mismatches[first] = coding.differences(needle, text << (cost * bits)) & compared;
      mismatches[last] = coding.differences(needle, text >>> (cost * bits)) & compared;
      fronts[last] = -1;
      long below = -1;
      long here = -1;
      long unfinished = -1;
      for (int diagonal = first; diagonal < last; diagonal++) {
        long above = fronts[diagonal + 1];
        long rest = mismatches[diagonal] & (here & above) << bits & below;
        rest |= -rest;
        fronts[diagonal] = rest;
        unfinished &= rest;
        below = here;
        here = above;
      }
      long rest = mismatches[last] & below;
      fronts[last] = rest | -rest;
      if (unfinished == 0 || rest == 0) {
        return cost;
      }
    }
    return limit + 1;
  }
}
