package dev.lodestone.engine;

/** A quick way past the windows where one needle cannot match. */
interface Filter {
  /**
   * Returns the first window from {@code from} to {@code last}, inclusive, that may hold the
   * needle, or -1. The needle must fit the array at {@code last}.
   */
  int next(byte[] text, int from, int last);
}
