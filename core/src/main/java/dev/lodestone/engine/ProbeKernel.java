package dev.lodestone.engine;

/**
 * Tests probes at many windows at once. Windows run from {@code from} to {@code last}, inclusive.
 */
interface ProbeKernel {
  /** Returns the first window that passes every probe, or -1. */
  int next(Probes probes, byte[] text, int from, int last);

  /** Returns the number of windows that pass every probe. */
  int count(Probes probes, byte[] text, int from, int last);

  /** Returns how many windows one step tests. */
  int lanes();
}
