package dev.lodestone.seq.scan;

import dev.lodestone.seq.find.Finder;
import dev.lodestone.seq.find.HitSink;
import java.util.BitSet;

/** Finds out which records of a window have a hit, without searching all of those that have. */
final class RecordMarker implements HitSink {
  /** After a hit, searching starts afresh at the next record if that skips so many residues. */
  private static final int WORTH_SKIPPING = 4096;

  private final Window window;
  private final BitSet marks;

  /** Where the present search was stopped, and where the next one begins. */
  private int stopped;

  private int next;

  RecordMarker(Window window, BitSet marks) {
    this.window = window;
    this.marks = marks;
  }

  void run(Finder finder) {
    for (int from = window.ownFrom; from < window.ownTo; from = next) {
      stopped = window.ownTo;
      next = window.ownTo;
      finder.find(window, from, window.ownTo, this);
    }
  }

  @Override
  public boolean add(int record, int start, int end, int pattern, boolean minus, int errors) {
    if (start < stopped && window.admits(record, start, end)) {
      marks.set(record);
      if (window.end(record) - start >= WORTH_SKIPPING) {
        stopped = start;
        next = window.textStart(record + 1);
      }
    }
    return start < stopped;
  }

  @Override
  public boolean wantsErrors() {
    return false;
  }
}
