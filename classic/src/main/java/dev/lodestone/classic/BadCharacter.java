package dev.lodestone.classic;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Boyer and Moore's first rule: after a mismatch at i, shift by i minus the last index of the
 * text's symbol in the pattern. It may be negative. For FOXTROT the indices are F 0, O 5, R 4, T 6,
 * X 2.
 */
final class BadCharacter implements Rule {
  private static final String NAME = "bad character";

  private final byte[] pattern;
  private final int[] last = new int[Symbols.COUNT];

  BadCharacter(byte[] pattern) {
    this.pattern = pattern;
    Arrays.fill(last, -1);
    for (int i = 0; i < pattern.length; i++) {
      last[pattern[i] & 0xFF] = i;
    }
  }

  int of(byte symbol, int i, Tracer tracer) {
    return tracer.shift(this, symbol & 0xFF, i - last[symbol & 0xFF]);
  }

  @Override
  public Reason explain(long key, int shift) {
    String symbol = Symbols.show((int) key);
    int index = last[(int) key];
    String found = index < 0 ? "is not in the pattern" : "is last in the pattern at " + index;
    return new Reason(
            NAME,
            "The bad character "
                + symbol
                + " at "
                + (shift + index)
                + " "
                + found
                + ", which gives "
                + shift
                + ".",
            new Trace.Cell(NAME, "last index", index < 0 ? Symbols.OTHER : symbol))
        .lookingUp(shift + index);
  }

  @Override
  public List<Trace.Table> tables(Usage usage) {
    Symbols symbols = new Symbols(pattern, pattern.length);
    IntStream values =
        IntStream.concat(symbols.stream().map(symbol -> last[symbol]), IntStream.of(-1));
    return List.of(
        new Trace.Table(
            NAME,
            "The shift is the position of the mismatch minus this index.",
            Preprocessed.row("symbol", symbols.headings()),
            List.of(Preprocessed.row("last index", values.boxed()))));
  }

  @Override
  public long bytes() {
    return (long) Integer.BYTES * last.length;
  }
}
