package dev.lodestone.engine;

/** Verifies every window, for needles with so many mismatches allowed that no filter helps. */
final class EveryWindowPass implements Pass {
  private final Patterns patterns;
  private final int[] needles;

  EveryWindowPass(Patterns patterns, int[] needles) {
    this.patterns = patterns;
    this.needles = needles;
  }

  @Override
  public void collect(byte[] text, int from, int until, int to, Hits hits) {
    for (int needle : needles) {
      int length = patterns.length(needle);
      for (int at = from; at < until && at <= to - length; at++) {
        if (patterns.agreement(needle, text, at) == length && !hits.add(at, needle)) {
          return;
        }
      }
    }
  }

  @Override
  public String toString() {
    return "verifying every window";
  }
}
