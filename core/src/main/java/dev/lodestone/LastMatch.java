package dev.lodestone;

/** Finds the last match by searching forwards in ever larger ranges taken from the end. */
final class LastMatch {
  private static final int FIRST_RANGE = 256;

  /** A forward search of part of one haystack. */
  interface RangeSearch {
    void run(int from, int to, Tally tally);
  }

  private LastMatch() {}

  static int in(Searcher searcher, int from, int to, RangeSearch search) {
    int overlap = Math.max(0, searcher.maxLength() - 1);
    // Which non-overlapping match comes last depends on all those before it.
    long starts = CompiledSearcher.skipsOverlaps(searcher) ? to : (long) FIRST_RANGE + overlap;
    Tally tally = Tally.ofAll();
    for (int end = to; end > from && tally.count() == 0; starts *= 2) {
      int start = (int) Math.max(from, end - starts);
      search.run(start, (int) Math.min(to, (long) end + overlap), tally);
      end = start;
    }
    return (int) tally.lastStart();
  }
}
