package dev.lodestone.seq.report;

import java.util.Arrays;

/**
 * The hits of one record, counted by pattern. Of those that are added, it keeps the ones with the
 * fewest errors; to keep all, add them with none.
 */
final class PatternCounts {
  /** Up to so many entries are looked through, which spares a read with one hit a cache miss. */
  private static final int FEW = 8;

  private final int patternCount;
  private int[] patterns = new int[2 * FEW];
  private long[] counts = new long[2 * FEW];
  private int size;
  private int errors = Integer.MAX_VALUE;

  /** With more than a few entries: for each pattern, its entry plus 1, or else 0. */
  private int[] entries = {};

  PatternCounts(int patternCount) {
    this.patternCount = patternCount;
  }

  void add(int pattern, long count, int hitErrors) {
    if (hitErrors > errors) {
      return;
    }
    if (hitErrors < errors) {
      clear();
      errors = hitErrors;
    }
    int entry = entryOf(pattern);
    if (entry < 0) {
      append(pattern, count);
    } else {
      counts[entry] += count;
    }
  }

  private int entryOf(int pattern) {
    if (size > FEW) {
      return entries[pattern] - 1;
    }
    int entry = size - 1;
    while (entry >= 0 && patterns[entry] != pattern) {
      entry--;
    }
    return entry;
  }

  private void append(int pattern, long count) {
    if (size == patterns.length) {
      patterns = Arrays.copyOf(patterns, 2 * size);
      counts = Arrays.copyOf(counts, 2 * size);
    }
    patterns[size] = pattern;
    counts[size++] = count;
    if (size > FEW) {
      index(size == FEW + 1 ? 0 : size - 1);
    }
  }

  private void index(int from) {
    if (entries.length == 0) {
      entries = new int[patternCount];
    }
    for (int entry = from; entry < size; entry++) {
      entries[patterns[entry]] = entry + 1;
    }
  }

  /** The number of entries, one for each pattern that has hits. */
  int size() {
    return size;
  }

  int pattern(int entry) {
    return patterns[entry];
  }

  long count(int entry) {
    return counts[entry];
  }

  /** The errors of each hit that is kept. */
  int errors() {
    return errors;
  }

  /** The entries, in the order in which their patterns were given. */
  int[] entriesInOrder() {
    int[] order = Arrays.copyOf(patterns, size);
    Arrays.sort(order);
    for (int i = 0; i < size; i++) {
      order[i] = entryOf(order[i]);
    }
    return order;
  }

  void clear() {
    for (int entry = 0; size > FEW && entry < size; entry++) {
      entries[patterns[entry]] = 0;
    }
    size = 0;
    errors = Integer.MAX_VALUE;
  }
}
