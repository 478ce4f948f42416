package dev.lodestone.engine.sample;

import dev.lodestone.engine.Swar;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * Samples a buffer or a string where it lies, so that only the surroundings of one long needle's
 * words have to be copied into an array. Every window holds one sample whole. A sample is two
 * words, of which the second is read only if the needle has the first.
 */
public final class InPlaceSampler {
  /** For shorter needles, copying everything is as fast (bench/run inputs). */
  public static final int MIN_LENGTH = 96;

  /** Shorter haystacks are copied in less time than the table takes to build. */
  public static final int MIN_HAYSTACK = 1 << 16;

  private static final int SAMPLE = 2 * Long.BYTES;

  /** Beyond this, the table fills up and the search waits on memory all the same. */
  private static final int MAX_STRIDE = 1024;

  private static final int SLOT_BITS = 15;

  /** A slot's flags: some sample's first word hashes to it; some whole sample does. */
  private static final int FIRST = 1;

  private static final int BOTH = 2;

  private static final VarHandle LONGS =
      MethodHandles.byteBufferViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private final byte[] slots = new byte[1 << SLOT_BITS];
  private final long mask;
  private final int stride;

  /** Takes the needle's bytes, or the low bytes of its chars. */
  public InPlaceSampler(byte[] needle, boolean ignoresCase) {
    this.mask = (ignoresCase ? 0xDF : 0xFF) * Swar.ONES;
    this.stride = Math.min(needle.length - SAMPLE + 1, MAX_STRIDE);
    for (int at = 0; at < stride; at++) {
      long first = Swar.at(needle, at);
      slots[slot(first)] |= FIRST;
      slots[slot(first, Swar.at(needle, at + Long.BYTES))] |= BOTH;
    }
  }

  /**
   * Returns a window from {@code from} to {@code last + 1} before which there is no match. The
   * needle must fit the buffer at {@code last}.
   */
  public int skip(ByteBuffer text, int from, int last) {
    int step = stride;
    for (long window = from; window <= last; window += step) {
      int at = (int) window + step - 1;
      long first = (long) LONGS.get(text, at);
      if (hasFirst(first) && hasBoth(first, (long) LONGS.get(text, at + Long.BYTES))) {
        return (int) window;
      }
    }
    return Math.max(from, last + 1);
  }

  /** The same for a string. It is written out, so that neither loop slows the other. */
  public int skip(String text, int from, int last) {
    int step = stride;
    for (long window = from; window <= last; window += step) {
      int at = (int) window + step - 1;
      long first = lowBytes(text, at);
      if (hasFirst(first) && hasBoth(first, lowBytes(text, at + Long.BYTES))) {
        return (int) window;
      }
    }
    return Math.max(from, last + 1);
  }

  private static long lowBytes(String text, int at) {
    long word = 0;
    for (int i = 0; i < Long.BYTES; i++) {
      word |= (text.charAt(at + i) & 0xFFL) << (8 * i);
    }
    return word;
  }

  private boolean hasFirst(long first) {
    return (slots[slot(first)] & FIRST) != 0;
  }

  private boolean hasBoth(long first, long second) {
    return (slots[slot(first, second)] & BOTH) != 0;
  }

  private int slot(long first) {
    return (int) (((first & mask) * Swar.MIX) >>> (64 - SLOT_BITS));
  }

  private int slot(long first, long second) {
    return (int) ((((first & mask) * Swar.MIX + (second & mask)) * Swar.MIX) >>> (64 - SLOT_BITS));
  }
}
