package dev.lodestone.engine;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Reads eight bytes as one long, the first byte lowest. */
final class Words {
  /** The lowest bit of each byte. A multiple of it repeats a byte eight times. */
  static final long ONES = 0x0101010101010101L;

  /** The top bit of each byte. */
  static final long TOPS = ONES << 7;

  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private Words() {}

  /** Returns a word with the top bit set in each byte that is zero in this one, and no other. */
  static long zeros(long word) {
    return ~(((word & ~TOPS) + ~TOPS) | word) & TOPS;
  }

  static long at(byte[] bytes, int index) {
    return (long) LONGS.get(bytes, index);
  }

  /** As {@link #at}, with zeros for whatever lies past the end of the array. */
  static long padded(byte[] bytes, int index) {
    return index <= bytes.length - Long.BYTES ? at(bytes, index) : tail(bytes, index);
  }

  /** As {@link #padded}, for the word that follows the one at this index. */
  static long after(byte[] bytes, int index) {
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
