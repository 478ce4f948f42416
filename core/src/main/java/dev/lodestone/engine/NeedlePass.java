package dev.lodestone.engine;

import dev.lodestone.MatchListener;
import dev.lodestone.Searcher;

/** Finds one needle of a set, and any that equal it, with a searcher of its own. */
final class NeedlePass implements Pass {
  private final Searcher searcher;
  private final int[] needles;

  NeedlePass(Searcher searcher, int[] needles) {
    this.searcher = searcher;
    this.needles = needles;
  }

  @Override
  public void collect(byte[] text, int from, int until, int to, Hits hits) {
    int end = (int) Math.min(to, until - 1L + searcher.maxLength());
    searcher.search(text, from, end, new Adder(hits));
  }

  /** Not a lambda: linking the first one costs a short run tens of milliseconds. */
  private final class Adder implements MatchListener {
    private final Hits hits;

    Adder(Hits hits) {
      this.hits = hits;
    }

    @Override
    public boolean onMatch(long start, long end, int zero) {
      for (int needle : needles) {
        hits.add((int) start, needle);
      }
      return !hits.isFull();
    }
  }

  @Override
  public String toString() {
    return searcher.toString();
  }
}
