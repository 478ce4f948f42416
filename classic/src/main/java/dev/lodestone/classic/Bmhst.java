package dev.lodestone.classic;

import dev.lodestone.MatchListener;

/**
 * Chandraseta (2017). {@link Bmhsp} reaches the middle last, which is its worst case; this variant
 * tests the middle first. At worst mn comparisons.
 */
final class Bmhst extends SundayKernel {
  Bmhst(byte[] pattern) {
    super(pattern);
  }

  @Override
  boolean scan(byte[] text, int from, int to, MatchListener listener, Tracer tracer) {
    int middle = m / 2;
    for (int end = from + m; to - end >= 0; end += sunday.at(text, end, to, tracer)) {
      int j = end - m;
      tracer.attempt(j);
      if (tracer.test(middle, pattern[middle] == text[j + middle])
          && Bmhsp.inwards(pattern, text, j, middle, tracer)
          && !listener.onMatch(j, end, 0)) {
        return false;
      }
    }
    return true;
  }
}
