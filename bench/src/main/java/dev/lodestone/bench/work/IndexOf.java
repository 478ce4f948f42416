package dev.lodestone.bench.work;

import java.util.List;

/** {@link String#indexOf} at its best. */
public final class IndexOf {
  /** Well past the number of calls after which HotSpot's optimising compiler takes a method. */
  private static final int WARMING_CALLS = 40_000;

  private IndexOf() {}

  /** Counts matches, overlapping ones included. */
  public static long count(String pattern, String haystack) {
    long count = 0;
    for (int at = 0; (at = next(pattern, haystack, at)) >= 0; at++) {
      count++;
    }
    return count;
  }

  private static int next(String pattern, String haystack, int from) {
    return pattern.length() == 1
        ? haystack.indexOf(pattern.charAt(0), from)
        : haystack.indexOf(pattern, from);
  }

  /**
   * Brings in the vectorised intrinsic, which only compiled callers get. A few calls on long
   * haystacks would never have them compiled.
   */
  public static void warm(List<String> patterns, String sample) {
    for (String pattern : patterns) {
      String haystack = sample + pattern + sample;
      for (int i = 0; i < WARMING_CALLS / patterns.size(); i++) {
        if (count(pattern, haystack) == 0) {
          throw new AssertionError("indexOf missed " + pattern);
        }
      }
    }
  }
}
