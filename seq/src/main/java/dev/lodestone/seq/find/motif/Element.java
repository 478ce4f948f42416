package dev.lodestone.seq.find.motif;

import dev.lodestone.seq.pattern.Letters;

/**
 * A part of a motif: from {@code min} to {@code max} residues, each one of some letters.
 *
 * @param letters the text's letters that match, as a set of {@link Letters}
 * @param exact whether it takes no mismatch
 */
public record Element(long letters, int min, int max, boolean exact) {
  /** Among the letters, it stands for {@code - . *}, which only a regular expression can match. */
  public static final long NON_LETTERS = 1L << 31;

  private static final int BASES = Letters.of("ACGT");
  private static final int AMINO_ACIDS = Letters.of("ACDEFGHIKLMNPQRSTVWY");

  /** About how likely one random residue is to match. */
  double chance(boolean protein) {
    int common = protein ? AMINO_ACIDS : BASES;
    int matching = Integer.bitCount(Letters.eitherCase(letters) & common);
    // Rare letters, such as a literal N, do occur.
    return Math.max(matching, 0.1) / Integer.bitCount(common);
  }

  /** How many residues it can take beyond the fewest. */
  int slack() {
    return max - min;
  }
}
