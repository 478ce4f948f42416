package dev.lodestone;

/** The piece of a haystack that is being searched, and the way from its indices to positions. */
final class Block implements MatchListener {
  private static final byte[] EMPTY = {};
  private static final MatchListener NOBODY = Tally.ofFirst();

  byte[] bytes = EMPTY;
  int from;
  int to;

  /** Matches that start at this index or later are left to the next block, which repeats them. */
  int owned;

  /** The haystack position of index 0. */
  long origin;

  private MatchListener listener = NOBODY;
  private boolean stopped;

  /** Makes the block the first {@code length} bytes of an array of its own, and returns that. */
  byte[] resize(int length) {
    if (bytes.length < length) {
      bytes = new byte[length];
    }
    from = 0;
    to = length;
    return bytes;
  }

  boolean search(Searcher searcher, MatchListener listener) {
    this.listener = listener;
    searcher.search(bytes, from, to, this);
    return !stopped;
  }

  long count(Searcher searcher) {
    long all = searcher.countIn(bytes, from, to);
    return all == 0 ? 0 : all - searcher.countIn(bytes, owned, to);
  }

  @Override
  public boolean onMatch(long start, long end, int needle) {
    if (start >= owned) {
      return false;
    }
    stopped = !listener.onMatch(origin + start, origin + end, needle);
    return !stopped;
  }
}
