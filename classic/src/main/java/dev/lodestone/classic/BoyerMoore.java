package dev.lodestone.classic;

import dev.lodestone.MatchListener;
import java.util.List;

/**
 * Boyer and Moore (1977). Testing from the right lets one mismatch rule out many windows. Two rules
 * each give a safe shift and the larger is taken. At best n / m comparisons; O(mn) if the text is
 * full of matches.
 */
final class BoyerMoore extends Kernel {
  private final GoodSuffix goodSuffix;
  private final BadCharacter badCharacter;

  BoyerMoore(byte[] pattern) {
    super(pattern);
    goodSuffix = new GoodSuffix(pattern);
    badCharacter = new BadCharacter(pattern);
  }

  @Override
  boolean scan(byte[] text, int from, int to, MatchListener listener, Tracer tracer) {
    int end = from + m;
    while (to - end >= 0) {
      int j = end - m;
      tracer.attempt(j);
      int i = backwards(text, j, m - 1, -1, tracer);
      if (i >= 0) {
        end += Math.max(goodSuffix.of(m - 1 - i, tracer), badCharacter.of(text[j + i], i, tracer));
      } else if (listener.onMatch(j, end, 0)) {
        end += goodSuffix.of(m, tracer);
      } else {
        return false;
      }
    }
    return true;
  }

  @Override
  List<Preprocessed> preprocessed() {
    return List.of(badCharacter, goodSuffix);
  }
}
