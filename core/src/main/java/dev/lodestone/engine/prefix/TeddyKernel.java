package dev.lodestone.engine.prefix;

/** The vector loop of {@link Teddy}. */
public interface TeddyKernel {
  /** The positions tested in one step, and the entries of one table. */
  int LANES = 32;

  /**
   * Lists the steps, of those from {@code from} and below {@code until}, in which some position
   * passes. For the n-th of them, the bytes from {@code marks[n * LANES]} on receive the buckets
   * that pass at each position.
   *
   * @param offsets the four positions of a needle that have a table; the first is 0
   * @return the number of steps listed
   */
  int mark(
      byte[] tables, int[] offsets, byte[] text, int from, int until, int[] steps, byte[] marks);

  /**
   * The same, in steps of twice as many positions, of which every second is tested, from the step's
   * second on. The even lanes have those of its first half, and the odd lanes the others.
   */
  int markEverySecond(
      byte[] tables, int[] offsets, byte[] text, int from, int until, int[] steps, byte[] marks);
}
