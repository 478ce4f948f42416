package dev.lodestone.classic;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The shift that brings a text symbol under its last occurrence in the pattern's first {@code
 * reach} symbols, or past them all. The symbol is the one at offset {@code reach} of the window.
 *
 * <p>Sunday's table has a reach of m and Horspool's of m - 1. For KAPRKQL, Sunday's is A 6, K 3, L
 * 1, P 5, Q 2, R 4, and 8 for any other symbol.
 */
final class SymbolShift implements Rule {
  private final String name;
  private final String where;
  private final byte[] pattern;
  private final int reach;
  private final int[] shifts = new int[Symbols.COUNT];

  SymbolShift(String name, String where, byte[] pattern, int reach) {
    this.name = name;
    this.where = where;
    this.pattern = pattern;
    this.reach = reach;
    Arrays.fill(shifts, reach + 1);
    for (int i = 0; i < reach; i++) {
      shifts[pattern[i] & 0xFF] = reach - i;
    }
  }

  static SymbolShift sunday(byte[] pattern) {
    return new SymbolShift("Sunday", "after the window", pattern, pattern.length);
  }

  static SymbolShift horspool(byte[] pattern) {
    return new SymbolShift("Horspool", "at the window's end", pattern, pattern.length - 1);
  }

  int of(byte symbol, Tracer tracer) {
    return tracer.shift(this, symbol & 0xFF, shifts[symbol & 0xFF]);
  }

  /** Looks up {@code text[index]}. The last window has no symbol after it: any shift ends it. */
  int at(byte[] text, int index, int to, Tracer tracer) {
    return index < to ? of(text[index], tracer) : 1;
  }

  @Override
  public Reason explain(long symbol, int shift) {
    return new Reason(
            name,
            "The symbol "
                + where
                + " is "
                + Symbols.show((int) symbol)
                + ": the "
                + name
                + " table gives "
                + shift
                + ".",
            new Trace.Cell(
                name, "shift", shift > reach ? Symbols.OTHER : Symbols.show((int) symbol)))
        .lookingUp(reach);
  }

  @Override
  public List<Trace.Table> tables(Usage usage) {
    Symbols symbols = new Symbols(pattern, reach);
    IntStream values =
        IntStream.concat(symbols.stream().map(symbol -> shifts[symbol]), IntStream.of(reach + 1));
    return List.of(
        new Trace.Table(
            name,
            "The shift for the text symbol " + where + ".",
            Preprocessed.row("symbol", symbols.headings()),
            List.of(Preprocessed.row("shift", values.boxed()))));
  }

  @Override
  public long bytes() {
    return (long) Integer.BYTES * shifts.length;
  }
}
