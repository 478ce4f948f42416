package dev.lodestone.classic;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The Berry-Ravindran shift, for the two symbols a and b after the window. It is the least that
 * applies: 1 if the pattern ends in a; m - i if ab stands at i; m + 1 if the pattern begins with b;
 * otherwise m + 2.
 */
final class PairShift implements Rule {
  private static final String NAME = "pair";

  /** Stands for a b beyond the text, which equals nothing. */
  private static final int NOTHING = Symbols.COUNT;

  private static final int WIDTH = Symbols.COUNT + 1;

  private final int m;
  private final Symbols symbols;

  /** Where the row of each a begins. Symbols absent from the pattern share the last row. */
  private final int[] rows = new int[Symbols.COUNT];

  private final int[] shifts;

  PairShift(byte[] pattern) {
    m = pattern.length;
    symbols = new Symbols(pattern, m);
    int absent = symbols.size() * WIDTH;
    Arrays.setAll(rows, a -> symbols.column(a) * WIDTH);
    shifts = new int[absent + WIDTH];
    Arrays.fill(shifts, m + 2);
    for (int row = 0; row <= absent; row += WIDTH) {
      shifts[row + (pattern[0] & 0xFF)] = m + 1;
    }
    for (int i = 0; i < m - 1; i++) {
      shifts[rows[pattern[i] & 0xFF] + (pattern[i + 1] & 0xFF)] = m - i;
    }
    int lastRow = rows[pattern[m - 1] & 0xFF];
    Arrays.fill(shifts, lastRow, lastRow + WIDTH, 1);
  }

  /** Looks up the pair at {@code index}. The last window has none: any shift ends it. */
  int at(byte[] text, int index, int to, Tracer tracer) {
    if (index >= to) {
      return 1;
    }
    int a = text[index] & 0xFF;
    int b = index + 1 < to ? text[index + 1] & 0xFF : NOTHING;
    return tracer.shift(this, (long) a * WIDTH + b, shifts[rows[a] + b]);
  }

  @Override
  public Reason explain(long key, int shift) {
    int a = (int) key / WIDTH;
    int b = (int) key % WIDTH;
    String second = b == NOTHING ? "the end" : Symbols.show(b);
    Reason reason =
        new Reason(
            NAME,
            "After the window come "
                + Symbols.show(a)
                + " and "
                + second
                + ": the pair table gives "
                + shift
                + ".",
            new Trace.Cell(NAME, symbols.headingOf(a), symbols.headingOf(b)));
    return b == NOTHING ? reason.lookingUp(m) : reason.lookingUp(m, m + 1);
  }

  @Override
  public List<Trace.Table> tables(Usage usage) {
    List<List<String>> table =
        IntStream.rangeClosed(0, symbols.size()).mapToObj(this::row).toList();
    return List.of(
        new Trace.Table(
            NAME,
            "The shift for the first (row) and second (column) symbols after the window.",
            Preprocessed.row("symbol", symbols.headings()),
            table));
  }

  private List<String> row(int index) {
    IntStream seconds = IntStream.concat(symbols.stream(), IntStream.of(NOTHING));
    return Preprocessed.row(
        symbols.heading(index), seconds.mapToObj(b -> shifts[index * WIDTH + b]));
  }

  @Override
  public long bytes() {
    return (long) Integer.BYTES * (rows.length + shifts.length);
  }
}
