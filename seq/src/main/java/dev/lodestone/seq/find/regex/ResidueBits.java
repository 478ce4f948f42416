package dev.lodestone.seq.find.regex;

import dev.lodestone.seq.find.motif.Element;
import dev.lodestone.seq.pattern.Letters;

/**
 * The characters that a record can hold, as the bits of a long. Letters have the bits that {@link
 * Letters} gives them, and {@code - . *} lie between the capitals and the small letters.
 */
final class ResidueBits {
  private static final String NON_LETTERS = "-.*";
  private static final int FIRST_NON_LETTER = 26;

  static final String ALL = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz" + NON_LETTERS;
  static final long LETTERS = Letters.join((1 << 26) - 1, (1 << 26) - 1);

  private ResidueBits() {}

  /** The set of one character; empty if no record can hold it. */
  static long of(int c) {
    int other = NON_LETTERS.indexOf(c);
    return other < 0 ? Letters.of(c) : 1L << (FIRST_NON_LETTER + other);
  }

  /** The set for an {@link Element} that takes each residue whose reading is among the symbols. */
  static long asLetters(long symbols, byte[] reading) {
    long letters = (symbols & ~LETTERS) == 0 ? 0 : Element.NON_LETTERS;
    for (int c = 'A'; c <= 'z'; c++) {
      letters |= (Letters.of(reading[c]) & symbols) == 0 ? 0 : Letters.of(c);
    }
    return letters;
  }
}
