package dev.lodestone.classic;

import dev.lodestone.MatchListener;
import java.util.List;

/**
 * Horspool (1980). Boyer-Moore with one table: wherever the mismatch was, the window's last symbol
 * decides the shift. At best n / m comparisons, at worst mn.
 */
final class Horspool extends Kernel {
  private final SymbolShift horspool;

  Horspool(byte[] pattern) {
    super(pattern);
    horspool = SymbolShift.horspool(pattern);
  }

  @Override
  boolean scan(byte[] text, int from, int to, MatchListener listener, Tracer tracer) {
    for (int end = from + m; to - end >= 0; end += horspool.of(text[end - 1], tracer)) {
      int j = end - m;
      tracer.attempt(j);
      if (backwards(text, j, m - 1, -1, tracer) < 0 && !listener.onMatch(j, end, 0)) {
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
