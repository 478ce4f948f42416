package dev.lodestone.engine;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** SIMD within a register: treats eight bytes as one long, or word, the first byte lowest. */
public final class Swar {
  /** The lowest bit of each byte. A multiple of it repeats a byte eight times. */
  public static final long ONES = 0x0101010101010101L;

  /** The top bit of each byte. */
  public static final long TOPS = ONES << 7;

  /** 2 to the 64 over the golden ratio. The top bits of a product with it are a good hash. */
  public static final long MIX = 0x9E3779B97F4A7C15L;

  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private Swar() {}

  /** Returns a mask of a word's first bytes, from one to eight. */
  public static long lowBytes(int count) {
    return -1L >>> (Long.SIZE - Byte.SIZE * count);
  }

  /** Returns the least number of bits that can count past this number. */
  public static int bitsFor(long number) {
    return Long.SIZE - Long.numberOfLeadingZeros(number);
  }

  /** Returns a word with the top bit set in each byte that is zero in this one, and no other. */
  public static long zeros(long word) {
    return ~(((word & ~TOPS) + ~TOPS) | word) & TOPS;
  }

  /** Takes a word in which only top bits are set, and returns them as the low eight bits. */
  public static long collectTops(long tops) {
    return (tops * 0x0002040810204081L) >>> 56;
  }

  public static long at(byte[] bytes, int index) {
    return (long) LONGS.get(bytes, index);
  }

  /** As {@link #at}, with zeros for whatever lies past the end of the array. */
  public static long padded(byte[] bytes, int index) {
    return index <= bytes.length - Long.BYTES ? at(bytes, index) : tail(bytes, index);
  }

  /** As {@link #padded}, for the word that follows the one at this index. */
  public static long after(byte[] bytes, int index) {
    return index < bytes.length - Long.BYTES ? padded(bytes, index + Long.BYTES) : 0;
  }

  private static long tail(byte[] bytes, int index) {
    long word = 0;
    for (int i = bytes.length - 1; i >= index; i--) {
      word = word << 8 | (bytes[i] & 0xFF);
    }
    return word;
  }
}
