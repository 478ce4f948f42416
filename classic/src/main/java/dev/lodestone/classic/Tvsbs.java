package dev.lodestone.classic;

import dev.lodestone.MatchListener;
import java.util.List;

/**
 * Thathoo, Virmani, Sai Lakshmi, Balakrishnan and Sekar (2006). SSABS with a shift by two symbols,
 * which are rarer in the pattern than one. At best n / (m + 2) comparisons, at worst m(n - m + 1).
 */
final class Tvsbs extends Kernel {
  private final PairShift pairs;

  Tvsbs(byte[] pattern) {
    super(pattern);
    pairs = new PairShift(pattern);
  }

  @Override
  boolean scan(byte[] text, int from, int to, MatchListener listener, Tracer tracer) {
    for (int end = from + m; to - end >= 0; end += pairs.at(text, end, to, tracer)) {
      int j = end - m;
      tracer.attempt(j);
      if (tracer.test(m - 1, pattern[m - 1] == text[end - 1])
          && (m == 1 || tracer.test(0, pattern[0] == text[j]))
          && backwards(text, j, m - 2, 0, tracer) <= 0
          && !listener.onMatch(j, end, 0)) {
        return false;
      }
    }
    return true;
  }

  @Override
  List<Preprocessed> preprocessed() {
    return List.of(pairs);
  }
}
