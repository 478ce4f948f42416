package dev.lodestone.classic;

/**
 * Watches a search. This class does nothing with what it is told, so once the JIT has inlined it a
 * kernel's loop is the bare algorithm.
 */
class Tracer {
  static final Tracer OFF = new Tracer();

  /** The search is at this window. Naming the same window again continues the attempt. */
  void attempt(int window) {}

  /** Pattern positions {@code [from, to)} are known to match without a test. */
  void known(int from, int to) {}

  /** These pattern positions are known to match without a test. */
  void known(int[] positions) {}

  /** An automaton is in the state whose row begins at this offset of its table. */
  void state(Automaton automaton, int row) {}

  /** One comparison; returns its outcome. */
  boolean test(int position, boolean equal) {
    return equal;
  }

  /** One test of a filter pass; returns its outcome. */
  boolean filter(boolean equal) {
    return equal;
  }

  /** A rule, looked up with this key, allows this shift; returns the shift. */
  int shift(Rule rule, long key, int shift) {
    return shift;
  }
}
