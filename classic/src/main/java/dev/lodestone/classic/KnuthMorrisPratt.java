package dev.lodestone.classic;

import dev.lodestone.MatchListener;
import java.util.List;

/**
 * Knuth, Morris and Pratt (1977). What has matched tells how far to shift, and which symbols of the
 * next window match already. The text is never reread behind a mismatch: at most 2n comparisons.
 */
final class KnuthMorrisPratt extends Kernel {
  private final Borders borders;

  KnuthMorrisPratt(byte[] pattern) {
    super(pattern);
    borders = new Borders(pattern);
  }

  @Override
  boolean scan(byte[] text, int from, int to, MatchListener listener, Tracer tracer) {
    int carried = 0;
    int j = from;
    while (j <= to - m) {
      tracer.attempt(j);
      tracer.known(0, carried);
      int matched = forwards(text, j, carried, m, tracer);
      if (matched == m && !listener.onMatch(j, j + m, 0)) {
        return false;
      }
      j += borders.shift(matched, tracer);
      carried = borders.carried(matched);
    }
    return true;
  }

  @Override
  List<Preprocessed> preprocessed() {
    return List.of(borders);
  }
}
