package dev.lodestone.engine;

/**
 * Tests probes at many windows at once. Windows run from {@code from} to {@code last}, inclusive.
 */
interface ProbeKernel {
  /**
   * Returns the first window that passes every probe, or -1. Where the probes are {@link
   * Probes#alike}, it may stop sooner, at one that passes under their shared mask.
   */
  int next(Probes probes, byte[] text, int from, int last);

  /** As {@link #next}, in a short range and with {@link Probes#SOME} probes at most. */
  default int nextNearby(Probes probes, byte[] text, int from, int last) {
    return WordKernel.INSTANCE.next(probes, text, from, last);
  }

  /** Returns the number of windows that pass every probe, of {@link Probes#SOME} at most. */
  int count(Probes probes, byte[] text, int from, int last);

  /** Returns a filter for one search, by one thread, that asks for ever later windows. */
  default Filter open(Probes probes) {
    return probes;
  }

  /** Returns how many windows are tested in the time of one vector step. */
  int lanes();

  /** Returns the stride at which sampling is as fast as three probes (NeedleBenchmark). */
  int breakEvenStride();
}
