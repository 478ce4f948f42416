package dev.lodestone.seq.find.library;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.lodestone.seq.pattern.Letters;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/**
 * Packs letters into bits, the first letter lowest. A pattern's letter and every residue that it
 * accepts have the same bits. The reverse need not hold, so a match of bits must be verified.
 */
enum LetterCode {
  /** Bits 1 and 2 of ASCII tell A, C, G and T apart in either case, and are the same in U and T. */
  BASES(2, 4, "ACGTU") {
    @Override
    void pack(byte[] text, int from, int length, byte[] packed) {
      int at = 0;
      for (; at <= length - 16; at += 16) {
        int bits = squeeze(eight(text, from + at)) | squeeze(eight(text, from + at + 8)) << 16;
        FOUR.set(packed, at >>> 2, bits);
      }
      int rest = 0;
      for (int i = length - 1; i >= at; i--) {
        rest = rest << 2 | (text[from + i] >>> 1 & 3);
      }
      FOUR.set(packed, at >>> 2, rest);
    }

    @Override
    boolean bitsSuffice(byte[] text, int from, int to) {
      if (to - from < 8) {
        return false;
      }
      long others = notBases(eight(text, to - 8));
      for (int at = from; at < to - 8; at += 8) {
        others |= notBases(eight(text, at));
      }
      return others == 0;
    }
  },

  /** A byte for each, the same for B, Z and J as for what they stand for. X has no such byte. */
  AMINO_ACIDS(8, 12, "ABCDEFGHIJKLMNOPQRSTUVWYZ") {
    @Override
    void pack(byte[] text, int from, int length, byte[] packed) {
      for (int at = 0; at < length; at++) {
        packed[at] = AMINO_ACID_BYTES[text[from + at] & 0x1F];
      }
    }

    @Override
    boolean bitsSuffice(byte[] text, int from, int to) {
      return false;
    }
  };

  private static final VarHandle FOUR =
      MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);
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

  /** Writes the letters' bits to the start of {@code packed}. What follows them means nothing. */
  abstract void pack(byte[] text, int from, int length, byte[] packed);

  /** Whether the bits of these residues are sure to say all about them but their case. */
  abstract boolean bitsSuffice(byte[] text, int from, int to);

  /** Room for so many letters, and for a {@link #word} at any of them. */
  byte[] newPacked(int length) {
    return new byte[(int) ((long) length * bitsPerLetter / Byte.SIZE) + 2 * Long.BYTES];
  }

  /** The bits of a word's first letters, of which there is at least one. */
  long mask(int count) {
    return -1L >>> (Long.SIZE - count * bitsPerLetter);
  }

  /** The letters from a place on, as many as fit. */
  long word(byte[] packed, int place) {
    return wordAtBit(packed, place * bitsPerLetter);
  }

  static long wordAtBit(byte[] packed, int bit) {
    int at = bit >>> 3;
    int shift = bit & 7;
    return eight(packed, at) >>> shift | (long) packed[at + Long.BYTES] << 1 << ~shift;
  }

  static long eight(byte[] text, int at) {
    return (long) EIGHT.get(text, at);
  }

  /** The 16 bits of eight bases. They are joined in pairs, which a product lines up at its top. */
  private static int squeeze(long letters) {
    long bits = (letters >>> 1) & (3 * EACH);
    long pairs = (bits | bits >>> 6) & 0x000F000F000F000FL;
    return (int) ((pairs * 0x0001001001001000L) >>> 48);
  }

  /** 0 for eight bases, whose other bits, case aside, are 0x41 in A, C and G, and 0x50 in T. */
  private static long notBases(long letters) {
    long thymines = (letters >>> 2) & ~(letters >>> 1) & EACH;
    return (letters & 0xD9D9D9D9D9D9D9D9L) ^ (0x41 * EACH) ^ (0x11 * thymines);
  }
}
