package dev.lodestone.classic;

import dev.lodestone.MatchListener;
import java.util.function.IntConsumer;

/** A tracer that keeps totals. */
class Counter extends Tracer implements MatchListener {
  private final IntConsumer windows;
  private long matches;
  private long attempts;
  private long comparisons;
  private long filterTests;
  private int window = -1;

  /** The largest shift allowed at the present window. */
  private int allowed;

  Counter(IntConsumer windows) {
    this.windows = windows;
  }

  @Override
  void attempt(int window) {
    if (window != this.window) {
      this.window = window;
      allowed = 0;
      attempts++;
      windows.accept(window);
    }
  }

  @Override
  boolean test(int position, boolean equal) {
    comparisons++;
    return equal;
  }

  @Override
  boolean filter(boolean equal) {
    filterTests++;
    return equal;
  }

  @Override
  int shift(Rule rule, long key, int shift) {
    allowed = Math.max(allowed, shift);
    return shift;
  }

  @Override
  public boolean onMatch(long start, long end, int needle) {
    matches++;
    return true;
  }

  final Counters counters() {
    return new Counters(
        matches, attempts, comparisons, filterTests, Math.max(0L, window) + allowed);
  }
}
