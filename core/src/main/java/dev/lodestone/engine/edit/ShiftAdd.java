package dev.lodestone.engine.edit;

import java.util.Arrays;

/**
 * Counts mismatches by shift-add (Baeza-Yates and Gonnet, CACM 35, 1992). Each position of the core
 * has a counter for the window that has come so far. The counters are sliced: one word holds one
 * binary digit of 64 of them. They start so high that they overflow just past the limit.
 */
final class ShiftAdd implements EndScanner {
  private final int digits;
  private final int initial;

  /** For each 64 positions: the digits from the lowest, then the counters that have overflowed. */
  private long[] slices = {};

  ShiftAdd(int limit) {
    digits = Integer.SIZE - Integer.numberOfLeadingZeros(limit);
    initial = (1 << digits) - 1 - limit;
  }

  @Override
  public void scan(CoreMasks core, byte[] text, int from, int to, int step, Ends ends) {
    int words = core.words;
    int stride = digits + 1;
    // A block in front holds the counter that enters at position 0.
    if (slices.length < (words + 1) * stride) {
      slices = new long[(words + 1) * stride];
    }
    long[] state = slices;
    Arrays.fill(state, 0, (words + 1) * stride, -1);
    for (int digit = 0; digit <= digits; digit++) {
      state[digit] = (long) (initial >>> digit) << 63;
    }
    int last = words * stride;
    int lastPosition = core.length - 1;
    // All counters in the blocks after this one have overflowed.
    int active = 1;
    for (int left = to - from, at = step > 0 ? from : to - 1; left > 0; left--, at += step) {
      int masks = (core.kindOf[text[at] & 0xFF] & 0xFF) * words - 1;
      if (active < words && state[active * stride + digits] >= 0) {
        active++;
      }
      for (int block = active; block > 0; block--) {
        long carry = ~core.bits[masks + block];
        int slice = block * stride;
        for (int end = slice + digits; slice < end; slice++) {
          long shifted = state[slice] << 1 | state[slice - stride] >>> 63;
          state[slice] = shifted ^ carry;
          carry &= shifted;
        }
        state[slice] = state[slice] << 1 | state[slice - stride] >>> 63 | carry;
      }
      if (active > 1 && state[active * stride + digits] == -1) {
        active--;
      }
      if ((state[last + digits] >>> lastPosition & 1) == 0) {
        ends.onEnd(step > 0 ? at + 1 : at, counter(last, lastPosition) - initial);
      }
    }
  }

  private int counter(int block, int position) {
    int value = 0;
    for (int digit = 0; digit < digits; digit++) {
      value |= (int) (slices[block + digit] >>> position & 1) << digit;
    }
    return value;
  }
}
