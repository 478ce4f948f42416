package dev.lodestone.classic;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * ES[i] sums, over the whole alphabet, the distance from i back to each symbol's latest occurrence
 * in the pattern, an unseen symbol standing at -1. For GCAGTCAG over four letters it is 3 5 6 7 6 6
 * 6 6.
 */
final class ExpectedShifts implements Preprocessed {
  private final int alphabetSize;
  private final long[] sums;

  ExpectedShifts(byte[] pattern, int alphabetSize) {
    this.alphabetSize = alphabetSize;
    sums = new long[pattern.length];
    int[] previous = new int[Symbols.COUNT];
    Arrays.fill(previous, -1);
    long sum = 0;
    for (int i = 0; i < pattern.length; i++) {
      sum += alphabetSize - (i - previous[pattern[i] & 0xFF]);
      sums[i] = sum;
      previous[pattern[i] & 0xFF] = i;
    }
  }

  /** The paper's equation takes the first maximum, and its pseudocode the last. */
  int firstMaximum() {
    int best = 0;
    for (int i = 1; i < sums.length; i++) {
      if (sums[i] > sums[best]) {
        best = i;
      }
    }
    return best;
  }

  @Override
  public List<Trace.Table> tables(Usage usage) {
    return List.of(
        new Trace.Table(
            "expected shift",
            "Summed over "
                + alphabetSize
                + " symbols. The first maximum is at position "
                + firstMaximum()
                + ".",
            Preprocessed.row("position", IntStream.range(0, sums.length).boxed()),
            List.of(Preprocessed.row("ES", Arrays.stream(sums).boxed()))));
  }

  @Override
  public long bytes() {
    return (long) Long.BYTES * sums.length;
  }
}
