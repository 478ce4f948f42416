package dev.lodestone;

/**
 * Thins ordered matches to those that do not overlap: the lowest start wins, then the greatest
 * length, then the first needle. A match is held until a later start or {@link #flush} settles it.
 */
final class LeftmostLongest implements MatchListener {
  private final MatchListener next;
  private boolean holding;
  private long start;

  /** The end of the latest match taken. Nothing that starts before it can follow. */
  private long end;

  private int needle;

  LeftmostLongest(MatchListener next) {
    this.next = next;
  }

  @Override
  public boolean onMatch(long start, long end, int needle) {
    boolean longer = holding && start == this.start && end > this.end;
    if (!longer) {
      if (start != this.start && !flush()) {
        return false;
      }
      if (start < this.end) {
        return true;
      }
    }
    this.holding = true;
    this.start = start;
    this.end = end;
    this.needle = needle;
    return true;
  }

  /** Passes on the held match, once no other can share its start. Returns false to stop. */
  boolean flush() {
    if (!holding) {
      return true;
    }
    holding = false;
    return next.onMatch(start, end, needle);
  }
}
