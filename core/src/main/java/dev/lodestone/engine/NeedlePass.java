package dev.lodestone.engine;

import dev.lodestone.MatchListener;
import dev.lodestone.Searcher;

/** Finds one needle of a set with a searcher of its own. */
record NeedlePass(Searcher searcher, int needle) implements Pass {
  @Override
  public void collect(byte[] text, int from, int until, int to, Hits hits) {
    int end = (int) Math.min(to, until - 1L + searcher.maxLength());
    searcher.search(text, from, end, new Adder(hits, needle));
  }

  /** Not a lambda: linking the first one costs a short run tens of milliseconds. */
  private record Adder(Hits hits, int needle) implements MatchListener {
    @Override
    public boolean onMatch(long start, long end, int zero) {
      return hits.add((int) start, needle);
    }
  }

  @Override
  public String toString() {
    return searcher.toString();
  }
}
