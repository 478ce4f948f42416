package dev.lodestone.bench.measure;

import java.util.List;

/** How much time a run spends. */
public enum Effort {
  SMOKE(1, 1),
  STANDARD(1, 1),
  CAREFUL(3, 2);

  /** Multiplies the number of forks, and of runs of a command. */
  final int repeats;

  /** Multiplies the length of an iteration. */
  final int stretch;

  Effort(int repeats, int stretch) {
    this.repeats = repeats;
    this.stretch = stretch;
  }

  /** Returns the values of an axis that are to be measured. */
  <T> List<T> some(List<T> values) {
    return this == SMOKE ? values.subList(0, 1) : values;
  }
}
