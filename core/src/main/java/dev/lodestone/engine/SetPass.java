package dev.lodestone.engine;

/** Finds some of a set's needles in one block. */
public interface SetPass {
  /**
   * Adds the matches that start in {@code [from, until)} and end by {@code to}, in any order. It
   * may give up once the list is full.
   */
  void collect(byte[] text, int from, int until, int to, MatchBuffer matches);

  /** Tells whether one match may be added more than once. */
  default boolean repeats() {
    return false;
  }
}
