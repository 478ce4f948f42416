package dev.lodestone.classic;

import dev.lodestone.MatchListener;
import java.util.List;

/**
 * Franek, Jennings and Smyth (2007). Sunday's shift gives the speed while the last symbol fails;
 * Knuth-Morris-Pratt takes over when it matches and keeps the worst case below 3n comparisons.
 */
final class FranekJenningsSmyth extends SundayKernel {
  private final Borders borders;

  FranekJenningsSmyth(byte[] pattern) {
    super(pattern);
    borders = new Borders(pattern);
  }

  @Override
  boolean scan(byte[] text, int from, int to, MatchListener listener, Tracer tracer) {
    int last = m - 1;
    int carried = 0;
    int end = from + m;
    while (to - end >= 0) {
      int j = end - m;
      tracer.attempt(j);
      int matched;
      if (carried > 0) {
        tracer.known(0, carried);
        matched = forwards(text, j, carried, m, tracer);
      } else if (tracer.test(last, pattern[last] == text[end - 1])) {
        int i = forwards(text, j, 0, last, tracer);
        matched = i == last ? m : i;
      } else {
        end += sunday.at(text, end, to, tracer);
        continue;
      }
      if (matched == m && !listener.onMatch(j, end, 0)) {
        return false;
      }
      end += borders.shift(matched, tracer);
      carried = borders.carried(matched);
    }
    return true;
  }

  @Override
  List<Preprocessed> preprocessed() {
    return List.of(sunday, borders);
  }
}
