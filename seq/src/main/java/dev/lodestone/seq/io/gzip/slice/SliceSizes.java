package dev.lodestone.seq.io.gzip.slice;

/**
 * The sizes, in bytes, that steer the slicing. Tests make them tiny, so that small inputs meet
 * every case.
 *
 * @param ahead how much compressed data is at hand when a slice is chosen
 * @param text the text to aim for in one slice; there is room for twice as much
 * @param maxText the room once a few blocks alone have proved to need more
 * @param allowance the {@link WorkBudget} to begin with
 */
public record SliceSizes(int ahead, int text, int maxText, long allowance) {
  /**
   * With 4 MB of text in a slice, the search for its end costs a few percent. One block of a long
   * run, such as a gap in an assembly, can inflate to 8 MB. The allowance pays for such a gap at
   * the start of a file.
   */
  public static final SliceSizes DEFAULT =
      new SliceSizes(
          2 << 20,
          4 << 20,
          (int) Math.min(32 << 20, Runtime.getRuntime().maxMemory() / 16),
          4 << 20);
}
