package dev.lodestone.seq.scan;

import dev.lodestone.seq.find.Finder;
import dev.lodestone.seq.format.RecordBlock;
import dev.lodestone.seq.io.InputException;
import java.util.Arrays;

/**
 * The residues of the open record that one block hands to the next: those where a hit or its margin
 * could run past the block, and a margin before them. The margin is the finder's context or the
 * flank, whichever is wider.
 */
final class Carry {
  /** The longest circular record that can have a margin; it is held whole. */
  private static final int MAX_WHOLE_RECORD = 50_000_000;

  private final String file;
  private final int overlap;
  private final int context;
  private final int flank;
  private final int margin;

  private byte[] tail = {};
  private int length;

  /** How many of the last residues of the tail have not been searched from. */
  private int pending;

  /** If records may be circular, the first residues of the open one. Replaced, never changed. */
  private byte[] origin = {};

  Carry(String file, Finder finder, int flank) {
    this.file = file;
    this.overlap = finder.maxLength() - 1;
    this.context = finder.context();
    this.flank = flank;
    this.margin = Math.max(context, flank);
  }

  /** Readies the window of a parsed block. Blocks must come in order. */
  void link(Window window) throws InputException {
    RecordBlock block = window.block();
    int open = block.count() - 1;
    int fresh = block.residueStart(1) - block.residueStart(0);
    if (isHeldWhole(window, 0) && pending + fresh > MAX_WHOLE_RECORD) {
      throw tooLong(block);
    }
    byte[] firstOrigin = window.unrolls() ? keepOrigin(block, fresh) : origin;
    // So many residues must follow the start of a hit before it can be reported.
    int reach = isHeldWhole(window, open) ? MAX_WHOLE_RECORD : overlap + margin;
    if (block.closedCount() == 0 && pending + fresh < 2 * reach) {
      // Gathering more first keeps the time linear when patterns are longer than blocks.
      append(block.residues(), block.residueStart(0), fresh);
      pending += fresh;
      window.ownFrom = 0;
      window.ownTo = 0;
      return;
    }
    block.prepend(tail, length);
    int end = block.residueStart(open + 1);
    int openStart = block.residueStart(open);
    window.ownFrom = block.residueStart(0) + length - pending;
    window.ownTo = block.isLast() ? end : Math.max(end - reach, openStart);
    int keepFrom = Math.max(window.ownTo - margin, openStart);
    length = 0;
    append(block.residues(), keepFrom, end - keepFrom);
    pending = end - window.ownTo;
    if (window.unrolls()) {
      window.unroll(firstOrigin, overlap, context);
    }
  }

  /** Forgets the last residues, because those that come next do not follow them. */
  void dropTail() {
    length = 0;
    pending = 0;
  }

  /** The margin before a circle's first hit lies at its very end. */
  private boolean isHeldWhole(Window window, int record) {
    return margin > 0 && window.isCircular(record);
  }

  private InputException tooLong(RecordBlock block) {
    String problem = "record " + block.number(0) + " is past the limit of 50,000,000 for ";
    return flank > 0
        ? new InputException(file, problem + "-c with --flank", "leave out one of the two")
        : new InputException(
            file, problem + "a circular search of this kind", "leave out -c/--circular");
  }

  /** Returns the first residues of record 0, and keeps those of the open record. */
  private byte[] keepOrigin(RecordBlock block, int fresh) {
    int known = origin.length;
    int more = Math.min(fresh, overlap - known);
    if (more > 0) {
      origin = Arrays.copyOf(origin, known + more);
      System.arraycopy(block.residues(), block.residueStart(0), origin, known, more);
    }
    byte[] first = origin;
    int open = block.count() - 1;
    if (open > 0) {
      int start = block.residueStart(open);
      int end = Math.min(start + overlap, block.residueStart(open + 1));
      origin = Arrays.copyOfRange(block.residues(), start, end);
    }
    return first;
  }

  private void append(byte[] residues, int from, int count) {
    if (length + count > tail.length) {
      tail = Arrays.copyOf(tail, Math.max(length + count, length + length / 2));
    }
    System.arraycopy(residues, from, tail, length, count);
    length += count;
  }
}
