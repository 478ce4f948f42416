package dev.lodestone.classic;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * With the first k symbols matched, the length of their longest proper border that is not followed
 * by the symbol that just failed, or -1. For ABAB and k from 0 it is -1 0 -1 0 2.
 */
final class Borders implements Rule {
  private static final String NAME = "border";

  private final int[] borders;

  Borders(byte[] pattern) {
    int m = pattern.length;
    borders = new int[m + 1];
    borders[0] = -1;
    int b = -1;
    for (int k = 1; k <= m; k++) {
      while (b >= 0 && pattern[b] != pattern[k - 1]) {
        b = borders[b];
      }
      b++;
      borders[k] = k < m && pattern[b] == pattern[k] ? borders[b] : b;
    }
  }

  int shift(int matched, Tracer tracer) {
    return tracer.shift(this, matched, matched - borders[matched]);
  }

  /** Returns how many leading symbols of the next window need no test. */
  int carried(int matched) {
    return Math.max(borders[matched], 0);
  }

  @Override
  public Reason explain(long matched, int shift) {
    return new Reason(
        NAME,
        "With "
            + matched
            + " matched, the border is "
            + borders[(int) matched]
            + ": shift "
            + shift
            + " and carry "
            + carried((int) matched)
            + ".",
        new Trace.Cell(NAME, "border", Long.toString(matched)));
  }

  @Override
  public List<Trace.Table> tables(Usage usage) {
    return List.of(
        new Trace.Table(
            NAME,
            "The shift is the number matched from the left minus its border.",
            Preprocessed.row("matched", IntStream.range(0, borders.length).boxed()),
            List.of(Preprocessed.row("border", Arrays.stream(borders).boxed()))));
  }

  @Override
  public long bytes() {
    return (long) Integer.BYTES * borders.length;
  }
}
