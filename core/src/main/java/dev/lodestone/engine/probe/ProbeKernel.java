package dev.lodestone.engine.probe;

/**
 * Tests probes at many windows at once. Windows run from {@code from} to {@code last}, inclusive,
 * and the needle must fit the array at {@code last}.
 */
public interface ProbeKernel {
  /**
   * Returns a window before which none passes every probe, or -1 if none does. It may be one that
   * passes only nearly, so the caller verifies it.
   */
  int next(Probes probes, byte[] text, int from, int last);

  /** As {@link #next}, in a short range and with {@link Probes#SOME} probes at most. */
  int nextNearby(Probes probes, byte[] text, int from, int last);

  /** Returns the number of windows that pass, for probes that are {@link Probes#decisive}. */
  int count(Probes probes, byte[] text, int from, int last);

  /** Returns how many windows are tested in one step. */
  int lanes();

  /** Returns the least number of probes worth testing: fewer would be no faster. */
  int fewestProbes();

  /** Returns the stride from which sampling is faster than three probes (bench/run fresh). */
  int breakEvenStride();
}
