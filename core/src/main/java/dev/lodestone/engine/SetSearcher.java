package dev.lodestone.engine;

import dev.lodestone.MatchListener;
import dev.lodestone.Searcher;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Runs each pass over a block while it is in cache, then reports the block's matches in order. */
final class SetSearcher implements Searcher {
  /** Blocks start small, so that an early match costs little, and grow by this factor. */
  private static final int FIRST_BLOCK = 1024;

  private static final int GROWTH = 8;

  /** Several passes share a block in the level 1 cache; a lone pass has no such limit. */
  private static final int SHARED_BLOCK = 32 * 1024;

  private static final int LONE_BLOCK = 512 * 1024;

  /** A block with more matches than this is cut down and searched again, to bound memory. */
  private static final int MAX_HITS = 1 << 16;

  private final Patterns patterns;
  private final Pass[] passes;
  private final boolean repeats;

  SetSearcher(Patterns patterns, List<Pass> passes) {
    this.patterns = patterns;
    this.passes = passes.toArray(new Pass[0]);
    boolean any = false;
    for (Pass pass : passes) {
      any |= pass.repeats();
    }
    this.repeats = any;
  }

  @Override
  public int maxLength() {
    return patterns.maxLength();
  }

  @Override
  public boolean search(byte[] text, int from, int to, MatchListener listener) {
    return run(text, from, to, listener) >= 0;
  }

  @Override
  public long countIn(byte[] text, int from, int to) {
    return run(text, from, to, null);
  }

  /** Returns the number of matches, or -1 if the listener stopped the search. */
  private long run(byte[] text, int from, int to, @Nullable MatchListener listener) {
    // A pass reads up to a needle's length past its block, so sizes and limits scale with that.
    long reach = 4L * maxLength();
    int maxHits = (int) Math.min(1 << 28, Math.max(MAX_HITS, reach));
    long largest = Math.max(passes.length == 1 ? LONE_BLOCK : SHARED_BLOCK, reach);
    long size = Math.max(listener == null ? SHARED_BLOCK : FIRST_BLOCK, reach);
    Hits hits = new Hits();
    long count = 0;
    for (int at = from; at < to; ) {
      int until = (int) Math.min(to, at + size);
      hits.reset(until - at > 1 ? maxHits : Integer.MAX_VALUE);
      for (int i = 0; i < passes.length && !hits.isFull(); i++) {
        passes[i].collect(text, at, until, to, hits);
      }
      if (hits.isFull()) {
        size = Math.max(1, (until - at) / 4);
        continue;
      }
      if (hits.size() < maxHits / (4 * GROWTH)) {
        size = Math.min(GROWTH * size, largest);
      }
      if (listener != null || repeats) {
        hits.sort();
      }
      if (listener != null && !report(hits, listener)) {
        return -1;
      }
      count += hits.size();
      at = until;
    }
    return count;
  }

  private boolean report(Hits hits, MatchListener listener) {
    for (int i = 0; i < hits.size(); i++) {
      long start = hits.start(i);
      int needle = hits.needle(i);
      if (!listener.onMatch(start, start + patterns.length(needle), needle)) {
        return false;
      }
    }
    return true;
  }

  @Override
  public String toString() {
    Set<String> kinds = new LinkedHashSet<>();
    for (Pass pass : passes) {
      kinds.add(pass.toString());
    }
    return passes.length == 0 ? "nothing to find" : String.join("; ", kinds);
  }
}
