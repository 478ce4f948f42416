package dev.lodestone.scan;

import dev.lodestone.MatchListener;
import dev.lodestone.Searcher;
import dev.lodestone.engine.Reusable;
import dev.lodestone.engine.sample.InPlaceSampler;
import java.nio.ByteBuffer;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One pass over a haystack, as a series of overlapping blocks. Each block owns a stretch of starts
 * and reaches far enough past it for the longest match, so each is reported once and in order.
 */
public final class HaystackScan extends Reusable<HaystackScan> implements BlockStepper {
  /** The first block is small, so that an early match costs little, and holds a line of text. */
  private static final int FIRST_BLOCK = 256;

  /** A copy and its source share the level 1 cache at this size (bench/run inputs). */
  private static final int COPIED_BLOCK = 16 * 1024;

  /** An array needs blocks only to keep a lazy stream's queue of matches short. */
  private static final int LAZY_BLOCK = 256 * 1024;

  private static final ThreadLocal<HaystackScan> OF_THREAD = new ThreadLocal<>();

  private final Haystack haystack = new Haystack();
  private final MatchSelector selector = new MatchSelector(haystack);
  private CompiledNeedles needles = CompiledNeedles.NONE;
  private Goal goal = Goal.EVERY;

  // Matches must lie in [from, to). Those that start before the cursor are dealt with.
  private int from;
  private int to;
  private int cursor;

  private int blockSize;
  private int largestBlock;

  /** Returns a scan of this thread's, which the caller must close. */
  public static HaystackScan borrow() {
    HaystackScan first = OF_THREAD.get();
    if (first == null) {
      first = new HaystackScan();
      OF_THREAD.set(first);
    }
    return borrow(first);
  }

  @Override
  protected HaystackScan another() {
    return new HaystackScan();
  }

  @Override
  public void close() {
    haystack.close();
    begin(CompiledNeedles.NONE, Goal.EVERY, null);
    super.close();
  }

  /** Starts a search. The listener is for {@link Goal#EVERY}. */
  public HaystackScan begin(CompiledNeedles needles, Goal goal, @Nullable MatchListener listener) {
    return begin(needles, needles.overlaps, goal, listener);
  }

  /** Starts a search with another rule for overlaps than the needles' own. */
  public HaystackScan begin(
      CompiledNeedles needles, Overlaps overlaps, Goal goal, @Nullable MatchListener listener) {
    this.needles = needles;
    this.goal = goal;
    this.cursor = 0;
    this.blockSize = goal == Goal.COUNT ? COPIED_BLOCK : 0;
    selector.reset(needles, overlaps, goal, listener);
    return this;
  }

  public HaystackScan over(byte[] bytes, int from, int to) {
    Objects.checkFromToIndex(from, to, bytes.length);
    haystack.open(bytes, 0, 0, bytes.length);
    return between(from, to);
  }

  public HaystackScan over(ByteBuffer buffer) {
    haystack.open(buffer);
    return between(buffer.position(), buffer.limit());
  }

  public HaystackScan over(CharSequence text, int from, int to) {
    Objects.checkFromToIndex(from, to, text.length());
    haystack.open(text, text.length());
    return between(from, to);
  }

  private HaystackScan between(int from, int to) {
    this.from = this.cursor = from;
    this.to = to;
    this.largestBlock = haystack.needsCopying() ? COPIED_BLOCK : LAZY_BLOCK;
    return this;
  }

  /** Searches the whole range, and returns the {@link #outcome}. */
  public long run() {
    if (goal == Goal.LAST && selector.keepsOverlaps()) {
      // Forwards, in ever larger stretches taken from the end.
      long starts = (long) FIRST_BLOCK + needles.lookAhead();
      for (int until = to; until > from && selector.count == 0; starts *= 2) {
        int start = (int) Math.max(from, until - starts);
        cursor = start;
        runUntil(until);
        until = start;
      }
    } else {
      runUntil(to);
    }
    return outcome();
  }

  /** Returns what {@link Goal} describes. */
  public long outcome() {
    return switch (goal) {
      case EVERY -> selector.stopped ? -1 : 0;
      case COUNT -> selector.count;
      case FIRST, ANY, LAST -> selector.lastStart;
    };
  }

  public CompiledNeedles needles() {
    return needles;
  }

  /** Tells whether nobody learns anything before the input ends. */
  public boolean readsToTheEnd() {
    return goal == Goal.COUNT || goal == Goal.LAST;
  }

  public boolean isStopped() {
    return selector.stopped;
  }

  @Override
  public boolean step() {
    if (cursor >= to) {
      return false;
    }
    stepUntil(to);
    return true;
  }

  /**
   * Goes on in the latest window of a stream, which reaches back to {@link
   * CompiledNeedles#lookBehind} before the starts that the last window left undecided.
   *
   * @param origin the position in the stream of the array's index 0
   */
  public void resume(byte[] window, int from, int to, long origin, Arrival arrival) {
    haystack.open(window, 0, from, to);
    resume(from, to, origin, arrival);
  }

  /** The same, for chars. */
  public void resume(CharSequence window, long origin, Arrival arrival) {
    int length = window.length();
    // Whether half a surrogate pair is a letter is known only when the other half arrives.
    if (needles.wholeWords
        && arrival != Arrival.ENDED
        && length > 0
        && Character.isHighSurrogate(window.charAt(length - 1))) {
      length--;
    }
    haystack.open(window, length);
    resume(0, length, origin, arrival);
  }

  private void resume(int from, int to, long origin, Arrival arrival) {
    int undecided = (int) (selector.origin + cursor - origin);
    between(from, to);
    selector.origin = origin;
    cursor = undecided;
    try {
      runUntil(arrival == Arrival.ENDED ? to : to - needles.lookAhead());
      if (arrival == Arrival.PAUSED && needles.mayBeCertainEarly() && !selector.stopped) {
        haystack.load(Math.max(from, cursor - 1), to, needles.encoding);
        selector.selectCertain(cursor, to);
      }
    } finally {
      haystack.release();
    }
  }

  private void runUntil(int until) {
    if (!haystack.needsCopying() && cursor < until && !selector.stopped) {
      searchBlock(until);
    }
    while (cursor < until && !selector.stopped) {
      stepUntil(until);
    }
  }

  private void stepUntil(int until) {
    int overlap = needles.lookAhead();
    blockSize = Math.min(largestBlock, Math.max(FIRST_BLOCK, 4 * blockSize));
    // A block holds several times as many new starts as it repeats, within 16 MB.
    long starts = Math.max(blockSize, Math.min(8L * overlap, Math.max(overlap, 1 << 24)));
    InPlaceSampler sampler = haystack.canSkip() ? needles.sampler(to - from) : null;
    if (sampler != null) {
      int skipped = haystack.skip(sampler, cursor, Math.min(until - 1, to - needles.maxLength));
      if (skipped > cursor) {
        // Only what stopped the sampler is worth copying.
        cursor = skipped;
        starts = needles.maxLength;
        blockSize = 0;
      }
    }
    if (cursor < until) {
      searchBlock(until - cursor - overlap <= starts ? until : (int) (cursor + starts));
    }
  }

  /** Deals with the matches that start from the cursor up to {@code until}. */
  private void searchBlock(int until) {
    // One more char before the block tells whether it starts within a surrogate pair.
    int before = needles.context + (needles.foldsPairs() ? 1 : 0);
    int blockEnd = (int) Math.min(to, until + (long) needles.lookAhead());
    haystack.load(Math.max(from, cursor - before), blockEnd, needles.encoding);
    Searcher engine = needles.engine;
    if (goal.needsOneMatch() && needles.engineDecides()) {
      int found = engine.indexIn(haystack.block, haystack.inBlock(cursor), haystack.blockTo);
      if (found >= 0 && found < haystack.inBlock(until)) {
        selector.lastStart = selector.origin + haystack.offset + found;
        selector.stopped = true;
      }
    } else if (goal == Goal.COUNT && needles.engineDecides() && selector.keepsOverlaps()) {
      long all = engine.countIn(haystack.block, haystack.inBlock(cursor), haystack.blockTo);
      selector.count +=
          all == 0 || until == blockEnd
              ? all
              : all - engine.countIn(haystack.block, haystack.inBlock(until), haystack.blockTo);
    } else {
      selector.select(cursor, until);
    }
    cursor = until;
  }
}
