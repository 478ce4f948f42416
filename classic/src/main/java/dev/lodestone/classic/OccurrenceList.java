package dev.lodestone.classic;

import dev.lodestone.MatchListener;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Mansi and Odeh (2009), "On Improving the Naive String Matching Algorithm". A filter pass lists
 * the windows that match at one, two or three probe positions, and only those are attempted. The
 * paper lists the whole text at once; a block at a time gives the same attempts in constant memory.
 * At least n - m + 1 filter tests; at worst O(mn) comparisons.
 */
final class OccurrenceList extends Kernel implements Rule {
  /** Windows filtered at a time: the list and its text stay in the first-level cache. */
  private static final int BLOCK = 2048;

  private final int[] probes;
  private final int[] rest;

  /** Takes up to three probes, of which the first is 0; those that coincide are made once. */
  OccurrenceList(byte[] pattern, int... positions) {
    super(pattern);
    probes = Arrays.stream(positions).distinct().toArray();
    rest =
        IntStream.range(0, m)
            .filter(i -> Arrays.stream(positions).noneMatch(p -> p == i))
            .toArray();
  }

  @Override
  boolean scan(byte[] text, int from, int to, MatchListener listener, Tracer tracer) {
    int end = to - m + 1;
    int[] list = new int[Math.max(0, Math.min(BLOCK, end - from))];
    for (int block = from; block < end; block += Math.min(BLOCK, end - block)) {
      int listed = filter(text, block, block + Math.min(BLOCK, end - block), list, tracer);
      for (int k = 0; k < listed; k++) {
        int j = list[k];
        tracer.attempt(j);
        if (restMatches(text, j, tracer) && !listener.onMatch(j, j + m, 0)) {
          return false;
        }
        tracer.shift(this, j, 0);
      }
    }
    return true;
  }

  private int filter(byte[] text, int from, int to, int[] list, Tracer tracer) {
    int count = probes.length;
    int second = probes[Math.min(1, count - 1)];
    int third = probes[count - 1];
    int listed = 0;
    for (int j = from; j < to; j++) {
      if (tracer.filter(pattern[0] == text[j])
          && (count < 2 || tracer.filter(pattern[second] == text[j + second]))
          && (count < 3 || tracer.filter(pattern[third] == text[j + third]))) {
        list[listed++] = j;
      }
    }
    return listed;
  }

  private boolean restMatches(byte[] text, int j, Tracer tracer) {
    tracer.known(probes);
    for (int i : rest) {
      if (!tracer.test(i, pattern[i] == text[j + i])) {
        return false;
      }
    }
    return true;
  }

  @Override
  List<Preprocessed> preprocessed() {
    return List.of(this);
  }

  @Override
  public Reason explain(long window, int shift) {
    return new Reason("list", "Go to the next window on the filter's list, if there is one.");
  }

  @Override
  public List<Trace.Table> tables(Usage usage) {
    return List.of(
        new Trace.Table(
            "probes",
            "The filter lists each window that matches at these positions.",
            Preprocessed.row("position", Arrays.stream(probes).boxed()),
            List.of(
                Preprocessed.row(
                    "symbol",
                    Arrays.stream(probes).mapToObj(i -> Symbols.show(pattern[i] & 0xFF))))));
  }

  @Override
  public long bytes() {
    return (long) Integer.BYTES * (BLOCK + m);
  }
}
