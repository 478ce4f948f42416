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
    for (int j = from; j <= to - m; j += sunday.at(text, j + m, to, tracer)) {
      tracer.attempt(j);
      if (endsThenRest(this, text, j, tracer) && !listener.onMatch(j, j + m, 0)) {
        return false;
      }
    }
    return true;
  }

  /** Tests m - 1, then 0, then m - 2 down to 1. */
  static boolean endsThenRest(Kernel kernel, byte[] text, int j, Tracer tracer) {
    byte[] pattern = kernel.pattern;
    int last = kernel.m - 1;
    return tracer.test(last, pattern[last] == text[j + last])
        && (last == 0 || tracer.test(0, pattern[0] == text[j]))
        && kernel.backwards(text, j, last - 1, 0, tracer) <= 0;
  }
}
