package dev.lodestone.seq.find.library;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.lodestone.seq.pattern.Letters;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/**
 * Packs letters into words, the first letter lowest. A pattern's letter and every residue that it
 * accepts have the same bits. The reverse need not hold, so a match of bits must be verified.
 */
enum LetterCode {
  /** Bits 1 and 2 of ASCII tell A, C, G and T apart in either case, and are the same in U and T. */
  BASES(2, 4, "ACGTU") {
    @Override
    boolean pack(byte[] text, int from, int length, long[] words) {
      long others = 0;
      for (int at = 0; at < length; at += Long.BYTES) {
        long letters = eight(text, from + at, length - at);
        // Their other bits, case aside, are 0x41 in A, C and G, and 0x50 in T.
        long thymines = (letters >>> 2) & ~(letters >>> 1) & EACH;
        others |= (letters & 0xD9D9D9D9D9D9D9D9L) ^ (0x41 * EACH) ^ (0x11 * thymines);
        long bits = (letters >>> 1) & (3 * EACH);
        bits = (bits | bits >>> 6) & 0x000F000F000F000FL;
        bits = (bits | bits >>> 12) & 0x000000FF000000FFL;
        words[at >>> 5] |= ((bits | bits >>> 24) & 0xFFFF) << (2 * at);
      }
      return others == 0;
    }
  },

  /** A byte for each, the same for B, Z and J as for what they stand for. X has no such byte. */
  AMINO_ACIDS(8, 12, "ABCDEFGHIJKLMNOPQRSTUVWYZ") {
    @Override
    boolean pack(byte[] text, int from, int length, long[] words) {
      for (int at = 0; at < length; at++) {
        words[at >>> 3] |= (long) AMINO_ACID_BYTES[text[from + at] & 0x1F] << (8 * at);
      }
      return false;
    }
  };

  private static final VarHandle EIGHT =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final long EACH = 0x0101010101010101L;

  /** By the low five bits of a letter. */
  private static final byte[] AMINO_ACID_BYTES =
      "@ADCDEFGHIIKIMDOPERSTUVWXYE@@@@@".getBytes(US_ASCII);

  final int bitsPerLetter;

  /** Two residues that are picked at random have the same bits about once in so many times. */
  final int variety;

  /** The capitals that may stand in a pattern. */
  final int letters;

  LetterCode(int bitsPerLetter, int variety, String letters) {
    this.bitsPerLetter = bitsPerLetter;
    this.variety = variety;
    this.letters = Letters.of(letters);
  }

  /** Adds the bits to words that are 0, and returns whether they say all but the letters' case. */
  abstract boolean pack(byte[] text, int from, int length, long[] words);

  /** Words for so many letters, and for a {@link #word} at any of them. */
  long[] newWords(int length) {
    return new long[(int) ((long) length * bitsPerLetter / Long.SIZE) + 2];
  }

  /** The letters from a place on, as many as fit. */
  long word(long[] words, int place) {
    return wordAtBit(words, place * bitsPerLetter);
  }

  static long wordAtBit(long[] words, int bit) {
    int index = bit >>> 6;
    return words[index] >>> bit | words[index + 1] << 1 << ~bit;
  }

  /** The next eight letters, with A for those that are not there. */
  private static long eight(byte[] text, int at, int left) {
    if (left >= Long.BYTES) {
      return (long) EIGHT.get(text, at);
    }
    long letters = 'A' * EACH;
    for (int i = left - 1; i >= 0; i--) {
      letters = letters << 8 | (text[at + i] & 0xFF);
    }
    return letters;
  }
}
