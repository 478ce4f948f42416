package dev.lodestone;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** The oracle: tries every needle at every position. */
final class Naive {
  /** Tells whether a position of a needle accepts the haystack's element at an index. */
  interface Rule {
    boolean accepts(int needle, int position, int index);
  }

  private Naive() {}

  static List<Match> matches(List<byte[]> needles, byte[] text, int from, int to) {
    return matches(
        needles.size(),
        needle -> needles.get(needle).length,
        (needle, position, index) -> needles.get(needle)[position] == text[index],
        0,
        from,
        to);
  }

  static List<Match> matches(
      int needles, IntUnaryOperator lengths, Rule rule, int mismatches, int from, int to) {
    List<Match> matches = new ArrayList<>();
    for (int start = from; start < to; start++) {
      for (int needle = 0; needle < needles; needle++) {
        int length = lengths.applyAsInt(needle);
        int wrong = length <= to - start ? 0 : mismatches + 1;
        for (int i = 0; i < length && wrong <= mismatches; i++) {
          wrong += rule.accepts(needle, i, start + i) ? 0 : 1;
        }
        if (wrong <= mismatches) {
          matches.add(new Match(start, (long) start + length, needle));
        }
      }
    }
    return matches;
  }

  static List<Match> leftmostLongest(List<Match> all) {
    List<Match> ranked = new ArrayList<>(all);
    ranked.sort(Comparator.comparingLong(Match::start).thenComparingLong(match -> -match.end()));
    return leftmostFirst(ranked);
  }

  static List<Match> leftmostFirst(List<Match> ranked) {
    List<Match> kept = new ArrayList<>();
    long free = 0;
    for (Match match : ranked) {
      if (match.start() >= free) {
        kept.add(match);
        free = match.end();
      }
    }
    return kept;
  }
}
