package dev.lodestone.classic;

import dev.lodestone.MatchListener;
import java.util.List;

/**
 * Raita (1992). Neighbouring symbols of real text depend on each other, so three far apart are
 * tested before the rest. The shift is Horspool's. At best n / m comparisons, at worst O(mn).
 */
final class Raita extends Kernel {
  private final SymbolShift horspool;

  Raita(byte[] pattern) {
    super(pattern);
    horspool = SymbolShift.horspool(pattern);
  }

  @Override
  boolean scan(byte[] text, int from, int to, MatchListener listener, Tracer tracer) {
    int last = m - 1;
    int middle = m / 2;
    for (int end = from + m; to - end >= 0; end += horspool.of(text[end - 1], tracer)) {
      int j = end - m;
      tracer.attempt(j);
      boolean match =
          tracer.test(last, pattern[last] == text[end - 1])
              && (m < 2 || tracer.test(0, pattern[0] == text[j]))
              && (m < 3 || tracer.test(middle, pattern[middle] == text[j + middle]))
              && forwards(text, j, 1, last, tracer) >= last;
      if (match && !listener.onMatch(j, end, 0)) {
        return false;
      }
    }
    return true;
  }

  @Override
  List<Preprocessed> preprocessed() {
    return List.of(horspool);
  }
}
