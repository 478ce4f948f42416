package dev.lodestone.bench.measure;

import java.util.List;

/** How much time a run spends. */
public enum Effort {
  SMOKE(1),
  STANDARD(1),
  CAREFUL(4);

  /**
   * How often a section is gone through. A shared machine slows down for many seconds at a time, so
   * repeats of one cell must lie minutes apart.
   */
  final int rounds;

  Effort(int rounds) {
    this.rounds = rounds;
  }

  /** Returns the values of an axis that are to be measured. */
  <T> List<T> some(List<T> values) {
    return this == SMOKE ? values.subList(0, 1) : values;
  }
}
