package dev.lodestone;

/**
 * One pass over a haystack that is not an array, as a series of overlapping arrays. A match belongs
 * to the first block in which a needle of any length could start where it does, so each is reported
 * once and in order.
 *
 * @param <X> what reading the haystack can throw
 */
abstract class Blocks<X extends Exception> {
  /** The first block is small, so that an early match costs little. */
  private static final int FIRST_SIZE = 1024;

  /** A block and its source share the level 1 cache at this size (InputBenchmark). */
  static final int CACHED_SIZE = 16 * 1024;

  private final boolean skipsOverlaps;
  private int size;

  Blocks(Searcher searcher) {
    this.skipsOverlaps = CompiledSearcher.skipsOverlaps(searcher);
  }

  /** Moves to the next block. Returns false when there is none. */
  abstract boolean advance() throws X;

  /** Reports the matches that belong to the current block, overlaps included. */
  abstract boolean searchBlock(MatchListener listener);

  /** Counts the matches that belong to the current block, overlaps included. */
  abstract long countBlock();

  /** Returns how many new starts the next block should hold: never fewer than it repeats. */
  final int nextSize(int largest, int overlap) {
    size = Math.min(largest, Math.max(FIRST_SIZE, size * 4));
    return (int) Math.max(size, Math.min(overlap * 8L, Math.max(overlap, 1 << 24)));
  }

  /** As {@link #nextSize} after a skip: only what stopped the skip is worth copying. */
  final int sizeAfterSkip(int overlap) {
    size = 0;
    return overlap + 1;
  }

  /** Returns the listener to hand to every {@link #report} of this pass. */
  final MatchListener selecting(MatchListener listener) {
    return skipsOverlaps ? new LeftmostLongest(listener) : listener;
  }

  /** Reports the current block to a listener made by {@link #selecting}. */
  final boolean report(MatchListener selecting) {
    return searchBlock(selecting) && (!skipsOverlaps || ((LeftmostLongest) selecting).flush());
  }

  final boolean search(MatchListener listener) throws X {
    MatchListener selecting = selecting(listener);
    while (advance()) {
      if (!report(selecting)) {
        return false;
      }
    }
    return true;
  }

  final long count() throws X {
    if (skipsOverlaps) {
      Tally tally = Tally.ofAll();
      search(tally);
      return tally.count();
    }
    long count = 0;
    while (advance()) {
      count += countBlock();
    }
    return count;
  }
}
