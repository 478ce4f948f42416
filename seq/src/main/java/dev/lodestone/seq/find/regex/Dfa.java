package dev.lodestone.seq.find.regex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A deterministic automaton for the match at one start, built only as far as the text leads it.
 * When it outgrows its budget it is emptied, so a residue never costs more than one pass over the
 * program. Each thread has its own.
 *
 * <p>A state is named by where its row begins in {@link #moves}. A move holds the next state
 * shifted left by one; its lowest bit says that a match ended before the residue.
 */
final class Dfa {
  static final int DEAD = 0;
  static final int UNKNOWN = -1;

  /** The column for the end of the record. */
  static final int END = 0;

  /** What lies before a place, for assertions. */
  enum Before {
    NOTHING,
    LETTER,
    OTHER
  }

  /** The instructions that are alive, in order of priority. It outlasts an emptying. */
  static final class Threads {
    private final int[] instructions;
    private final Before before;
    private final int hash;

    private Threads(int[] instructions, Before before) {
      this.instructions = instructions;
      this.before = before;
      hash = 31 * Arrays.hashCode(instructions) + before.hashCode();
    }

    int size() {
      return instructions.length;
    }

    @Override
    public boolean equals(Object object) {
      return object instanceof Threads other
          && before == other.before
          && Arrays.equals(instructions, other.instructions);
    }

    @Override
    public int hashCode() {
      return hash;
    }
  }

  /** About what a state takes beside its row and its instructions, in ints. */
  private static final int STATE_OVERHEAD = 24;

  private final Program program;
  private final Closure closure;
  private final int budget;

  /** Per column, the symbols that the program cannot tell apart. */
  private final List<Long> columns = new ArrayList<>();

  private final Map<Threads, Integer> states = new HashMap<>();
  private final List<Threads> threads = new ArrayList<>();
  private final int[] starts = new int[3];
  private int used;

  int[] moves = {};

  /** Holds about {@code budget} ints. */
  Dfa(Program program, int budget) {
    this.program = program;
    this.budget = budget;
    closure = new Closure(program);
    columns.add(0L);
    columns.add(ResidueBits.LETTERS);
    columns.add(~ResidueBits.LETTERS);
    for (long symbols : program.symbols) {
      for (int column = columns.size() - 1; column > END; column--) {
        long members = columns.get(column);
        if ((members & symbols) != 0 && (members & ~symbols) != 0) {
          columns.set(column, members & symbols);
          columns.add(members & ~symbols);
        }
      }
    }
    empty();
  }

  /** Each residue's column, on a strand where it is read as a table says. */
  byte[] columnsOf(byte[] reading) {
    byte[] table = new byte[reading.length];
    for (int residue = 0; residue < table.length; residue++) {
      long symbol = ResidueBits.of(reading[residue]);
      for (int column = END + 1; column < columns.size(); column++) {
        if ((columns.get(column) & symbol) != 0) {
          table[residue] = (byte) column;
        }
      }
    }
    return table;
  }

  private void empty() {
    states.clear();
    threads.clear();
    used = 0;
    stateOf(new Threads(new int[0], Before.OTHER));
    int[] first = {program.start};
    starts[0] = stateOf(new Threads(first, Before.OTHER));
    starts[1] = stateOf(new Threads(first, Before.LETTER));
    starts[2] = stateOf(new Threads(first, Before.NOTHING));
  }

  int start(Before before) {
    return starts[before == Before.OTHER ? 0 : before == Before.LETTER ? 1 : 2];
  }

  Threads threads(int state) {
    return threads.get(state / columns.size());
  }

  /** Works out a move that is {@link #UNKNOWN}. All other states may lose their names. */
  int move(int state, int column) {
    Threads from = threads(state);
    long symbols = columns.get(column);
    boolean letter = (symbols & ResidueBits.LETTERS) != 0;
    int conditions =
        (from.before == Before.NOTHING ? Program.AT_START : 0)
            | (column == END ? Program.AT_END : 0)
            | (letter == (from.before == Before.LETTER)
                ? Program.NO_WORD_BOUNDARY
                : Program.WORD_BOUNDARY);
    int matched = closure.walk(from.instructions, conditions, -1) ? 1 : 0;
    int[] alive = closure.after(symbols);
    boolean full = used > budget;
    if (full) {
      empty();
    }
    Before before = letter ? Before.LETTER : Before.OTHER;
    int move = (alive.length == 0 ? DEAD : stateOf(new Threads(alive, before))) << 1 | matched;
    if (!full) {
      moves[state + column] = move;
    }
    return move;
  }

  private int stateOf(Threads alive) {
    Integer known = states.get(alive);
    if (known != null) {
      return known;
    }
    int state = threads.size() * columns.size();
    int end = state + columns.size();
    if (end > moves.length) {
      moves = Arrays.copyOf(moves, 2 * end);
    }
    Arrays.fill(moves, state, end, UNKNOWN);
    states.put(alive, state);
    threads.add(alive);
    used += columns.size() + alive.size() + STATE_OVERHEAD;
    return state;
  }
}
