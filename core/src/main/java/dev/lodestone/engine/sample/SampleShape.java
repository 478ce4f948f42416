package dev.lodestone.engine.sample;

/**
 * How a group of needles is sampled. Each seed region is cut into {@code seeds}, so that a match
 * has at most {@code errors} substitutions in one of them; the last seed may allow fewer. The text
 * is read {@code q} bytes at a time, every {@code stride} bytes, so that exactly one q-gram falls
 * at the first {@code stride} offsets of that seed.
 *
 * @param entries about how many q-grams the table will hold
 * @param passing about what share of the text's q-grams will pass the filter
 * @param cost the estimated cycles per byte of text
 */
public record SampleShape(
    int seeds, int errors, int q, int stride, double entries, double passing, double cost) {
  /** Two longs. */
  public static final int MAX_Q = 16;

  /** Returns the length of a seed. */
  int span() {
    return q + stride - 1;
  }

  @Override
  public String toString() {
    return "sampling "
        + q
        + (q == 1 ? " byte in " : " bytes in ")
        + "steps of "
        + stride
        + (seeds > 1 ? ", " + seeds + " seeds" : "")
        + (errors > 0 ? ", substitutions per seed: " + errors : "");
  }
}
