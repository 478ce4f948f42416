package dev.lodestone.classic;

import dev.lodestone.MatchListener;
import java.util.List;

/**
 * Chandraseta (2017). Quick Search with Boyer-Moore's good-suffix rule put back. Neither shift can
 * pass an occurrence, so the larger is safe. At best n / (m + 1) comparisons, at worst mn.
 */
final class Bmhs0 extends SundayKernel {
  private final GoodSuffix goodSuffix;

  Bmhs0(byte[] pattern) {
    super(pattern);
    goodSuffix = new GoodSuffix(pattern);
  }

  @Override
  boolean scan(byte[] text, int from, int to, MatchListener listener, Tracer tracer) {
    int end = from + m;
    while (to - end >= 0) {
      int j = end - m;
      tracer.attempt(j);
      int i = backwards(text, j, m - 1, -1, tracer);
      if (i < 0 && !listener.onMatch(j, end, 0)) {
        return false;
      }
      end += Math.max(goodSuffix.of(m - 1 - i, tracer), sunday.at(text, end, to, tracer));
    }
    return true;
  }

  @Override
  List<Preprocessed> preprocessed() {
    return List.of(goodSuffix, sunday);
  }
}
