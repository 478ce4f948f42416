package dev.lodestone.engine.edit;

/**
 * Estimates the nanoseconds that a way of searching takes for each byte of random text. The
 * constants are rounded from profiles of the benchmarks with edits; only their ratios matter.
 */
final class FilterCosts {
  /** Looking up a key, if it has no entries. */
  static final double SLIDING_LOOK_UP = 1.5;

  /** Finding the flanks of one strand, for each byte; and one look-up beside a flank. */
  private static final double FLANK_PASS = 0.4;

  private static final double FLANK_LOOK_UP = 1.5;

  /** One step of a verifier over one word. */
  private static final double VERIFIER_STEP = 4;

  /** Reaching the bucket of a key that has entries. */
  private static final double BUCKET = 12;

  /** Listing and storing a key, spread over the text of a few bacterial genomes. */
  private static final double KEY = 40 / 2e7;

  /** Of the 16 codes of text that is not DNA, about so many are equally common. */
  private static final double COMMON_CODES = 12;

  private final MatchRules rules;
  private final Coding coding;

  /** An estimate for a plan, and the keys that its tables would hold. */
  record Estimate(PiecePlan plan, boolean byFlank, double ambiguity, double keys, double cost) {}

  FilterCosts(MatchRules rules, Coding coding) {
    this.rules = rules;
    this.coding = coding;
  }

  /**
   * Running a verifier over all the text for one needle. It stops where the errors are too many.
   */
  double withoutFilter(int length) {
    return VERIFIER_STEP * (1 + Math.min(length - 1, 2 * rules.maxErrors()) / Long.SIZE);
  }

  /** Checking one entry of a table. */
  double check() {
    int fronts = Math.min(rules.drift(), WordAligner.MAX_EDITS) + 1;
    return 3 + 1.5 * fronts * fronts;
  }

  /** The same, with the verifying that follows if a word has too few positions to rule it out. */
  private double entry(int length) {
    int positionsPerError = coding.bits == 2 ? 3 : 2;
    boolean decisive = WordAligner.reach(rules, coding) >= positionsPerError * rules.maxErrors();
    return check() + (decisive ? 0 : withoutFilter(length) * (length + 2.0 * rules.drift()));
  }

  /** The chance that a place of the text has a given key of a needle's. */
  private double chance(int keyLength) {
    return Math.pow(coding.bits == 2 ? coding.size() : COMMON_CODES, -keyLength);
  }

  private double keysOf(int keyLength, int length, int errors) {
    return Neighbourhood.expectedSize(coding, rules.indels(), keyLength, length, errors);
  }

  private double lookUp(double entries, int length) {
    return Math.min(1, entries) * BUCKET + entries * entry(length);
  }

  Estimate sliding(PiecePlan plan, int needles, int length, double ambiguity) {
    double keys = plan.longPieces() * slidingKeys(plan, 0);
    if (plan.longPieces() < plan.pieces()) {
      keys += (plan.pieces() - plan.longPieces()) * slidingKeys(plan, plan.longPieces());
    }
    keys *= needles * ambiguity;
    double perKey = SLIDING_LOOK_UP + lookUp(keys * chance(plan.keyLength()), length);
    double cost = perKey / plan.stride() + keys * KEY;
    return new Estimate(plan, false, ambiguity, keys, cost);
  }

  private double slidingKeys(PiecePlan plan, int piece) {
    double keys = 0;
    for (int shift = 0; shift < plan.shifts(rules.indels()); shift++) {
      keys += keysOf(plan.keyLength(), plan.length(piece) - shift, plan.errors(piece, shift));
    }
    return keys;
  }

  /** Each strand has its own pass, with half the needles. */
  Estimate byFlank(PiecePlan plan, int needles, int strands, int length, double ambiguity) {
    double keys = 0;
    double perSite = 0;
    for (int piece = 0; piece < plan.pieces(); piece++) {
      int keyLength = Math.min(plan.keyLength(), plan.length(piece));
      double own = keysOf(keyLength, plan.length(piece), plan.errors(piece)) * needles * ambiguity;
      int distances = rules.indels() ? 2 * plan.drift(piece) + 1 : 1;
      perSite += distances * (FLANK_LOOK_UP + lookUp(own / strands * chance(keyLength), length));
      keys += own;
    }
    double cost = strands * (FLANK_PASS + flankChance() * (2 * FLANK_LOOK_UP + perSite));
    return new Estimate(plan, true, ambiguity, keys, cost + keys * KEY);
  }

  private double flankChance() {
    double sum = 0;
    for (char[] alternative : rules.parts().anchor()) {
      double product = 1;
      for (char symbol : alternative) {
        product *= Integer.bitCount(coding.codesOf(symbol)) / (double) coding.size();
      }
      sum += product;
    }
    return Math.min(1, sum);
  }
}
