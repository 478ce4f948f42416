package dev.lodestone.engine.sets;

import dev.lodestone.Searcher;
import dev.lodestone.engine.MatchBuffer;
import dev.lodestone.engine.SetPass;

/** Finds one needle of a set, and any that equal it, with a searcher of its own. */
public final class NeedlePass implements SetPass {
  private final Searcher searcher;
  private final int[] needles;

  public NeedlePass(Searcher searcher, int[] needles) {
    this.searcher = searcher;
    this.needles = needles;
  }

  @Override
  public void collect(byte[] text, int from, int until, int to, MatchBuffer matches) {
    int end = (int) Math.min(to, until - 1L + searcher.maxLength());
    searcher.search(text, from, end, matches.adding(needles));
  }

  @Override
  public String toString() {
    return searcher.toString();
  }
}
