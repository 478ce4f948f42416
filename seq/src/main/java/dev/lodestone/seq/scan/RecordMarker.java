package dev.lodestone.seq.scan;

import dev.lodestone.seq.find.Finder;
import dev.lodestone.seq.find.FinderFault;
import dev.lodestone.seq.find.HitSink;
import dev.lodestone.seq.io.InputException;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** Finds out which records of a window have a hit, without searching all of those that have. */
final class RecordMarker implements HitSink {
  /** After a hit, searching starts afresh at the next record if that skips so many residues. */
  private static final int WORTH_SKIPPING = 4096;

  private final Finder finder;
  private final int maxLength;
  private final Window window;
  private final BitSet marks;
  private final ScanFaults faults;
  private @Nullable InputException overlong;

  /** Where the present search was stopped, and where the next one begins. */
  private int stopped;

  private int next;

  RecordMarker(Finder finder, Window window, BitSet marks, ScanFaults faults) {
    this.finder = finder;
    this.maxLength = finder.maxLength();
    this.window = window;
    this.marks = marks;
    this.faults = faults;
  }

  void run() throws InputException {
    for (int from = window.ownFrom; from < window.ownTo; from = next) {
      stopped = window.ownTo;
      next = window.ownTo;
      try {
        finder.find(window, from, window.ownTo, this);
      } catch (FinderFault fault) {
        throw faults.of(fault);
      }
      if (overlong != null) {
        throw overlong;
      }
    }
  }

  @Override
  public boolean add(int record, int start, int end, int pattern, boolean minus, int errors) {
    if (start < stopped && window.admits(record, start, end)) {
      if (end - start > maxLength && overlong == null) {
        overlong = faults.tooLong(record, start, pattern);
      }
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
