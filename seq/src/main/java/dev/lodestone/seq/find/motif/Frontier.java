package dev.lodestone.seq.find.motif;

import java.util.Arrays;

/**
 * Follows a motif from one start. It holds every length that the elements so far can cover, as one
 * row of bits per number of mismatches, so all ways to stretch the ranges advance together. Each
 * thread has its own.
 */
final class Frontier {
  private final int mismatches;

  /** Row {@code e} has the lengths that need at most {@code e} mismatches. */
  private final long[][] rows;

  private int start;

  /** The most residues that a hit may cover. */
  private int room;

  /** No row has a bit outside these bounds. If the first is the greater, no length is left. */
  private int shortest;

  private int longest = -1;

  Frontier(int mismatches, int maxLength) {
    this.mismatches = mismatches;
    // Lengths beyond the room are dropped only after the move that made them.
    rows = new long[mismatches + 1][(maxLength >>> 6) + 2];
  }

  /**
   * Finds the lengths of the stretches that match from a start.
   *
   * @param sets the id of each element's set of letters
   * @param from the start, as an index into the planes
   * @param available how many residues from there on a hit may cover
   * @param atStart whether the record begins at the start
   * @param toEnd how many residues the record has from the start on
   * @return whether there is any
   */
  boolean match(
      Motif motif,
      int[] sets,
      LetterPlanes planes,
      int from,
      int available,
      boolean atStart,
      int toEnd) {
    start = from;
    room = available;
    for (long[] row : rows) {
      row[0] = 1;
    }
    shortest = 0;
    longest = 0;
    int last = sets.length - 1;
    for (int index = 0; index <= last && shortest <= longest; index++) {
      Element element = motif.elements.get(index);
      if (index == 0 && motif.left == Motif.Edge.ELEMENT_OR_END) {
        step(planes.of(sets[index]), element.exact(), atStart);
      } else if (index == last && motif.right == Motif.Edge.ELEMENT_OR_END) {
        stepOrEnd(planes.of(sets[index]), element.exact(), toEnd);
      } else {
        repeat(planes, sets[index], element);
      }
    }
    return shortest <= longest;
  }

  private void repeat(LetterPlanes planes, int set, Element element) {
    if (element.max() > 1
        && planes.allIn(set, start + shortest, start + Math.min(longest + element.max(), room))) {
      leap(element);
      return;
    }
    long[] plane = planes.of(set);
    for (int i = 0; i < element.min() && shortest <= longest; i++) {
      step(plane, element.exact(), false);
    }
    boolean grows = shortest <= longest;
    for (int i = 0; i < element.slack() && grows; i++) {
      grows = step(plane, element.exact(), true);
    }
  }

  /** Takes a whole repeat at once, when all residues within its reach match, as for a wildcard. */
  private void leap(Element element) {
    int first = shortest >>> 6;
    int last = (longest + element.max()) >>> 6;
    for (long[] row : rows) {
      Arrays.fill(row, (longest >>> 6) + 1, last + 1, 0);
      Bits.shiftUp(row, first, last, element.min());
      Bits.spreadUp(row, first, last, element.slack());
    }
    shortest += element.min();
    longest += element.max();
    trim();
  }

  /**
   * Takes one more residue.
   *
   * @param optional whether the present lengths stay too
   * @return whether anything changed
   */
  private boolean step(long[] plane, boolean exact, boolean optional) {
    int first = shortest >>> 6;
    int last = longest >>> 6;
    long kept = optional ? -1 : 0;
    long changed = 0;
    for (int errors = mismatches; errors >= 0; errors--) {
      long[] row = rows[errors];
      long carry = 0;
      for (int i = first; i <= last; i++) {
        long before = row[i];
        long moving = before & Bits.at(plane, start + Long.SIZE * i);
        if (errors > 0 && !exact) {
          moving |= rows[errors - 1][i];
        }
        row[i] = (before & kept) | (moving << 1) | carry;
        changed |= row[i] ^ before;
        carry = moving >>> 63;
      }
      row[last + 1] = carry;
      changed |= carry;
    }
    longest++;
    trim();
    return changed != 0;
  }

  /** Takes one more residue, but keeps the length that reaches the record's end. */
  private void stepOrEnd(long[] plane, boolean exact, int toEnd) {
    int errorsAtEnd = errors(toEnd);
    int shortestBefore = shortest;
    step(plane, exact, false);
    if (errorsAtEnd <= mismatches) {
      for (int errors = errorsAtEnd; errors <= mismatches; errors++) {
        rows[errors][toEnd >>> 6] |= 1L << toEnd;
      }
      shortest = shortestBefore;
      longest = toEnd;
      trim();
    }
  }

  /** Drops the lengths that have no room, and tightens the bounds. */
  private void trim() {
    if (longest > room) {
      longest = room;
      for (long[] row : rows) {
        row[room >>> 6] &= -1L >>> ~room;
      }
    }
    long[] all = rows[mismatches];
    int first = shortest >>> 6;
    int last = longest >>> 6;
    while (first <= last && all[first] == 0) {
      first++;
    }
    if (first > last) {
      longest = -1;
      return;
    }
    while (all[last] == 0) {
      last--;
    }
    shortest = Long.SIZE * first + Long.numberOfTrailingZeros(all[first]);
    longest = Long.SIZE * last + Long.SIZE - 1 - Long.numberOfLeadingZeros(all[last]);
  }

  /** The greatest matching length up to {@code limit}, or 0 if there is none. */
  int longestUpTo(int limit) {
    long[] all = rows[mismatches];
    for (int length = Math.min(limit, longest); length >= shortest; length = (length & ~63) - 1) {
      long word = all[length >>> 6] << ~length;
      if (word != 0) {
        return length - Long.numberOfLeadingZeros(word);
      }
    }
    return 0;
  }

  /** The fewest mismatches of a length; more than are allowed if it does not match. */
  int errors(int length) {
    if (length < shortest || length > longest) {
      return mismatches + 1;
    }
    int errors = 0;
    while (errors <= mismatches && (rows[errors][length >>> 6] >>> length & 1) == 0) {
      errors++;
    }
    return errors;
  }
}
