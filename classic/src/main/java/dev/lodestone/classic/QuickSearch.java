package dev.lodestone.classic;

import dev.lodestone.MatchListener;

/**
 * Sunday (1990). The symbol just after the window must take part in the next attempt, so it decides
 * the shift, which can be m + 1. At best n / (m + 1) comparisons, at worst mn.
 */
final class QuickSearch extends SundayKernel {
  QuickSearch(byte[] pattern) {
    super(pattern);
  }

  @Override
  boolean scan(byte[] text, int from, int to, MatchListener listener, Tracer tracer) {
    for (int end = from + m; to - end >= 0; end += sunday.at(text, end, to, tracer)) {
      int j = end - m;
      tracer.attempt(j);
      if (backwards(text, j, m - 1, -1, tracer) < 0 && !listener.onMatch(j, end, 0)) {
        return false;
      }
    }
    return true;
  }
}
