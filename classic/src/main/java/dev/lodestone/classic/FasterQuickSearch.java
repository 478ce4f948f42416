package dev.lodestone.classic;

import dev.lodestone.MatchListener;
import java.util.List;

/**
 * Lin, Adjeroh and Jiang (2014), "A Faster Quick Search Algorithm". One position, pos, is tested
 * first: that whose mismatch promises the longest shift. Only a window that passes gets Quick
 * Search's test and shift. At worst (m + 1)(n - m + 1) comparisons.
 */
final class FasterQuickSearch extends SundayKernel {
  private final ExpectedShifts expected;
  private final int pos;
  private final SymbolShift next;

  FasterQuickSearch(byte[] pattern, int alphabetSize) {
    super(pattern);
    expected = new ExpectedShifts(pattern, alphabetSize);
    pos = expected.firstMaximum();
    next = new SymbolShift("next", "at position " + pos, pattern, pos);
  }

  static Kernel of(byte[] pattern, int alphabetSize) {
    return alphabetSize == Symbols.UNKNOWN_SIZE
        ? new AlphabetSampler(pattern)
        : new FasterQuickSearch(pattern, alphabetSize);
  }

  @Override
  boolean scan(byte[] text, int from, int to, MatchListener listener, Tracer tracer) {
    int probe = from + pos;
    while (probe - pos <= to - m) {
      int j = probe - pos;
      tracer.attempt(j);
      if (!tracer.test(pos, pattern[pos] == text[probe])) {
        probe += next.of(text[probe], tracer);
        continue;
      }
      if (backwards(text, j, m - 1, -1, tracer) < 0 && !listener.onMatch(j, j + m, 0)) {
        return false;
      }
      probe += sunday.at(text, j + m, to, tracer);
    }
    return true;
  }

  @Override
  List<Preprocessed> preprocessed() {
    return List.of(expected, next, sunday);
  }
}
