package dev.lodestone.engine.sets;

import dev.lodestone.MatchListener;
import dev.lodestone.Searcher;
import dev.lodestone.engine.MatchBuffer;
import dev.lodestone.engine.MatchBuffer.Keep;
import dev.lodestone.engine.NeedleTable;
import dev.lodestone.engine.SetPass;
import dev.lodestone.engine.prefix.PrefixPass;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Runs each pass over a block while it is in cache, then reports the block's matches in order. */
public final class SetSearcher implements Searcher {
  /**
   * Blocks start small and double, so that a first match costs about the text before it. The more
   * needles, the sooner one matches; with few, one block of this size holds a line of text.
   */
  private static final int FIRST_BLOCK = 256;

  private static final int LEAST_FIRST_BLOCK = PrefixPass.SOON;

  /** From this many needles, the first block is smaller in proportion (bench/run lines). */
  private static final int MANY_NEEDLES = 2048;

  /** The largest block when only the first match is wanted, which bounds the work after it. */
  private static final int EARLY_BLOCK = 8 * 1024;

  /** Several passes share a block in the level 1 cache; a lone pass has no such limit. */
  private static final int SHARED_BLOCK = 32 * 1024;

  private static final int LONE_BLOCK = 512 * 1024;

  /** A block with more matches than this is cut down and searched again, to bound memory. */
  private static final int MAX_MATCHES = 1 << 16;

  private final NeedleTable needles;
  private final SetPass[] passes;
  private final boolean repeats;
  private final int firstBlock;

  /** A pass reads up to a needle's length past its block, so sizes and limits scale with that. */
  private final long reach;

  public SetSearcher(NeedleTable needles, List<SetPass> passes) {
    this.needles = needles;
    this.passes = passes.toArray(new SetPass[0]);
    boolean any = false;
    for (SetPass pass : passes) {
      any |= pass.repeats();
    }
    this.repeats = any;
    this.firstBlock =
        Math.max(LEAST_FIRST_BLOCK, FIRST_BLOCK / (1 + needles.size() / MANY_NEEDLES));
    this.reach = 4L * needles.maxLength();
  }

  @Override
  public int maxLength() {
    return needles.maxLength();
  }

  @Override
  public boolean search(byte[] text, int from, int to, MatchListener listener) {
    try (MatchBuffer matches = MatchBuffer.borrow()) {
      return runInOrder(text, from, to, matches, listener) >= 0;
    }
  }

  @Override
  public long countIn(byte[] text, int from, int to) {
    try (MatchBuffer matches = MatchBuffer.borrow()) {
      if (repeats) {
        return runInOrder(text, from, to, matches, null);
      }
      matches.reset(Keep.COUNT, Long.MAX_VALUE);
      for (long at = from; at < to; at += largestBlock()) {
        collect(text, (int) at, (int) Math.min(to, at + largestBlock()), to, matches);
      }
      return matches.size();
    }
  }

  @Override
  public int indexIn(byte[] text, int from, int to) {
    try (MatchBuffer matches = MatchBuffer.borrow()) {
      matches.reset(Keep.FIRST_START, Long.MAX_VALUE);
      long size = firstBlock;
      for (long at = from; at < to; ) {
        collect(text, (int) at, (int) Math.min(to, at + size), to, matches);
        if (matches.size() > 0) {
          return matches.firstStart();
        }
        at += size;
        size = Math.min(2 * size, Math.max(EARLY_BLOCK, reach));
      }
      return -1;
    }
  }

  private long largestBlock() {
    return Math.max(passes.length == 1 ? LONE_BLOCK : SHARED_BLOCK, reach);
  }

  private void collect(byte[] text, int from, int until, int to, MatchBuffer matches) {
    for (int i = 0; i < passes.length && !matches.isFull(); i++) {
      passes[i].collect(text, from, until, to, matches);
    }
  }

  /** Returns the number of matches, or -1 if the listener stopped the search. */
  private long runInOrder(
      byte[] text, int from, int to, MatchBuffer matches, @Nullable MatchListener listener) {
    long maxMatches = Math.min(1 << 28, Math.max(MAX_MATCHES, reach));
    long size = listener == null ? SHARED_BLOCK : FIRST_BLOCK;
    long count = 0;
    for (int at = from; at < to; ) {
      int until = (int) Math.min(to, at + size);
      matches.reset(Keep.ALL, until - at > 1 ? maxMatches : Long.MAX_VALUE);
      collect(text, at, until, to, matches);
      if (matches.isFull()) {
        size = Math.max(1, (until - at) / 4);
        continue;
      }
      if (matches.size() < maxMatches / 8) {
        size = Math.min(2 * size, largestBlock());
      }
      matches.sort();
      if (repeats) {
        matches.dropRepeats();
      }
      if (listener != null && !report(matches, listener)) {
        return -1;
      }
      count += matches.size();
      at = until;
    }
    return count;
  }

  private boolean report(MatchBuffer matches, MatchListener listener) {
    for (int i = 0, count = (int) matches.size(); i < count; i++) {
      long start = matches.start(i);
      int needle = matches.needle(i);
      if (!listener.onMatch(start, start + needles.length(needle), needle)) {
        return false;
      }
    }
    return true;
  }

  @Override
  public String toString() {
    Set<String> kinds = new LinkedHashSet<>();
    for (SetPass pass : passes) {
      kinds.add(pass.toString());
    }
    return passes.length == 0 ? "nothing to find" : String.join("; ", kinds);
  }
}
