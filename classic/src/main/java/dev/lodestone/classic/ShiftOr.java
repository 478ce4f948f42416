package dev.lodestone.classic;

import static java.util.stream.Collectors.joining;

import dev.lodestone.MatchListener;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/**
 * Baeza-Yates and Gonnet (1992). Bit i of the state is 0 while the pattern's first i + 1 symbols
 * match the text just read. A shift and an OR update 64 prefixes at once; every text symbol is read
 * exactly once.
 */
final class ShiftOr extends Kernel implements Rule {
  private final int words;

  /** For each symbol, {@code words} words with a 0 wherever the pattern has that symbol. */
  private final long[] masks;

  ShiftOr(byte[] pattern) {
    super(pattern);
    words = (m - 1) / Long.SIZE + 1;
    masks = new long[Symbols.COUNT * words];
    Arrays.fill(masks, -1L);
    for (int i = 0; i < m; i++) {
      masks[(pattern[i] & 0xFF) * words + i / Long.SIZE] &= ~(1L << i);
    }
  }

  @Override
  boolean scan(byte[] text, int from, int to, MatchListener listener, Tracer tracer) {
    if (to - from < m) {
      return true;
    }
    long whole = 1L << (m - 1);
    // The first word has a variable of its own, so that up to 64 symbols need no memory.
    long low = -1L;
    long[] high = new long[words - 1];
    Arrays.fill(high, -1L);
    for (int k = from; k < to; k++) {
      int j = Math.max(from, k - m + 1);
      int mask = (text[k] & 0xFF) * words;
      tracer.attempt(j);
      tracer.test(k - j, pattern[k - j] == text[k]);
      long carry = low >>> 63;
      low = (low << 1) | masks[mask];
      long top = low;
      for (int w = 0; w < high.length; w++) {
        top = (high[w] << 1) | carry | masks[mask + 1 + w];
        carry = high[w] >>> 63;
        high[w] = top;
      }
      if ((top & whole) == 0 && !listener.onMatch(j, j + m, 0)) {
        return false;
      }
      if (k - j == m - 1) {
        tracer.shift(this, low, 1);
      }
    }
    return true;
  }

  @Override
  List<Preprocessed> preprocessed() {
    return List.of(this);
  }

  @Override
  public Reason explain(long low, int shift) {
    String state = bits(Math.min(m, Long.SIZE), word -> low) + (words > 1 ? "..." : "");
    return new Reason(
        "bits", "The state is " + state + ", a 0 for each prefix that ends here; read on by 1.");
  }

  @Override
  public List<Trace.Table> tables(Usage usage) {
    List<List<String>> rows = new ArrayList<>();
    new Symbols(pattern, m)
        .stream()
            .forEach(
                symbol ->
                    rows.add(
                        List.of(
                            Symbols.show(symbol), bits(m, word -> masks[symbol * words + word]))));
    rows.add(List.of(Symbols.OTHER, "1".repeat(m)));
    return List.of(
        new Trace.Table(
            "masks",
            "A 0 wherever the pattern has the symbol, position 0 first.",
            List.of("symbol", "mask"),
            List.copyOf(rows)));
  }

  private static String bits(int count, IntToLongFunction word) {
    return IntStream.range(0, count)
        .mapToObj(i -> Long.toString((word.applyAsLong(i / Long.SIZE) >>> i) & 1))
        .collect(joining());
  }

  @Override
  public long bytes() {
    return (long) Long.BYTES * masks.length;
  }
}
