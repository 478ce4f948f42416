package dev.lodestone.engine;

/** Probes eight windows at once in a long. The wider kernels leave short ranges to it. */
final class WordKernel implements ProbeKernel {
  static final WordKernel INSTANCE = new WordKernel();

  private WordKernel() {}

  @Override
  public int next(Probes probes, byte[] text, int from, int last) {
    int lastStep = last - (Long.BYTES - 1);
    if (from > lastStep) {
      for (int window = from; window <= last; window++) {
        if (passes(probes, text, window)) {
          return window;
        }
      }
      return -1;
    }
    // The last step overlaps the one before it, where nothing passed.
    for (int window = from; ; window = Math.min(window + Long.BYTES, lastStep)) {
      long passed = passed(probes, text, window);
      if (passed != 0) {
        return window + (Long.numberOfTrailingZeros(passed) >> 3);
      }
      if (window == lastStep) {
        return -1;
      }
    }
  }

  @Override
  public int count(Probes probes, byte[] text, int from, int last) {
    int count = 0;
    int window = from;
    for (; window < last - (Long.BYTES - 2); window += Long.BYTES) {
      count += Long.bitCount(passed(probes, text, window));
    }
    for (; window <= last; window++) {
      count += passes(probes, text, window) ? 1 : 0;
    }
    return count;
  }

  /** Returns a word with the top bit set in the byte of each window that passes. */
  private static long passed(Probes probes, byte[] text, int window) {
    long failed =
        failed(probes.a, text, window)
            | failed(probes.b, text, window)
            | failed(probes.c, text, window)
            | failed(probes.d, text, window);
    if (probes.count > Probes.SOME) {
      failed |= failed(probes.e, text, window) | failed(probes.f, text, window);
    }

    return Words.zeros(failed);
  }

  private static long failed(Probe probe, byte[] text, int window) {
    return probe.failures(Words.at(text, window + probe.offset));
  }

  private static boolean passes(Probes probes, byte[] text, int window) {
    return passes(probes.a, text, window)
        && passes(probes.b, text, window)
        && passes(probes.c, text, window)
        && passes(probes.d, text, window)
        && passes(probes.e, text, window)
        && passes(probes.f, text, window);
  }

  private static boolean passes(Probe probe, byte[] text, int window) {
    return (text[window + probe.offset] & probe.mask) == probe.value;
  }

  @Override
  public int lanes() {
    return 4;
  }

  @Override
  public int breakEvenStride() {
    return 2;
  }

  @Override
  public String toString() {
    return "64-bit words";
  }
}
