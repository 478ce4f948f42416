package dev.lodestone.classic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Builds an automaton breadth first from the state that knows nothing.
 *
 * <p>Two things make it quick. One sweep over the shifts fills a whole row, since each shift that
 * agrees with the state settles the column of the symbol it brings under the read position. And
 * knowing more never allows a smaller shift, so a state's sweep starts where its parent's found the
 * matching symbol; for most states that is a step or two from the end.
 */
final class AutomatonBuilder {
  /** 2block reaches this at about 1,400 bases, long after its table has outgrown every cache. */
  private static final int MAX_MIB = 48;

  private static final int MAX_INTS = (MAX_MIB << 20) / Integer.BYTES;

  /**
   * A state that has been reached.
   *
   * @param leastShift the least shift that agrees with what is known
   * @param row as {@link Automaton#NEXT}
   */
  record State(Blocks known, int leastShift, int row) {}

  private final byte[] pattern;
  private final int m;
  private final Automaton.Variant variant;
  private final Symbols symbols;

  /** The column of the symbols absent from the pattern, which is the last. */
  private final int other;

  private final int width;
  private final int[] columnAt;
  private final List<State> states = new ArrayList<>();
  private final Map<Blocks, State> index = new HashMap<>();
  private int[] table = new int[0];
  private int used;

  /** Rows that are sure to be needed, known long before they are built. */
  private long promised;

  /** The right blocks whose growth to the window's end is counted in {@link #promised}. */
  private final Set<Blocks> growing = new HashSet<>();

  AutomatonBuilder(byte[] pattern, Automaton.Variant variant) {
    this.pattern = pattern;
    this.variant = variant;
    m = pattern.length;
    symbols = new Symbols(pattern, m);
    other = symbols.size();
    width = (other + 1) * Automaton.CELL;
    columnAt = new int[m];
    Arrays.setAll(columnAt, i -> symbols.column(pattern[i] & 0xFF));
  }

  Automaton build() {
    reach(Blocks.none(m), 1);
    // The pattern's own symbols go first, so that states have the numbers the paper gives them.
    for (int s = 0; s < states.size(); s++) {
      fillOwn(states.get(s));
    }
    int ownStates = states.size();
    for (int s = 0; s < states.size(); s++) {
      if (s >= ownStates) {
        fillOwn(states.get(s));
      }
      fillOther(states.get(s));
    }
    return new Automaton(m, symbols, Arrays.copyOf(table, used), states, ownStates);
  }

  private void fillOwn(State state) {
    if (state.row() < 0) {
      return;
    }
    Blocks known = state.known();
    int read = known.readPosition(m);
    int[] shifts = new int[other];
    int open = other;
    for (int d = state.leastShift(); d <= read && open > 0; d++) {
      int column = columnAt[read - d];
      if (shifts[column] == 0 && known.agree(pattern, d)) {
        shifts[column] = d;
        open--;
      }
    }
    int past = shiftPastRead(state);
    Blocks grown = known.afterRead(m);
    for (int column = 0; column < other; column++) {
      int shift = shifts[column] > 0 ? shifts[column] : past;
      if (column != columnAt[read]) {
        set(state, column, shift, afterShift(grown, shift));
      } else if (grown.left() == m) {
        set(state, column, -shift, afterShift(grown, shift));
      } else {
        set(state, column, 0, reach(grown, shift));
      }
    }
  }

  private void fillOther(State state) {
    if (state.row() >= 0) {
      int shift = shiftPastRead(state);
      set(state, other, shift, afterShift(state.known().afterRead(m), shift));
    }
  }

  /** The least shift that moves the read position out of the window, and so suits any symbol. */
  private int shiftPastRead(State state) {
    return leastShift(
        state.known(), Math.max(state.leastShift(), state.known().readPosition(m) + 1));
  }

  private int leastShift(Blocks known, int atLeast) {
    int d = atLeast;
    while (!known.agree(pattern, d)) {
      d++;
    }
    return d;
  }

  private State afterShift(Blocks grown, int shift) {
    Blocks left = grown.shifted(shift, m);
    boolean forget =
        variant == Automaton.Variant.BOYER_MOORE || (variant.cuts() && 2L * left.extent() < m);
    return forget || left.extent() == 0 ? states.get(0) : reach(left, 1);
  }

  private State reach(Blocks known, int shiftAtLeast) {
    State state = index.get(known);
    if (state == null) {
      int shift = leastShift(known, shiftAtLeast);
      state = new State(known, shift, isSmart(known, shift) ? ~states.size() : addRow(known));
      states.add(state);
      index.put(known, state);
    }
    return state;
  }

  private boolean isSmart(Blocks known, int shift) {
    return variant.isSmart()
        && known.extent() > 0
        && (2L * shift >= m || (known.hasRight() && shift >= known.extent()));
  }

  private int addRow(Blocks known) {
    if (!variant.isSmart()) {
      promised += rowsAhead(known);
    }
    if (Math.max(promised * width, (long) used + width) > MAX_INTS) {
      throw new IllegalArgumentException(
          "the "
              + variant.id
              + " table for this pattern of "
              + m
              + " symbols would pass "
              + MAX_MIB
              + " MiB; use "
              + (variant == Automaton.Variant.SMART_CUT ? "boyer-moore" : "scut")
              + ", whose table is far smaller");
    }
    int row = used;
    used += width;
    if (used > table.length) {
      table = Arrays.copyOf(table, Math.min(MAX_INTS, 2 * used));
    }
    return row;
  }

  /** Counts the states that matching reads lead through from here, unless they are counted. */
  private int rowsAhead(Blocks known) {
    if (!known.hasRight()) {
      return m - known.left();
    }
    return known.end() < m && growing.add(new Blocks(known.left(), known.start(), m))
        ? m - known.end()
        : 0;
  }

  private void set(State from, int column, int shift, State to) {
    int cell = from.row() + column * Automaton.CELL;
    table[cell + Automaton.SHIFT] = shift;
    table[cell + Automaton.NEXT] = to.row();
    table[cell + Automaton.READ] = to.known().readPosition(m);
  }
}
