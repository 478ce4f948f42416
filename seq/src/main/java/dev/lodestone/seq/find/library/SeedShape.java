package dev.lodestone.seq.find.library;

import org.jspecify.annotations.Nullable;

/**
 * Which letters of a needle's prefix are its seeds, and where in the text they are looked for.
 * Every hit has a seed that is exact and begins at such a place.
 *
 * <ul>
 *   <li>Without mismatches, seeds begin at the prefix's first few letters. With four of them, only
 *       every fourth place of the text need be looked at.
 *   <li>With mismatches, the prefix is cut into one seed more than there may be mismatches.
 *   <li>If halves are too common for one mismatch, the spaced seed {@code ##-##-##} is laid at the
 *       first three letters, so that one of the three skips the mismatch. It has 12 letters of 20.
 * </ul>
 *
 * @param mask the bits of a seed that begins with a word's first letter
 * @param count how many seeds a needle has
 * @param spacing the distance between them
 * @param stride the distance between the places of the text that are looked at
 */
record SeedShape(long mask, int count, int spacing, int stride) {
  /** If more needles than this are expected to have the seed at any place, it is too short. */
  private static final double MAX_CANDIDATES = 0.7;

  /** Up to so many candidates at a place, two halves are kept, as they make a smaller index. */
  private static final double WORTH_SPACING = 0.03;

  /** The stride stops growing before so many are expected, which would cost more than it saves. */
  private static final double FEW_CANDIDATES = 0.005;

  // A longer stride needs more seeds, which take time to enter and push the tables out of cache.
  private static final int MAX_STRIDE = 4;
  private static final int MAX_STRIDED_SEEDS = 500_000;

  /** The shape for so many needles, or null if none would tell them apart. */
  static @Nullable SeedShape of(LetterCode code, int prefixLength, int mismatches, int needles) {
    int part = prefixLength / (mismatches + 1);
    SeedShape shape = new SeedShape(code.mask(part), mismatches + 1, part, 1);
    if (mismatches == 0) {
      shape = strided(code, prefixLength, needles);
    } else if (mismatches == 1 && shape.candidates(code, needles) > WORTH_SPACING) {
      SeedShape spaced = spaced(code, prefixLength);
      shape = spaced.candidates(code, needles) < shape.candidates(code, needles) ? spaced : shape;
    }
    return shape.candidates(code, needles) > MAX_CANDIDATES ? null : shape;
  }

  private static SeedShape strided(LetterCode code, int prefixLength, int needles) {
    int stride = 1;
    while (stride < MAX_STRIDE
        && needles * (stride + 1L) <= MAX_STRIDED_SEEDS
        && needles <= FEW_CANDIDATES * Math.pow(code.variety, prefixLength - stride)) {
      stride++;
    }
    return new SeedShape(code.mask(prefixLength - stride + 1), stride, 1, stride);
  }

  private static SeedShape spaced(LetterCode code, int prefixLength) {
    long mask = 0;
    for (int letter = 0; letter < prefixLength - 2; letter++) {
      mask |= letter % 3 == 2 ? 0 : code.mask(1) << (letter * code.bitsPerLetter);
    }
    return new SeedShape(mask, 3, 1, 1);
  }

  /** How many seeds are expected to match by chance at a place of the text. */
  private double candidates(LetterCode code, int needles) {
    int letters = Long.bitCount(mask) / code.bitsPerLetter;
    return (double) needles * count / Math.pow(code.variety, letters);
  }

  /** Where a needle's last seed begins. */
  int lastOffset() {
    return (count - 1) * spacing;
  }
}
