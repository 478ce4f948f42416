package dev.lodestone.engine;

/** Probes eight windows at once in a long. It needs no module and little warming up. */
final class WordKernel implements ProbeKernel {
  private static final long LOW_BITS = 0x7F * Words.ONES;

  @Override
  public int next(Probes probes, byte[] text, int from, int last) {
    int lastStep = last - (Long.BYTES - 1);
    if (from > lastStep) {
      for (int window = from; window <= last; window++) {
        if (probes.pass(text, window)) {
          return window;
        }
      }
      return -1;
    }
    for (int window = from; window < lastStep; window += Long.BYTES) {
      long passed = passed(probes, text, window);
      if (passed != 0) {
        return window + Long.numberOfTrailingZeros(passed) / 8;
      }
    }
    // The last step overlaps the one before it, where nothing passed.
    long passed = passed(probes, text, lastStep);
    return passed == 0 ? -1 : lastStep + Long.numberOfTrailingZeros(passed) / 8;
  }

  @Override
  public int count(Probes probes, byte[] text, int from, int last) {
    int count = 0;
    int window = from;
    for (; window < last - (Long.BYTES - 2); window += Long.BYTES) {
      count += Long.bitCount(passed(probes, text, window));
    }
    for (; window <= last; window++) {
      count += probes.pass(text, window) ? 1 : 0;
    }
    return count;
  }

  /** Returns a word with the top bit set in the byte of each window that passes. */
  private static long passed(Probes probes, byte[] text, int window) {
    long failed = failed(probes, 0, text, window) | failed(probes, 1, text, window);
    if (probes.count > 2) {
      failed |= failed(probes, 2, text, window) | failed(probes, 3, text, window);
    }
    if (probes.count > 4) {
      failed |= failed(probes, 4, text, window) | failed(probes, 5, text, window);
    }
    return ~(((failed & LOW_BITS) + LOW_BITS) | failed | LOW_BITS);
  }

  private static long failed(Probes probes, int i, byte[] text, int window) {
    return (Words.at(text, window + probes.offsets[i]) & probes.masks[i]) ^ probes.values[i];
  }

  @Override
  public int lanes() {
    return Long.BYTES;
  }

  @Override
  public String toString() {
    return "64-bit words";
  }
}
