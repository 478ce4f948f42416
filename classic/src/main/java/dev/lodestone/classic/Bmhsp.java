package dev.lodestone.classic;

import dev.lodestone.MatchListener;

/**
 * Chandraseta (2017), "Optimization of Boyer-Moore-Horspool-Sunday Algorithm". Quick Search that
 * tests 0, m - 1, 1, m - 2 and so on, so a difference at either end shows at once. At worst mn
 * comparisons.
 */
final class Bmhsp extends SundayKernel {
  Bmhsp(byte[] pattern) {
    super(pattern);
  }

  @Override
  boolean scan(byte[] text, int from, int to, MatchListener listener, Tracer tracer) {
    for (int end = from + m; to - end >= 0; end += sunday.at(text, end, to, tracer)) {
      int j = end - m;
      tracer.attempt(j);
      if (inwards(pattern, text, j, -1, tracer) && !listener.onMatch(j, end, 0)) {
        return false;
      }
    }
    return true;
  }

  /** Tests from both ends inwards, left first, leaving out position {@code done}. */
  static boolean inwards(byte[] pattern, byte[] text, int j, int done, Tracer tracer) {
    for (int left = 0, right = pattern.length - 1; left <= right; left++, right--) {
      if (left != done && !tracer.test(left, pattern[left] == text[j + left])) {
        return false;
      }
      if (right != left
          && right != done
          && !tracer.test(right, pattern[right] == text[j + right])) {
        return false;
      }
    }
    return true;
  }
}
