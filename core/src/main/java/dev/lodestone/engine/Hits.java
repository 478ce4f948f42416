package dev.lodestone.engine;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The matches of one block, gathered in any order and then sorted by start and needle. */
final class Hits {
  private static final long[] NONE = {};

  private long[] hits = NONE;
  private long[] spare = NONE;
  private int size;
  private int limit;

  private @Nullable Batch batch;

  /** Returns room for this many words, which the passes of one search share. */
  Batch batch(int words) {
    if (batch == null || batch.words.length < words) {
      batch = new Batch(words);
    }
    return batch;
  }

  /** Empties the list, which will be full at {@code limit} hits. */
  void reset(int limit) {
    this.size = 0;
    this.limit = limit;
  }

  /** Adds a hit. Returns false if the list is now full. */
  boolean add(int start, int needle) {
    if (size == hits.length) {
      hits = Arrays.copyOf(hits, Math.max(16, 2 * size));
    }
    hits[size++] = (long) start << 32 | needle;
    return size < limit;
  }

  boolean isFull() {
    return size >= limit;
  }

  int size() {
    return size;
  }

  void truncate(int length) {
    size = length;
  }

  int start(int i) {
    return (int) (hits[i] >>> 32);
  }

  int needle(int i) {
    return (int) hits[i];
  }

  /** Sorts and drops repeats. Hits come in long runs, and the JDK's sort of those allocates. */
  void sort() {
    while (runEnd(0) < size) {
      if (spare.length < hits.length) {
        spare = new long[hits.length];
      }
      for (int from = 0; from < size; ) {
        int middle = runEnd(from);
        int to = runEnd(middle);
        merge(from, middle, to);
        from = to;
      }
      long[] merged = spare;
      spare = hits;
      hits = merged;
    }
    int kept = Math.min(size, 1);
    for (int i = 1; i < size; i++) {
      if (hits[i] != hits[kept - 1]) {
        hits[kept++] = hits[i];
      }
    }
    size = kept;
  }

  private int runEnd(int from) {
    int end = Math.min(from + 1, size);
    while (end < size && hits[end - 1] <= hits[end]) {
      end++;
    }
    return end;
  }

  private void merge(int from, int middle, int to) {
    int left = from;
    int right = middle;
    for (int i = from; i < to; i++) {
      boolean takeLeft = right == to || (left < middle && hits[left] <= hits[right]);
      spare[i] = takeLeft ? hits[left++] : hits[right++];
    }
  }
}
