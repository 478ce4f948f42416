package dev.lodestone.engine.edit;

import java.util.Arrays;

/** The places that one run of a {@link PieceFilter} lets through, and its working memory. */
final class Candidates {
  /** How many places a filter looks up together, so that their cache misses overlap. */
  static final int BATCH = 1024;

  /** Eight megabytes. */
  private static final int CAPACITY = 1 << 20;

  final WordAligner aligner;

  /** For a batch: places in the text, the codes there, and the places that a table may know. */
  final int[] places = new int[BATCH + Long.SIZE];

  final long[] words = new long[BATCH + Long.SIZE];
  final int[] known = new int[BATCH + Long.SIZE];

  /** For each known place, its key and the range of its entries in the table. */
  final int[] keys = new int[BATCH + Long.SIZE];

  final int[] firstEntries = new int[BATCH + Long.SIZE];

  final int[] endEntries = new int[BATCH + Long.SIZE];

  /** The sum of values that are read only to bring them into the cache, so that the reads stay. */
  long prefetched;

  /** The needle in the high half, and in the low half the start, offset so that it sorts. */
  private long[] found = new long[64];

  private int size;
  private long checksLeft;

  Candidates(WordAligner aligner) {
    this.aligner = aligner;
  }

  void reset(long checks) {
    size = 0;
    checksLeft = checks;
  }

  /** Pays for checking so many entries, and tells whether the filter may go on. */
  boolean spend(int checks) {
    checksLeft -= checks;
    return !isOverspent() && !isFull();
  }

  boolean isOverspent() {
    return checksLeft < 0;
  }

  boolean isFull() {
    return size == CAPACITY;
  }

  /** Notes that a needle may match about here: where it would start if it had no indels. */
  void add(int needle, int start) {
    if (size == found.length) {
      if (isFull()) {
        return;
      }
      found = Arrays.copyOf(found, 2 * size);
    }
    found[size++] = (long) needle << 32 | ((long) start - Integer.MIN_VALUE);
    // Sorting and verifying it costs about as much as two checks.
    checksLeft -= 2;
  }

  /** Orders the candidates by needle and then by start, and returns their number. */
  int sort() {
    if (size > 1) {
      Arrays.sort(found, 0, size);
    }
    return size;
  }

  int needle(int index) {
    return (int) (found[index] >>> 32);
  }

  int start(int index) {
    return (int) found[index] + Integer.MIN_VALUE;
  }
}
