package dev.lodestone.classic;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The flat table of one of Sustik and Moore's automata. A row belongs to a state, a column to a
 * symbol, and a cell is three ints. For CABAB the two-block automaton's first row is:
 *
 * <pre>
 * state  known   A      B      C
 * 0      ....*   1,1,4  0,2,3  4,3,4
 * </pre>
 */
final class Automaton implements Rule {
  /** What an automaton forgets, and whether it has smart states. */
  enum Variant {
    BOYER_MOORE("bm-automaton"),
    TWO_BLOCK("2block"),
    CUT("cut"),
    SMART("smart"),
    SMART_CUT("scut");

    final String id;

    Variant(String id) {
      this.id = id;
    }

    boolean cuts() {
      return this == CUT || this == SMART_CUT;
    }

    boolean isSmart() {
      return this == SMART || this == SMART_CUT;
    }
  }

  /** The shift: 0 after a matching read, and negated after one that completes the window. */
  static final int SHIFT = 0;

  /** The offset of the next state's row or, if that state is smart, its number's complement. */
  static final int NEXT = 1;

  /** The position that the next state reads. */
  static final int READ = 2;

  static final int CELL = 3;

  private static final String NAME = "automaton";

  /** A trace of a larger automaton lists only the states that it visited. */
  private static final int STATES_LISTED = 256;

  final int[] table;

  /** The offset within a row of each symbol's cell. */
  final int[] columns = new int[Symbols.COUNT];

  private final int m;
  private final Symbols symbols;
  private final int width;
  private final Blocks[] states;

  /** For each state, as {@link #NEXT}. */
  private final int[] rows;

  /** For each state, its shift if it is smart. */
  private final int[] smartShifts;

  /** For each row, its state. */
  private final int[] owners;

  /** How many states the pattern's own symbols reach; these are numbered first. */
  private final int ownStates;

  Automaton(
      int m, Symbols symbols, int[] table, List<AutomatonBuilder.State> found, int ownStates) {
    this.m = m;
    this.symbols = symbols;
    this.table = table;
    this.ownStates = ownStates;
    width = (symbols.size() + 1) * CELL;
    Arrays.setAll(columns, symbol -> symbols.column(symbol) * CELL);
    states = found.stream().map(AutomatonBuilder.State::known).toArray(Blocks[]::new);
    rows = found.stream().mapToInt(AutomatonBuilder.State::row).toArray();
    smartShifts =
        found.stream().mapToInt(state -> Math.min(state.leastShift(), (m + 1) / 2)).toArray();
    owners = IntStream.range(0, rows.length).filter(state -> rows[state] >= 0).toArray();
  }

  int stateAt(int row) {
    return row < 0 ? ~row : owners[row / width];
  }

  Blocks blocks(int state) {
    return states[state];
  }

  int smartShift(int state) {
    return smartShifts[state];
  }

  @Override
  public Reason explain(long key, int shift) {
    int cell = (int) key;
    String state = Integer.toString(stateAt(cell));
    if (cell < 0) {
      return new Reason(
          "smart state",
          "State "
              + state
              + " is smart: whatever the rest holds, shift "
              + shift
              + " and forget all.",
          new Trace.Cell(NAME, state, "known"));
    }
    String symbol = symbols.heading(cell % width / CELL);
    String read = symbol.equals(Symbols.OTHER) ? "a symbol not in the pattern" : symbol;
    return new Reason(
        NAME,
        "State "
            + state
            + " reads "
            + read
            + ": shift "
            + shift
            + " and go to state "
            + stateAt(table[cell + NEXT])
            + ".",
        new Trace.Cell(NAME, state, symbol));
  }

  @Override
  public List<Trace.Table> tables(Usage usage) {
    int count = states(usage.alphabetSize());
    int shown = Math.min(usage.alphabetSize(), symbols.size() + 1);
    IntStream listed =
        count <= STATES_LISTED ? IntStream.range(0, count) : usage.visitedStates().stream();
    String note =
        "X is known and * is read next. A cell is shift, next state, next position; ! is a match."
            + (count <= STATES_LISTED ? "" : " Of " + count + " states, those visited are listed.");
    return List.of(
        new Trace.Table(
            NAME,
            note,
            Preprocessed.row(
                "state", Stream.concat(Stream.of("known"), symbols.headings().limit(shown))),
            listed.mapToObj(state -> row(state, shown)).toList()));
  }

  private List<String> row(int state, int shown) {
    Stream<String> cells =
        IntStream.range(0, shown)
            .mapToObj(
                column ->
                    rows[state] < 0
                        ? "smart " + smartShifts[state]
                        : cell(rows[state] + column * CELL));
    return Preprocessed.row(
        Integer.toString(state), Stream.concat(Stream.of(states[state].draw(m)), cells));
  }

  private String cell(int cell) {
    int shift = table[cell + SHIFT];
    return Math.abs(shift)
        + ","
        + stateAt(table[cell + NEXT])
        + ","
        + table[cell + READ]
        + (shift < 0 ? "!" : "");
  }

  @Override
  public long bytes() {
    return (long) Integer.BYTES * (table.length + columns.length);
  }

  @Override
  public int states(int alphabetSize) {
    return alphabetSize > symbols.size() ? states.length : ownStates;
  }
}
