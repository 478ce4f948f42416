package dev.lodestone.bench.work;

import java.util.Arrays;

/** SSABS with no tracer and no listener: what the traceable one is held to. */
final class BareSsabs {
  private final byte[] pattern;
  private final int[] shifts = new int[256];

  BareSsabs(byte[] pattern) {
    this.pattern = pattern;
    Arrays.fill(shifts, pattern.length + 1);
    for (int i = 0; i < pattern.length; i++) {
      shifts[pattern[i] & 0xFF] = pattern.length - i;
    }
  }

  long count(byte[] text) {
    int m = pattern.length;
    byte first = pattern[0];
    byte last = pattern[m - 1];
    long count = 0;
    for (int j = 0; j <= text.length - m; j += shifts[text[j + m] & 0xFF]) {
      if (text[j + m - 1] == last && text[j] == first) {
        int i = m - 2;
        while (i > 0 && pattern[i] == text[j + i]) {
          i--;
        }
        if (i <= 0) {
          count++;
        }
      }
      if (j + m == text.length) {
        break;
      }
    }
    return count;
  }
}
