package dev.lodestone.engine.edit;

/** Puts a needle's pieces where its positions accept the fewest codes, to keep their keys few. */
final class PiecePlacer {
  /** Pieces are sought among twice their own positions and so many more, to bound the time. */
  private static final int SPARE_POSITIONS = 256;

  private final MatchRules rules;
  private final Coding coding;
  private int[] offsets = {};

  PiecePlacer(MatchRules rules, Coding coding) {
    this.rules = rules;
    this.coding = coding;
  }

  /** How many of a needle's positions accept one code. */
  int plainPositions(int needle) {
    int[] starts = rules.needles().starts;
    int plain = 0;
    for (int at = starts[needle]; at < starts[needle + 1]; at++) {
      plain += Integer.bitCount(coding.codesAt(at)) == 1 ? 1 : 0;
    }
    return plain;
  }

  /** Returns where each piece begins, in an array that the next call reuses. */
  int[] place(int needle, PiecePlan plan) {
    if (offsets.length < plan.pieces()) {
      offsets = new int[plan.pieces()];
    }
    double tolerated = 1;
    while (!fits(needle, plan, tolerated)) {
      tolerated *= 3;
    }
    return offsets;
  }

  private boolean fits(int needle, PiecePlan plan, double tolerated) {
    int start = rules.needles().starts[needle];
    long room =
        Math.min(rules.needles().length(needle), 2L * plan.offset(plan.pieces()) + SPARE_POSITIONS);
    int at = 0;
    for (int piece = 0; piece < plan.pieces(); piece++) {
      int length = plan.length(piece);
      while (at + length <= room && spellings(start + at, length) > tolerated) {
        at++;
      }
      if (at + length > room) {
        return false;
      }
      offsets[piece] = at;
      at += length;
    }
    return true;
  }

  /**
   * In how many ways a needle's pieces can be spelled, on average.
   *
   * @param byFlank whether they follow each other from the flank, and so cannot be placed
   */
  double ambiguity(int needle, PiecePlan plan, boolean byFlank) {
    int[] placed = byFlank ? offsets : place(needle, plan);
    boolean fromRight = byFlank && rules.partsOf(needle).fixesRight();
    int[] starts = rules.needles().starts;
    double total = 0;
    for (int piece = 0; piece < plan.pieces(); piece++) {
      int length = plan.length(piece);
      int offset = byFlank ? plan.offset(piece) : placed[piece];
      int first = fromRight ? starts[needle + 1] - offset - length : starts[needle] + offset;
      total += spellings(first, length);
    }
    return total / plan.pieces();
  }

  private double spellings(int first, int length) {
    double product = 1;
    for (int at = first; at < first + length; at++) {
      product *= Math.max(1, Integer.bitCount(coding.codesAt(at)));
    }
    return product;
  }
}
