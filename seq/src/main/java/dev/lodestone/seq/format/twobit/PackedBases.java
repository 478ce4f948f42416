package dev.lodestone.seq.format.twobit;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Unpacks bytes of four bases each. The first base is in the highest two bits. */
final class PackedBases {
  static final int PER_BYTE = 4;

  private static final VarHandle WORD =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final VarHandle HALF_WORD =
      MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);

  private static final long LOWER_CASE = 0x2020202020202020L;

  /** For a byte, its four letters, the first in the low byte. */
  private static final int[] LETTERS = new int[256];

  static {
    for (int b = 0; b < 256; b++) {
      for (int i = 0; i < 4; i++) {
        LETTERS[b] |= "TCAG".charAt((b >> (6 - 2 * i)) & 3) << (8 * i);
      }
    }
  }

  /** Short calls are compiled long before one long loop would be. */
  private static final int STEP = 512;

  private PackedBases() {}

  /** Writes four letters for each of {@code count} bytes. */
  static void unpack(byte[] in, int from, int count, byte[] out, int at) {
    for (int done = 0; done < count; done += STEP) {
      unpackStep(in, from + done, Math.min(STEP, count - done), out, at + 4 * done);
    }
  }

  private static void unpackStep(byte[] in, int from, int count, byte[] out, int at) {
    for (int i = 0; i < count; i++) {
      HALF_WORD.set(out, at + 4 * i, LETTERS[in[from + i] & 0xFF]);
    }
  }

  static void lower(byte[] letters, int from, int to) {
    if (to - from < Long.BYTES) {
      for (int at = from; at < to; at++) {
        letters[at] |= 0x20;
      }
      return;
    }
    // The last word may overlap the one before, which spares a second loop of uneven length.
    int last = to - Long.BYTES;
    long end = (long) WORD.get(letters, last) | LOWER_CASE;
    for (int at = from; at < last; at += Long.BYTES) {
      WORD.set(letters, at, (long) WORD.get(letters, at) | LOWER_CASE);
    }
    WORD.set(letters, last, end);
  }
}
