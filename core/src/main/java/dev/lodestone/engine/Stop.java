package dev.lodestone.engine;

import dev.lodestone.MatchListener;

/**
 * How the engine's loops serve counting, listening and finding the first match at once. A loop
 * takes a listener, or null to count. It returns the number of matches, or {@code ~start} if the
 * listener stopped it at the match with that start.
 */
public final class Stop implements MatchListener {
  /** The listener that stops a search at once. */
  public static final MatchListener AT_FIRST = new Stop();

  private Stop() {}

  /** Returns the start of the match at which a loop stopped, or -1 if it ran to the end. */
  public static int startOf(long outcome) {
    return outcome < 0 ? (int) ~outcome : -1;
  }

  @Override
  public boolean onMatch(long start, long end, int needle) {
    return false;
  }
}
