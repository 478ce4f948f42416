package dev.lodestone.classic;

import dev.lodestone.MatchListener;
import java.util.List;

/**
 * Sustik and Moore (2007), "String Searching over Small Alphabets". On four letters one symbol says
 * little, so these automata remember what has matched, even across shifts. Each read looks up the
 * shift, the next state and the next position to read. The two-block automaton makes at most n
 * reads; the others forget some of what they know for a smaller table.
 */
final class SustikMoore extends Kernel {
  private final Automaton automaton;

  SustikMoore(byte[] pattern, Automaton.Variant variant) {
    super(pattern);
    automaton = new AutomatonBuilder(pattern, variant).build();
  }

  @Override
  boolean scan(byte[] text, int from, int to, MatchListener listener, Tracer tracer) {
    int[] table = automaton.table;
    int[] columns = automaton.columns;
    int row = 0;
    int read = m - 1;
    int j = from;
    while (j <= to - m) {
      tracer.attempt(j);
      tracer.state(automaton, row);
      int shift;
      if (row >= 0) {
        int cell = row + columns[text[j + read] & 0xFF];
        shift = table[cell + Automaton.SHIFT];
        tracer.test(read, shift <= 0);
        row = table[cell + Automaton.NEXT];
        read = table[cell + Automaton.READ];
        if (shift != 0) {
          tracer.shift(automaton, cell, Math.abs(shift));
        }
      } else {
        shift = automaton.smartShift(~row);
        tracer.shift(automaton, row, shift);
        shift = restMatches(text, j, automaton.blocks(~row), tracer) ? -shift : shift;
        row = 0;
        read = m - 1;
      }
      if (shift < 0) {
        if (!listener.onMatch(j, j + m, 0)) {
          return false;
        }
        shift = -shift;
      }
      j += shift;
    }
    return true;
  }

  /** A smart state has no row: it tests what is unknown, in the automaton's order. */
  private boolean restMatches(byte[] text, int j, Blocks known, Tracer tracer) {
    return forwards(text, j, known.end(), m, tracer) == m
        && backwards(text, j, known.start() - 1, known.left() - 1, tracer) < known.left();
  }

  @Override
  List<Preprocessed> preprocessed() {
    return List.of(automaton);
  }
}
