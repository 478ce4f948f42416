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
      target[1 + i] = sixteenBases(text, at) | sixteenBases(text, at + 16) << 32;
    }
  }

  private static long sixteenBases(byte[] text, int at) {
    long spread = eightBases(text, at) >>> 24 | eightBases(text, at + 8) >>> 8;
    return (spread | spread >>> 24) & 0xFFFFFFFFL;
  }

  /** One product gathers the four codes of each half of a word in that half's highest byte. */
  private static long eightBases(byte[] text, int at) {
    return (((long) LONGS.get(text, at) & 0x0606060606060606L) * 0x820820) & 0xFF000000FF000000L;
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
