package dev.lodestone.lab.show;

import dev.lodestone.classic.Algorithm;
import dev.lodestone.classic.Trace;

/** Takes a trace only if it is short enough to show. */
public final class Traces {
  private Traces() {}

  /**
   * Traces a search whose attempts, times the pattern's length, are within the limit. That product
   * bounds both the comparisons and what is drawn.
   *
   * @throws IllegalArgumentException if they are not
   */
  public static Trace bounded(Algorithm algorithm, byte[] pattern, byte[] text, long limit) {
    long allowed = limit / Math.max(1, pattern.length);
    long[] attempts = {0};
    algorithm.count(
        pattern,
        text,
        window -> {
          if (++attempts[0] > allowed) {
            throw new IllegalArgumentException(
                algorithm
                    + " makes more than "
                    + allowed
                    + " attempts here, too many to show; use a shorter text, or race it to get the totals");
          }
        });
    return algorithm.trace(pattern, text);
  }
}
