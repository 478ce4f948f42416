package dev.lodestone.engine;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * Samples a buffer or a string where it lies, so that only the surroundings of one long needle's
 * words have to be copied into an array. Every window holds one sample whole. A sample is two
 * words, of which the second is read only if the needle has the first.
 */
public final class Skipper {
  /** For shorter needles, copying everything is as fast (InputBenchmark). */
  public static final int MIN_LENGTH = 48;

  /** Shorter haystacks are copied in less time than the table takes to build. */
  public static final int MIN_HAYSTACK = 1 << 16;

  private static final int SAMPLE = 2 * Long.BYTES;

  /** Beyond this, the table fills up and the search waits on memory all the same. */
  private static final int MAX_STRIDE = 1024;

  private static final int SLOT_BITS = 15;
  private static final long MIX = 0x9E3779B97F4A7C15L;

  /** A slot's flags: some sample's first word hashes to it; some whole sample does. */
  private static final int FIRST = 1;

  private static final int BOTH = 2;

  private final byte[] slots = new byte[1 << SLOT_BITS];
  private final long mask;
  private final int stride;

  /** Takes the needle's bytes, or the low bytes of its chars. */
  public Skipper(byte[] needle, boolean ignoresCase) {
    this.mask = (ignoresCase ? 0xDF : 0xFF) * Words.ONES;
    this.stride = Math.min(needle.length - SAMPLE + 1, MAX_STRIDE);
    for (int at = 0; at < stride; at++) {
      long first = Words.at(needle, at);
      slots[slot(first)] |= FIRST;
      slots[slot(first, Words.at(needle, at + Long.BYTES))] |= BOTH;
    }
  }

  /**
   * Returns a window from {@code from} to {@code last + 1} before which there is no match. The
   * needle must fit the buffer at {@code last}, and the buffer be {@link ByteOrder#LITTLE_ENDIAN}.
   */
  public int skip(ByteBuffer text, int from, int last) {
    int step = stride;
    for (long window = from; window <= last; window += step) {
      int at = (int) window + step - 1;
      long first = text.getLong(at);
      if (hasFirst(first) && hasBoth(first, text.getLong(at + Long.BYTES))) {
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
    return (int) (((first & mask) * MIX) >>> (64 - SLOT_BITS));
  }

  private int slot(long first, long second) {
    return (int) ((((first & mask) * MIX + (second & mask)) * MIX) >>> (64 - SLOT_BITS));
  }
}
