package dev.lodestone.classic;

import dev.lodestone.MatchListener;
import java.util.SplittableRandom;

/**
 * Chandraseta (2017). Quick Search that draws a position p at each attempt and tests p, p + 1, p -
 * 1, p + 2 and so on, so that no fixed place of a mismatch is always found last. At worst mn
 * comparisons.
 */
final class BmhsRandom extends SundayKernel {
  /** Every search starts from the same seed, so that a trace can be repeated. */
  private static final long SEED = 2017;

  BmhsRandom(byte[] pattern) {
    super(pattern);
  }

  @Override
  boolean scan(byte[] text, int from, int to, MatchListener listener, Tracer tracer) {
    SplittableRandom random = new SplittableRandom(SEED);
    for (int end = from + m; to - end >= 0; end += sunday.at(text, end, to, tracer)) {
      int j = end - m;
      tracer.attempt(j);
      if (outwards(text, j, random.nextInt(m), tracer) && !listener.onMatch(j, end, 0)) {
        return false;
      }
    }
    return true;
  }

  private boolean outwards(byte[] text, int j, int p, Tracer tracer) {
    for (int left = p, right = p + 1; left >= 0 || right < m; left--, right++) {
      if (left >= 0 && !tracer.test(left, pattern[left] == text[j + left])) {
        return false;
      }
      if (right < m && !tracer.test(right, pattern[right] == text[j + right])) {
        return false;
      }
    }
    return true;
  }
}
