package dev.lodestone.engine.probe;

import static dev.lodestone.engine.Swar.ONES;
import static dev.lodestone.engine.Swar.TOPS;

import dev.lodestone.engine.Swar;

/**
 * Probes eight windows at once in a long. It needs no vectors, and finishes the ranges of those.
 */
final class SwarKernel implements ProbeKernel {
  static final SwarKernel INSTANCE = new SwarKernel();

  private SwarKernel() {}

  @Override
  public int next(Probes probes, byte[] text, int from, int last) {
    int lastStep = last - (Long.BYTES - 1);
    if (from > lastStep) {
      return nextOneByOne(probes, text, from, last);
    }
    int found = first(probes, text, from, lastStep);
    // The last step overlaps the one before it, where nothing passed.
    return found >= 0 ? found : firstInStep(passed(probes, text, lastStep), lastStep);
  }

  @Override
  public int nextNearby(Probes probes, byte[] text, int from, int last) {
    return next(probes, text, from, last);
  }

  private static int nextOneByOne(Probes probes, byte[] text, int from, int last) {
    for (int at = from; at <= last; at++) {
      if (passes(probes, text, at)) {
        return at;
      }
    }
    return -1;
  }

  private static int firstInStep(long passed, int at) {
    return passed == 0 ? -1 : at + (Long.numberOfTrailingZeros(passed) >> 3);
  }

  /** Steps from {@code from} while below {@code end}. Returns the first window to pass, or -1. */
  private static int first(Probes probes, byte[] text, int from, int end) {
    if (!probes.alike) {
      return firstOfUnlike(probes, text, from, end);
    }
    if (probes.count <= 2) {
      return firstOfTwo(probes, text, from, end);
    }
    return probes.count == 3
        ? firstOfThree(probes, text, from, end)
        : firstOfSix(probes, text, from, end);
  }

  // A loop for each number of probes, as each probe costs a fifth of the speed. They leave out the
  // top bit of each byte: subtracting ONES then sets it first in the lowest byte that is zero.
  private static int firstOfTwo(Probes probes, byte[] text, int from, int end) {
    int a = probes.a.offset;
    int b = probes.b.offset;
    long aValue = probes.a.values;
    long bValue = probes.b.values;
    long mask = (probes.sharedMask & 0x7F) * ONES;
    for (int at = from; at < end; at += Long.BYTES) {
      long failed = (Swar.at(text, at + a) ^ aValue) | (Swar.at(text, at + b) ^ bValue);
      long passed = ((failed & mask) - ONES) & TOPS;
      if (passed != 0) {
        return firstInStep(passed, at);
      }
    }
    return -1;
  }

  private static int firstOfThree(Probes probes, byte[] text, int from, int end) {
    int a = probes.a.offset;
    int b = probes.b.offset;
    int c = probes.c.offset;
    long aValue = probes.a.values;
    long bValue = probes.b.values;
    long cValue = probes.c.values;
    long mask = (probes.sharedMask & 0x7F) * ONES;
    for (int at = from; at < end; at += Long.BYTES) {
      long failed =
          (Swar.at(text, at + a) ^ aValue)
              | (Swar.at(text, at + b) ^ bValue)
              | (Swar.at(text, at + c) ^ cValue);
      long passed = ((failed & mask) - ONES) & TOPS;
      if (passed != 0) {
        return firstInStep(passed, at);
      }
    }
    return -1;
  }

  private static int firstOfSix(Probes probes, byte[] text, int from, int end) {
    int a = probes.a.offset;
    int b = probes.b.offset;
    int c = probes.c.offset;
    int d = probes.d.offset;
    int e = probes.e.offset;
    int f = probes.f.offset;
    long aValue = probes.a.values;
    long bValue = probes.b.values;
    long cValue = probes.c.values;
    long dValue = probes.d.values;
    long eValue = probes.e.values;
    long fValue = probes.f.values;
    long mask = (probes.sharedMask & 0x7F) * ONES;
    for (int at = from; at < end; at += Long.BYTES) {
      long failed =
          (Swar.at(text, at + a) ^ aValue)
              | (Swar.at(text, at + b) ^ bValue)
              | (Swar.at(text, at + c) ^ cValue)
              | (Swar.at(text, at + d) ^ dValue)
              | (Swar.at(text, at + e) ^ eValue)
              | (Swar.at(text, at + f) ^ fValue);
      long passed = ((failed & mask) - ONES) & TOPS;
      if (passed != 0) {
        return firstInStep(passed, at);
      }
    }
    return -1;
  }

  private static int firstOfUnlike(Probes probes, byte[] text, int from, int end) {
    for (int at = from; at < end; at += Long.BYTES) {
      long passed = passed(probes, text, at);
      if (passed != 0) {
        return firstInStep(passed, at);
      }
    }
    return -1;
  }

  @Override
  public int count(Probes probes, byte[] text, int from, int last) {
    int end = from + (Math.max(0, last - from + 1) & -Long.BYTES);
    int count =
        probes.count <= Probes.SOME
            ? countOfFour(probes, text, from, end)
            : countOfEight(probes, text, from, end);
    for (int at = end; at <= last; at++) {
      count += passes(probes, text, at) ? 1 : 0;
    }
    return count;
  }

  private static int countOfFour(Probes probes, byte[] text, int from, int end) {
    int a = probes.a.offset;
    int b = probes.b.offset;
    int c = probes.c.offset;
    int d = probes.d.offset;
    long aValue = probes.a.values;
    long bValue = probes.b.values;
    long cValue = probes.c.values;
    long dValue = probes.d.values;
    long mask = (probes.sharedMask & 0xFF) * ONES;
    int count = 0;
    for (int at = from; at < end; at += Long.BYTES) {
      long failed =
          (Swar.at(text, at + a) ^ aValue)
              | (Swar.at(text, at + b) ^ bValue)
              | (Swar.at(text, at + c) ^ cValue)
              | (Swar.at(text, at + d) ^ dValue);
      count += Long.bitCount(Swar.zeros(failed & mask));
    }
    return count;
  }

  private static int countOfEight(Probes probes, byte[] text, int from, int end) {
    int count = 0;
    for (int at = from; at < end; at += Long.BYTES) {
      count += Long.bitCount(passed(probes, text, at));
    }
    return count;
  }

  /** Returns a word with the top bit set in the byte of each window that passes. */
  private static long passed(Probes probes, byte[] text, int at) {
    long failed =
        probes.a.failures(text, at)
            | probes.b.failures(text, at)
            | probes.c.failures(text, at)
            | probes.d.failures(text, at);
    if (probes.count > Probes.SOME) {
      failed |= probes.e.failures(text, at) | probes.f.failures(text, at);
    }
    if (probes.count > Probes.MAX) {
      failed |= probes.g.failures(text, at) | probes.h.failures(text, at);
    }
    return Swar.zeros(failed);
  }

  private static boolean passes(Probes probes, byte[] text, int at) {
    return probes.a.passes(text, at)
        && probes.b.passes(text, at)
        && probes.c.passes(text, at)
        && probes.d.passes(text, at)
        && probes.e.passes(text, at)
        && probes.f.passes(text, at)
        && probes.g.passes(text, at)
        && probes.h.passes(text, at);
  }

  @Override
  public int lanes() {
    return Long.BYTES;
  }

  @Override
  public int fewestProbes() {
    return 2;
  }

  @Override
  public int breakEvenStride() {
    return 9;
  }

  @Override
  public String toString() {
    return "64-bit words";
  }
}
