package dev.lodestone;

/** Counts matches and remembers where the latest one started. */
final class Tally implements MatchListener {
  private final boolean goOn;
  private long count;
  private long lastStart = -1;

  private Tally(boolean goOn) {
    this.goOn = goOn;
  }

  static Tally ofAll() {
    return new Tally(true);
  }

  /** Returns a tally that stops the search at its first match. */
  static Tally ofFirst() {
    return new Tally(false);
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
