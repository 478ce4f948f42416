package dev.lodestone.seq.find.regex;

import dev.lodestone.seq.pattern.Letters;
import org.jspecify.annotations.Nullable;

/**
 * Finds the match of one expression at a start on one strand. Each thread has its own.
 *
 * <p>Places ascend in the strand's direction. On the plus strand they are the text's indexes. On
 * the minus strand the residue at place {@code p} has the index {@code ~p}, so that the places
 * {@code [a, b)} are the indexes {@code [-b, -a)}.
 */
final class StrandMatcher {
  private final Dfa dfa;
  private final byte[] columns;
  private final int flip;

  /** Where the last match ends: at its start if there was none, or an empty one. */
  int matchEnd;

  /** How far a match that would be preferred stayed possible. */
  int reach;

  StrandMatcher(Dfa dfa, byte[] reading, boolean minus) {
    this.dfa = dfa;
    columns = dfa.columnsOf(reading);
    flip = minus ? -1 : 0;
  }

  /**
   * Matches at a start, in a record whose text has the places {@code [first, end)}.
   *
   * @param checkpoints those of earlier runs up to the same end, if any are kept
   */
  void match(byte[] text, int first, int start, int end, @Nullable Checkpoints checkpoints) {
    int state = dfa.start(start == first ? Dfa.Before.NOTHING : kindOf(text[(start - 1) ^ flip]));
    matchEnd = start;
    reach = start;
    int stop = checkpoints == null ? end : Math.min(checkpoints.first(start), end);
    while (true) {
      state = advance(text, state, stop);
      if (state == Dfa.DEAD) {
        break;
      }
      if (checkpoints == null || reach == end) {
        int move = dfa.moves[state + Dfa.END];
        matchEnd = ((move < 0 ? dfa.move(state, Dfa.END) : move) & 1) == 0 ? matchEnd : end;
        break;
      }
      Checkpoints.Visit earlier = checkpoints.visit(reach, dfa.threads(state));
      if (earlier != null) {
        matchEnd = earlier.matchEnd >= reach ? earlier.matchEnd : matchEnd;
        reach = earlier.reach;
        break;
      }
      stop = Math.min(checkpoints.after(reach), end);
    }
    if (checkpoints != null) {
      checkpoints.finish(start, matchEnd, reach);
    }
  }

  /** Reads on from the reach up to a stop, or until no thread is alive, and returns the state. */
  private int advance(byte[] text, int from, int stop) {
    int[] moves = dfa.moves;
    int state = from;
    int matched = matchEnd;
    int place = reach;
    for (; place < stop; place++) {
      int column = columns[text[place ^ flip]];
      int move = moves[state + column];
      if (move == Dfa.UNKNOWN) {
        move = dfa.move(state, column);
        moves = dfa.moves;
      }
      matched = (move & 1) == 0 ? matched : place;
      state = move >>> 1;
      if (state == Dfa.DEAD) {
        break;
      }
    }
    matchEnd = matched;
    reach = place;
    return state;
  }

  private static Dfa.Before kindOf(byte residue) {
    return Letters.of(residue) == 0 ? Dfa.Before.OTHER : Dfa.Before.LETTER;
  }
}
