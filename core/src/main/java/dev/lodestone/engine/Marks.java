package dev.lodestone.engine;

/**
 * A filter notes each sample's outcome in a byte of its own, and lists those that passed
 * afterwards. Appending to a list at once would make each sample wait for the one before (bench/run
 * sets).
 */
public final class Marks {
  /** An array of marks needs this many bytes after the last. */
  public static final int SPARE = Long.SIZE;

  private Marks() {}

  /**
   * Lists {@code from + i * stride} for each of the first marks that is 1 and not 0, and returns
   * how many those are.
   */
  public static int list(byte[] marks, int samples, int from, int stride, int[] places) {
    int count = 0;
    for (int sample = 0; sample < samples; sample += Long.SIZE) {
      long passed = 0;
      for (int i = 0; i < Long.SIZE; i += Long.BYTES) {
        passed |= Swar.collectTops((Swar.at(marks, sample + i) << 7) & Swar.TOPS) << i;
      }
      passed &= -1L >>> Math.max(0, sample + Long.SIZE - samples);
      for (; passed != 0; passed &= passed - 1) {
        places[count++] = from + (sample + Long.numberOfTrailingZeros(passed)) * stride;
      }
    }
    return count;
  }
}
