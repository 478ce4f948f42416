package dev.lodestone.classic;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * With the last k symbols matched, the least shift that agrees with those it still covers and puts
 * a different symbol at the mismatch. With all m matched it is the pattern's period. For FOXTROT
 * and k from 0 it is 1 3 7 7 7 7 7 7.
 */
final class GoodSuffix implements Rule {
  private static final String NAME = "good suffix";

  private final int[] shifts;

  GoodSuffix(byte[] pattern) {
    int m = pattern.length;
    int[] agreed = agreementFromTheRight(pattern);
    shifts = new int[m + 1];
    // A period agrees with everything, and serves each k whose mismatch it no longer covers.
    int period = m;
    for (int k = 0; k <= m; k++) {
      if (k > 0 && k < m && agreed[m - k] == k) {
        period = m - k;
      }
      shifts[k] = period;
    }
    // A shift that agrees for exactly k symbols differs at the mismatch. The least is set last.
    for (int d = m - 1; d >= 1; d--) {
      shifts[agreed[d]] = d;
    }
  }

  /** For each d, how many symbols agree from the right end when the pattern is moved by d. */
  private static int[] agreementFromTheRight(byte[] pattern) {
    int m = pattern.length;
    int[] agreed = new int[m];
    int furthest = 0; // the d whose agreement has reached furthest left
    for (int d = 1; d < m; d++) {
      int reach = furthest + agreed[furthest];
      int k = d < reach ? Math.min(reach - d, agreed[d - furthest]) : 0;
      while (d + k < m && pattern[m - 1 - k] == pattern[m - 1 - d - k]) {
        k++;
      }
      agreed[d] = k;
      if (d + k > reach) {
        furthest = d;
      }
    }
    return agreed;
  }

  int of(int matched, Tracer tracer) {
    return tracer.shift(this, matched, shifts[matched]);
  }

  @Override
  public Reason explain(long matched, int shift) {
    return new Reason(
        NAME,
        "With " + matched + " matched, the good suffix gives " + shift + ".",
        new Trace.Cell(NAME, "shift", Long.toString(matched)));
  }

  @Override
  public List<Trace.Table> tables(Usage usage) {
    return List.of(
        new Trace.Table(
            NAME,
            "The shift for the number of symbols matched from the right.",
            Preprocessed.row("matched", IntStream.range(0, shifts.length).boxed()),
            List.of(Preprocessed.row("shift", Arrays.stream(shifts).boxed()))));
  }

  @Override
  public long bytes() {
    return (long) Integer.BYTES * shifts.length;
  }
}
