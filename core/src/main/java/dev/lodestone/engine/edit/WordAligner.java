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
    return limit <= 3
        ? fewEdits(needle, compared, text, wrong, limit)
        : edits(needle, compared, text, wrong, limit);
  }

  /**
   * {@link #edits}, unrolled so that the fronts stay in registers. The diagonals on which the text
   * is shorter are s1 to s3, and those on which it is longer l1 to l3.
   */
  private int fewEdits(long needle, long compared, long text, long wrong, int limit) {
    int step = bits;
    long wrongS1 = coding.differences(needle, text << step) & compared;
    long wrongL1 = coding.differences(needle, text >>> step) & compared;
    long start = uncovered(wrong);
    long s1 = uncovered(wrongS1 & start << step);
    long even = uncovered(wrong & start << step);
    long l1 = uncovered(wrongL1 & start);
    if (limit == 1 || (s1 & even & l1) == 0) {
      return (s1 & even & l1) == 0 ? 1 : 2;
    }
    long wrongS2 = coding.differences(needle, text << (2 * step)) & compared;
    long wrongL2 = coding.differences(needle, text >>> (2 * step)) & compared;
    long s2 = uncovered(wrongS2 & s1 << step);
    long nextS1 = uncovered(wrongS1 & (s1 & even) << step);
    long nextEven = uncovered(wrong & (even & l1) << step & s1);
    long nextL1 = uncovered(wrongL1 & l1 << step & even);
    long l2 = uncovered(wrongL2 & l1);
    long unfinished = s2 & nextS1 & nextEven & nextL1 & l2;
    if (limit == 2 || unfinished == 0) {
      return unfinished == 0 ? 2 : 3;
    }
    unfinished =
        uncovered(coding.differences(needle, text << (3 * step)) & compared & s2 << step)
            & uncovered(wrongS2 & (s2 & nextS1) << step)
            & uncovered(wrongS1 & (nextS1 & nextEven) << step & s2)
            & uncovered(wrong & (nextEven & nextL1) << step & nextS1)
            & uncovered(wrongL1 & (nextL1 & l2) << step & nextEven)
            & uncovered(wrongL2 & l2 << step & nextL1)
            & uncovered(coding.differences(needle, text >>> (3 * step)) & compared & l2);
    return unfinished == 0 ? 3 : 4;
  }

  private static long uncovered(long mismatchesAhead) {
    return mismatchesAhead | -mismatchesAhead;
  }

  private int edits(long needle, long compared, long text, long wrong, int limit) {
    int middle = MAX_EDITS + 1;
    mismatches[middle] = wrong;
    fronts[middle] = uncovered(wrong);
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
        long rest = uncovered(mismatches[diagonal] & (here & above) << bits & below);
        fronts[diagonal] = rest;
        unfinished &= rest;
        below = here;
        here = above;
      }
      long rest = mismatches[last] & below;
      fronts[last] = uncovered(rest);
      if (unfinished == 0 || rest == 0) {
        return cost;
      }
    }
    return limit + 1;
  }
}
