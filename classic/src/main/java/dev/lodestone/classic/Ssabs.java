package dev.lodestone.classic;

import dev.lodestone.MatchListener;

/**
 * Sheik, Aggarwal, Poddar, Balakrishnan and Sekar (2004), "A FAST Pattern Matching Algorithm". The
 * two ends of a window depend least on each other, so they are tested first. The windows are Quick
 * Search's. At best n / (m + 1) comparisons, at worst m(n - m + 1).
 */
final class Ssabs extends SundayKernel {
  Ssabs(byte[] pattern) {
    super(pattern);
  }

  @Override
  boolean scan(byte[] text, int from, int to, MatchListener listener, Tracer tracer) {
    int j = seek(text, from, to, tracer);
    while (j >= 0 && listener.onMatch(j, j + m, 0)) {
      j = seek(text, j + sunday.at(text, j + m, to, tracer), to, tracer);
    }
    return j < 0;
  }

  /** Returns the next match, or -1. With the listener's call outside it, the loop is 4% faster. */
  private int seek(byte[] text, int from, int to, Tracer tracer) {
    byte first = pattern[0];
    byte last = pattern[m - 1];
    for (int end = from + m; to - end >= 0; end += sunday.at(text, end, to, tracer)) {
      int j = end - m;
      tracer.attempt(j);
      if (tracer.test(m - 1, last == text[end - 1])
          && (m == 1 || tracer.test(0, first == text[j]))
          && backwards(text, j, m - 2, 0, tracer) <= 0) {
        return j;
      }
    }
    return -1;
  }
}
