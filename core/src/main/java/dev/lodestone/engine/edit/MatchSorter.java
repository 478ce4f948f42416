package dev.lodestone.engine.edit;

import java.util.Arrays;

/** Holds the matches of a chunk, and reports them in order of start and then of needle. */
final class MatchSorter implements EditListener {
  /** A chunk with more matches than this is cut down and searched again, to bound memory. */
  private static final int CAPACITY = 1 << 16;

  private static final int FIELDS = 4;

  /** The start, end, needle and errors of each match. */
  private int[] matches = new int[16 * FIELDS];

  private long[] byNeedle = {};
  private long[] byStart = {};
  private int size;
  private boolean bounded;

  /** Empties it. The matches of a single start cannot be cut down, and so have no bound. */
  void reset(boolean isBounded) {
    size = 0;
    bounded = isBounded;
  }

  boolean isFull() {
    return bounded && size == CAPACITY;
  }

  boolean hasRoomForMore() {
    return size < CAPACITY / 4;
  }

  @Override
  public boolean onMatch(int start, int end, int needle, int errors) {
    if (isFull()) {
      return false;
    }
    int at = FIELDS * size++;
    if (at == matches.length) {
      matches = Arrays.copyOf(matches, 2 * at);
    }
    matches[at] = start;
    matches[at + 1] = end;
    matches[at + 2] = needle;
    matches[at + 3] = errors;
    return true;
  }

  /** Returns false if the listener stopped. */
  boolean report(EditListener listener) {
    if (byNeedle.length < size) {
      byNeedle = new long[matches.length / FIELDS];
      byStart = new long[matches.length / FIELDS];
    }
    // A long holds one key and an index, so the second sort breaks ties by the rank in the first.
    for (int i = 0; i < size; i++) {
      byNeedle[i] = (long) matches[FIELDS * i + 2] << 32 | i;
    }
    Arrays.sort(byNeedle, 0, size);
    for (int rank = 0; rank < size; rank++) {
      byStart[rank] = (long) matches[FIELDS * (int) byNeedle[rank]] << 32 | rank;
    }
    Arrays.sort(byStart, 0, size);
    for (int i = 0; i < size; i++) {
      int at = FIELDS * (int) byNeedle[(int) byStart[i]];
      if (!listener.onMatch(matches[at], matches[at + 1], matches[at + 2], matches[at + 3])) {
        return false;
      }
    }
    return true;
  }
}
