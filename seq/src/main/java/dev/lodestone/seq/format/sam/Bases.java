package dev.lodestone.seq.format.sam;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Turns stored bases into capitals. The unknown base {@code =} becomes N. */
final class Bases {
  /** Marks, in what the decoders return, that a base was {@code =}. */
  static final int EQUALS = 1 << 16;

  /** Marks that a byte of text was no base. */
  static final int INVALID = 1 << 17;

  /** BAM's codes. Each has one bit for each of A, C, G and T that it can stand for. */
  private static final String CODES = "NACMGRSVTWYHKDBN";

  private static final VarHandle WORD =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  /** For a byte of BAM, its two letters, the first in the low byte, and the marks. */
  private static final int[] PAIRS = new int[256];

  /** For a byte of SAM, its letter and the marks. */
  private static final int[] LETTERS = new int[256];

  private static final byte[] COMPLEMENTS = new byte[128];

  static {
    for (int b = 0; b < 256; b++) {
      boolean equals = b >> 4 == 0 || (b & 15) == 0;
      PAIRS[b] = CODES.charAt(b >> 4) | (CODES.charAt(b & 15) << 8) | (equals ? EQUALS : 0);
      LETTERS[b] = INVALID;
    }
    for (char letter = 'A'; letter <= 'Z'; letter++) {
      LETTERS[letter] = letter == 'U' ? 'T' : CODES.indexOf(letter) < 0 ? 'N' : letter;
      LETTERS[letter | 0x20] = LETTERS[letter];
    }
    LETTERS['.'] = 'N';
    LETTERS['='] = 'N' | EQUALS;
    for (int code = 0; code < 16; code++) {
      COMPLEMENTS[CODES.charAt(code)] = (byte) CODES.charAt(Integer.reverse(code) >>> 28);
    }
  }

  private Bases() {}

  /** Decodes {@code count} bases of SAM, and returns their marks. */
  static int fromText(byte[] in, int from, int count, byte[] out, int at) {
    int marks = 0;
    for (int i = 0; i < count; i++) {
      int letter = LETTERS[in[from + i] & 0xFF];
      out[at + i] = (byte) letter;
      marks |= letter;
    }
    return marks;
  }

  static boolean isBase(byte b) {
    return LETTERS[b & 0xFF] != INVALID;
  }

  /** Decodes {@code count} bases of BAM, and returns their marks. */
  static int unpack(byte[] in, int from, int count, byte[] out, int at) {
    int marks = 0;
    int done = 0;
    for (int next = from; done <= count - 8; done += 8, next += 4) {
      int a = PAIRS[in[next] & 0xFF];
      int b = PAIRS[in[next + 1] & 0xFF];
      int c = PAIRS[in[next + 2] & 0xFF];
      int d = PAIRS[in[next + 3] & 0xFF];
      long word = (a & 0xFFFFL) | (b & 0xFFFFL) << 16 | (c & 0xFFFFL) << 32 | (long) d << 48;
      WORD.set(out, at + done, word);
      marks |= a | b | c | d;
    }
    for (; done < count; done++) {
      int code = (in[from + done / 2] >> (done % 2 == 0 ? 4 : 0)) & 15;
      out[at + done] = (byte) CODES.charAt(code);
      marks |= code == 0 ? EQUALS : 0;
    }
    return marks;
  }

  static void reverseComplement(byte[] letters, int from, int to) {
    for (int left = from, right = to - 1; left <= right; left++, right--) {
      byte first = letters[left];
      letters[left] = COMPLEMENTS[letters[right]];
      letters[right] = COMPLEMENTS[first];
    }
  }
}
