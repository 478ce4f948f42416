package dev.lodestone.seq.report;

import java.util.Arrays;

/** A count for each pattern, which can be listed and cleared in the time of those above zero. */
final class PatternCounts {
  private final long[] counts;
  private int[] counted = new int[16];
  private int size;

  PatternCounts(int patterns) {
    counts = new long[patterns];
  }

  void add(int pattern, long count) {
    if (counts[pattern] == 0) {
      if (size == counted.length) {
        counted = Arrays.copyOf(counted, 2 * size);
      }
      counted[size++] = pattern;
    }
    counts[pattern] += count;
  }

  /** How many patterns have been counted. */
  int size() {
    return size;
  }

  int pattern(int index) {
    return counted[index];
  }

  long count(int pattern) {
    return counts[pattern];
  }

  /** Lists the patterns in their given order. */
  void sort() {
    Arrays.sort(counted, 0, size);
  }

  void clear() {
    while (size > 0) {
      counts[counted[--size]] = 0;
    }
  }
}
