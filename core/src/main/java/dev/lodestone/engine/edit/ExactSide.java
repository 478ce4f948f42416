package dev.lodestone.engine.edit;

import java.util.Arrays;

/** Tests what must match exactly on one side of a needle's core. */
final class ExactSide {
  /** Past so many positions, the test first looks whether it has just seen the same bytes. */
  private static final int SHORT = 16;

  private final ClassNeedles needles;
  private final boolean right;
  private char[][] flank = {};
  private int firstSymbol;
  private int positions;

  /** Where the last long test was made, or -1, and its result. In a repeat they all are alike. */
  private int tested;

  private boolean result;

  ExactSide(ClassNeedles needles, boolean right) {
    this.needles = needles;
    this.right = right;
  }

  void load(int needle, ExactParts parts) {
    flank = right ? parts.rightFlank : parts.leftFlank;
    positions = right ? parts.rightPositions : parts.leftPositions;
    firstSymbol = right ? needles.starts[needle + 1] - positions : needles.starts[needle];
    tested = -1;
  }

  int size() {
    return positions + ExactParts.length(flank);
  }

  /** Whether it matches next to this edge of the core, without passing {@code bound}. */
  boolean matches(byte[] text, int edge, int bound) {
    if (Math.abs(bound - edge) < size()) {
      return false;
    }
    return flankMatches(text, right ? edge + positions : edge - size())
        && positionsMatch(text, right ? edge : edge - positions);
  }

  private boolean flankMatches(byte[] text, int at) {
    for (char[] alternative : flank) {
      if (accepts(alternative, 0, alternative.length, text, at)) {
        return true;
      }
    }
    return flank.length == 0;
  }

  private boolean positionsMatch(byte[] text, int at) {
    if (!accepts(needles.symbols, firstSymbol, Math.min(positions, SHORT), text, at)) {
      return false;
    }
    if (positions <= SHORT) {
      return true;
    }
    if (tested < 0 || !Arrays.equals(text, tested, tested + positions, text, at, at + positions)) {
      result = accepts(needles.symbols, firstSymbol, positions, text, at);
    }
    tested = at;
    return result;
  }

  private boolean accepts(char[] symbols, int from, int count, byte[] text, int at) {
    for (int i = 0; i < count; i++) {
      if (!needles.accepts(symbols[from + i], text[at + i])) {
        return false;
      }
    }
    return true;
  }
}
