package dev.lodestone.classic;

import dev.lodestone.MatchListener;

/**
 * Sheik, Aggarwal, Poddar, Balakrishnan and Sekar (2004), "A FAST Pattern Matching Algorithm". The
 * two ends of a window depend least on each other, so they are tested first. The windows are Quick
 * Search's. At best n / (m + 1) comparisons, at worst m(n - m + 1).
 */
final class Ssabs extends SundayKernel {
  Ssabs(byte[] pattern) {
    super(pattern);
  }

  @Override
  boolean scan(byte[] text, int from, int to, MatchListener listener, Tracer tracer) {
    int j = seek(text, from, to, tracer);
    while (j >= 0 && listener.onMatch(j, j + m, 0)) {
      j = seek(text, j + sunday.at(text, j + m, to, tracer), to, tracer);
    }
    return j < 0;
  }

  /**
   * Returns the next match, or -1. It leaves the listener's call outside and steps the index of the
   * window's last symbol, which together bring it close to a bare loop (NeedleBenchmark).
   */
  private int seek(byte[] text, int from, int to, Tracer tracer) {
    byte[] pattern = this.pattern;
    int last = m - 1;
    byte head = pattern[0];
    byte tail = pattern[last];
    for (int at = from + last; to - at > 0; at += sunday.at(text, at + 1, to, tracer)) {
      int j = at - last;
      tracer.attempt(j);
      if (tracer.test(last, tail == text[at]) && (last == 0 || tracer.test(0, head == text[j]))) {
        int i = last - 1;
        while (i > 0 && tracer.test(i, pattern[i] == text[j + i])) {
          i--;
        }
        if (i <= 0) {
          return j;
        }
      }
    }
    return -1;
  }
}
