package dev.lodestone.scan;

import dev.lodestone.MatchListener;
import org.jspecify.annotations.Nullable;

/**
 * Takes the engine's matches in one block after another, and passes on those that are whole words
 * and survive the rule for overlaps. Indices are the haystack's; positions count from the start of
 * the stream, of which the haystack may be only a window.
 */
final class MatchSelector implements MatchListener {
  private final Haystack haystack;
  private CompiledNeedles needles = CompiledNeedles.NONE;
  private @Nullable MatchListener listener;
  private Goal goal = Goal.EVERY;
  private Overlaps overlaps = Overlaps.ALL;

  /** The position of index 0. */
  long origin;

  /** No more matches are wanted. */
  boolean stopped;

  long count;
  long lastStart;

  // The block's own matches start from ownedFrom on. From certainUntil on, input that has not yet
  // arrived after inputEnd may put another match before them.
  private int ownedFrom;
  private int ownedUntil;
  private int certainUntil;
  private int inputEnd;

  /**
   * Matches before this start, or at it with a lower needle, are reported already or overlapped.
   */
  private long floor;

  private int floorNeedle;

  /** No unfinished match starts before this position. */
  private long finishedUntil;

  // The longest match so far at the latest start, until a later start or the block's end.
  private boolean holding;
  private long heldStart;
  private long heldEnd;
  private int heldNeedle;

  MatchSelector(Haystack haystack) {
    this.haystack = haystack;
  }

  void reset(
      CompiledNeedles needles, Overlaps overlaps, Goal goal, @Nullable MatchListener listener) {
    this.needles = needles;
    this.overlaps = goal.needsOneMatch() ? Overlaps.ALL : overlaps;
    this.goal = goal;
    this.listener = listener;
    origin = count = floor = finishedUntil = 0;
    floorNeedle = 0;
    lastStart = -1;
    stopped = holding = false;
  }

  boolean keepsOverlaps() {
    return overlaps == Overlaps.ALL;
  }

  /** Searches the loaded block for the matches that start in {@code [from, until)}. */
  void select(int from, int until) {
    select(from, until, until, -1);
  }

  /**
   * Searches the loaded block, which ends where the input does for now, for the matches from {@code
   * from} on that no further input can change or precede.
   */
  void selectCertain(int from, int inputEnd) {
    select(from, inputEnd, from, inputEnd);
  }

  private void select(int from, int until, int certainUntil, int inputEnd) {
    this.ownedFrom = from;
    this.ownedUntil = until;
    this.certainUntil = certainUntil;
    this.inputEnd = inputEnd;
    needles.engine.search(haystack.block, haystack.blockFrom, haystack.blockTo, this);
    flush();
  }

  @Override
  public boolean onMatch(long blockStart, long blockEnd, int needle) {
    int widthBits = haystack.widthBits;
    if (widthBits != 0 && !needles.confirmsWide(needle, haystack.block, (int) blockStart)) {
      return true;
    }
    int start = ((int) blockStart >> widthBits) + haystack.offset;
    int end = ((int) blockEnd >> widthBits) + haystack.offset;
    if (start < ownedFrom || start >= ownedUntil) {
      return start < ownedFrom;
    }
    if (needles.wholeWords
        && (haystack.isWordBefore(start) || haystack.isWordAt(end) || end == inputEnd)) {
      return true;
    }
    long position = origin + start;
    if (holding && position != heldStart && !flush()) {
      return false;
    }
    if (position < floor || (position == floor && needle < floorNeedle)) {
      return true;
    }
    if (start >= certainUntil) {
      if (mayBePreceded(start, needle)) {
        return false;
      }
      // The next block finds this match again.
      floor = position;
      floorNeedle = overlaps == Overlaps.ALL ? needle + 1 : 0;
    }
    if (overlaps != Overlaps.LEFTMOST_LONGEST) {
      return report(position, origin + end, needle);
    }
    if (!holding || origin + end > heldEnd) {
      holding = true;
      heldStart = position;
      heldEnd = origin + end;
      heldNeedle = needle;
    }
    return true;
  }

  private boolean flush() {
    if (!holding) {
      return true;
    }
    holding = false;
    return report(heldStart, heldEnd, heldNeedle);
  }

  private boolean report(long start, long end, int needle) {
    if (overlaps != Overlaps.ALL) {
      floor = end;
    }
    count++;
    lastStart = start;
    stopped = listener != null ? !listener.onMatch(start, end, needle) : goal.needsOneMatch();
    return !stopped;
  }

  /** Tells whether further input may complete a match that comes before this one, or beats it. */
  private boolean mayBePreceded(int start, int needle) {
    if (goal == Goal.ANY) {
      return false;
    }
    finishedUntil = Math.max(finishedUntil, Math.max(floor, origin + ownedFrom));
    for (; finishedUntil < origin + start; finishedUntil++) {
      if (hasUnfinished((int) (finishedUntil - origin), Integer.MAX_VALUE)) {
        return true;
      }
    }
    return goal != Goal.FIRST
        && hasUnfinished(start, overlaps == Overlaps.LEFTMOST_LONGEST ? Integer.MAX_VALUE : needle);
  }

  private boolean hasUnfinished(int start, int belowNeedle) {
    if (needles.wholeWords && haystack.isWordBefore(start)) {
      return false;
    }
    int from = haystack.inBlock(start);
    // A word that ends with the input is unfinished too, as a letter may follow.
    int leastLength = haystack.blockTo - from + (needles.wholeWords ? 0 : 1);
    return needles
        .sorted()
        .anyBeginsWith(haystack.block, from, haystack.blockTo, leastLength, belowNeedle);
  }
}
