package dev.lodestone.classic;

import dev.lodestone.MatchListener;
import java.util.List;

/** Tests every window from left to right: n - m + 1 attempts of up to m comparisons each. */
final class Naive extends Kernel {
  private static final Rule BY_ONE =
      (key, shift) -> new Rule.Reason("one", "The window always moves by 1.");

  Naive(byte[] pattern) {
    super(pattern);
  }

  @Override
  boolean scan(byte[] text, int from, int to, MatchListener listener, Tracer tracer) {
    for (int j = from; j <= to - m; j += tracer.shift(BY_ONE, 0, 1)) {
      tracer.attempt(j);
      if (forwards(text, j, 0, m, tracer) == m && !listener.onMatch(j, j + m, 0)) {
        return false;
      }
    }
    return true;
  }

  @Override
  List<Preprocessed> preprocessed() {
    return List.of();
  }
}
