package dev.lodestone.bench.results;

import java.util.List;

/** How much time a run spends. */
public enum Effort {
  SMOKE,
  STANDARD,
  CAREFUL;

  /**
   * Returns how often a section that does not alternate its runners is gone through. A shared
   * machine slows down for many seconds at a time, so repeats of one cell must lie minutes apart.
   */
  public int repeats() {
    return this == CAREFUL ? 4 : 1;
  }

  /** Returns the number of alternating rounds, given that of a standard run. */
  public int rounds(int standard) {
    return switch (this) {
      case SMOKE -> 1;
      case STANDARD -> standard;
      case CAREFUL -> 3 * standard;
    };
  }

  /** Returns the values of an axis that are to be measured. */
  public <T> List<T> some(List<T> values) {
    return this == SMOKE ? values.subList(0, 1) : values;
  }
}
