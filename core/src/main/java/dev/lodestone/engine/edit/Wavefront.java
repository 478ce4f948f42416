package dev.lodestone.engine.edit;

import java.util.Arrays;

/**
 * Aligns a core to the text from a fixed place, one edit at a time (Ukkonen, Information and
 * Control 64, 1985). For each diagonal it keeps how many positions of the core those edits can
 * cover. On diagonal d, the stretch of text is d longer than the positions that it is aligned to.
 */
final class Wavefront {
  private static final int UNREACHED = Integer.MIN_VALUE / 2;
  private static final byte[] NO_TEXT = {};

  private final MatchRules rules;
  private final ClassNeedles needles;

  /** Whether the front of every cost is kept, for tracing back, or just the last two. */
  private final boolean keepsAll;

  private int[] fronts = new int[16];
  private byte[] text = NO_TEXT;
  private int firstByte;
  private int available;
  private int firstSymbol;
  private int length;
  private int step;
  private int cost;

  Wavefront(MatchRules rules, boolean keepsAll) {
    this.rules = rules;
    this.needles = rules.needles();
    this.keepsAll = keepsAll;
  }

  void open(byte[] bytes) {
    text = bytes;
  }

  /** Makes the front of cost 0, reading at most so many bytes away from an index between two. */
  void begin(int needle, int origin, int direction, int bytes) {
    step = direction;
    firstByte = step > 0 ? origin : origin - 1;
    available = bytes;
    firstSymbol = rules.coreStart(needle, step);
    length = rules.coreLength(needle);
    cost = 0;
    fronts[index(0, 0)] = slide(0, 0);
  }

  int cost() {
    return cost;
  }

  /** Allows one more edit. */
  void advance() {
    int before = cost++;
    int needed = index(cost, cost) + 1;
    if (fronts.length < needed) {
      fronts = Arrays.copyOf(fronts, needed + needed / 2);
    }
    for (int diagonal = -cost; diagonal <= cost; diagonal++) {
      int covered =
          Math.max(
              Math.max(front(before, diagonal), front(before, diagonal + 1)) + 1,
              front(before, diagonal - 1));
      boolean exists = diagonal >= -length && diagonal <= available;
      fronts[index(cost, diagonal)] = exists ? slide(covered, diagonal) : UNREACHED;
    }
  }

  private int slide(int from, int diagonal) {
    int most = Math.min(length, available - diagonal);
    int covered = Math.min(from, most);
    while (covered < most && matches(covered, covered + diagonal)) {
      covered++;
    }
    return covered;
  }

  /** Whether a position of the core accepts a byte, both counted from the origin. */
  boolean matches(int position, int offset) {
    return needles.accepts(
        needles.symbols[firstSymbol + step * position], text[firstByte + step * offset]);
  }

  /** Whether so many positions align to so many bytes within a cost. */
  boolean aligns(int positions, int bytes, int within) {
    return front(within, bytes - positions) >= positions;
  }

  private int front(int edits, int diagonal) {
    return Math.abs(diagonal) > edits ? UNREACHED : fronts[index(edits, diagonal)];
  }

  /** Two fronts are interleaved, with their diagonals in the order 0, -1, 1, -2, 2. */
  private int index(int edits, int diagonal) {
    return keepsAll
        ? edits * edits + edits + diagonal
        : 2 * (diagonal << 1 ^ diagonal >> 31) + (edits & 1);
  }
}
