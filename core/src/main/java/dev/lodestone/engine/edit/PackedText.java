package dev.lodestone.engine.edit;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;

/** A chunk of text as codes, the first in the lowest bits. Around it, all codes are 0. */
final class PackedText {
  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  /** Words of padding after the text. One more comes before it. */
  private static final int PADDING = 3;

  private final Coding coding;
  private final int bits;
  private long[] words = {};
  private int origin;

  PackedText(Coding coding) {
    this.coding = coding;
    this.bits = coding.bits;
  }

  void pack(byte[] text, int from, int to) {
    int whole = (to - from) / coding.perWord;
    if (words.length < 1 + whole + PADDING) {
      words = new long[1 + whole + PADDING];
    }
    origin = from;
    if (bits == 2) {
      packBases(text, from, whole);
    } else {
      packNibbles(text, from, whole);
    }
    Arrays.fill(words, 1 + whole, 1 + whole + PADDING, 0);
    for (int at = from + whole * coding.perWord, shift = 0; at < to; at++, shift += bits) {
      words[1 + whole] |= (long) coding.codeOf(text[at]) << shift;
    }
  }

  private void packBases(byte[] text, int from, int count) {
    long[] target = words;
    for (int i = 0; i < count; i++) {
      int at = from + 32 * i;
      target[1 + i] =
          bases(text, at)
              | bases(text, at + 8) << 16
              | bases(text, at + 16) << 32
              | bases(text, at + 24) << 48;
    }
  }

  /** Joins neighbouring codes in four nibbles, which one product then gathers at the top. */
  private static long bases(byte[] text, int at) {
    long codes = (long) LONGS.get(text, at) >>> 1 & 0x0303030303030303L;
    long pairs = (codes | codes >>> 6) & 0x000F000F000F000FL;
    return (pairs * 0x0001001001001000L) >>> 48;
  }

  private void packNibbles(byte[] text, int from, int count) {
    for (int i = 0; i < count; i++) {
      words[1 + i] = nibbles(text, from + 16 * i) | nibbles(text, from + 16 * i + 8) << 32;
    }
  }

  private static long nibbles(byte[] text, int at) {
    long codes = (long) LONGS.get(text, at) & 0x0F0F0F0F0F0F0F0FL;
    codes = (codes | codes >>> 4) & 0x00FF00FF00FF00FFL;
    codes = (codes | codes >>> 8) & 0x0000FFFF0000FFFFL;
    return (codes | codes >>> 16) & 0xFFFFFFFFL;
  }

  /** A word of the codes from an index on. The index may lie up to a word outside the text. */
  long ahead(int index) {
    return fromBit(bitOf(index));
  }

  long bitOf(int index) {
    return (long) (index - origin) * bits + Long.SIZE;
  }

  long fromBit(long bit) {
    int word = (int) (bit >>> 6);
    return words[word] >>> bit | words[word + 1] << 1 << ~bit;
  }

  /** A word of the codes before an index, the nearest in the lowest bits. */
  long behind(int index) {
    long codes = Long.reverseBytes(ahead(index - coding.perWord));
    codes = (codes & 0x0F0F0F0F0F0F0F0FL) << 4 | (codes >>> 4 & 0x0F0F0F0F0F0F0F0FL);
    return bits == 4
        ? codes
        : (codes & 0x3333333333333333L) << 2 | (codes >>> 2 & 0x3333333333333333L);
  }
}
