package dev.lodestone.seq.find;

/** The errors of a product's two primers, as the one number that a {@link HitSink} takes. */
public final class PairErrors {
  private static final int BITS = 15;

  /** The most errors of one primer. */
  public static final int MAX = (1 << BITS) - 1;

  private PairErrors() {}

  public static int pack(int forward, int reverse) {
    return forward << BITS | reverse;
  }

  public static int total(int packed) {
    return of(packed, true) + of(packed, false);
  }

  /** Those of the forward primer, or of the reverse one. */
  public static int of(int packed, boolean forward) {
    return forward ? packed >> BITS : packed & MAX;
  }
}
