package dev.lodestone;

/** Counts matches and remembers where the latest one started. */
final class MatchTally implements MatchListener {
  private final boolean goOn;
  private long count;
  private long lastStart = -1;

  private MatchTally(boolean goOn) {
    this.goOn = goOn;
  }

  static MatchTally ofAll() {
    return new MatchTally(true);
  }

  /** Returns a tally that stops the search at its first match. */
  static MatchTally ofFirst() {
    return new MatchTally(false);
  }

  @Override
  public boolean onMatch(long start, long end, int needle) {
    count++;
    lastStart = start;
    return goOn;
  }

  long count() {
    return count;
  }

  long lastStart() {
    return lastStart;
  }
}
