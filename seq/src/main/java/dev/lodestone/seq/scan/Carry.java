package dev.lodestone.seq.scan;

import dev.lodestone.seq.io.InputException;
import dev.lodestone.seq.parse.Block;
import dev.lodestone.seq.pattern.Matcher;
import java.util.Arrays;

/**
 * The residues of the open record that one block hands to the next: those where a hit or its flank
 * could run past the block, and a flank before them.
 */
public final class Carry {
  /** The longest circular record whose flanks can be given; it is held whole. */
  public static final int MAX_WHOLE_RECORD = 50_000_000;

  private final String file;
  private final int overlap;
  private final int flank;
  private final boolean circular;

  /** How many residues must follow the start of a hit before it can be reported. */
  private final int reach;

  private byte[] tail = {};
  private int length;

  /** How many of the last residues of the tail have not been searched from. */
  private int pending;

  /** If circular, the first residues of the open record. Replaced, never changed. */
  private byte[] origin = {};

  /** A carry for one file, whose hits are wanted with {@code flank} residues on either side. */
  public Carry(String file, Matcher matcher, int flank) {
    this.file = file;
    this.overlap = matcher.needles().maxLength() - 1;
    this.flank = flank;
    this.circular = matcher.settings().circular();
    // The left flank of a circle's first hit lies at its very end.
    this.reach = circular && flank > 0 ? MAX_WHOLE_RECORD : overlap + flank;
  }

  /** Readies the window of a parsed block. Blocks must come in order. */
  public void link(Window window) throws InputException {
    Block block = window.block();
    int open = block.count() - 1;
    int fresh = block.residueStart(1) - block.residueStart(0);
    if (circular) {
      keepOrigin(window, fresh);
    }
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
    int keepFrom = Math.max(window.ownTo - flank, openStart);
    length = 0;
    append(block.residues(), keepFrom, end - keepFrom);
    pending = end - window.ownTo;
    if (circular) {
      window.unroll(overlap);
    }
  }

  private void keepOrigin(Window window, int fresh) throws InputException {
    Block block = window.block();
    if (flank > 0 && pending + fresh > MAX_WHOLE_RECORD) {
      throw new InputException(
          file,
          "record " + block.number(0) + " is past the limit of 50,000,000 for -c with --flank",
          "leave out one of the two");
    }
    int known = origin.length;
    int more = Math.min(fresh, overlap - known);
    if (more > 0) {
      origin = Arrays.copyOf(origin, known + more);
      System.arraycopy(block.residues(), block.residueStart(0), origin, known, more);
    }
    window.origin = origin;
    int open = block.count() - 1;
    if (open > 0) {
      int start = block.residueStart(open);
      int end = Math.min(start + overlap, block.residueStart(open + 1));
      origin = Arrays.copyOfRange(block.residues(), start, end);
    }
  }

  private void append(byte[] residues, int from, int count) {
    if (length + count > tail.length) {
      tail = Arrays.copyOf(tail, Math.max(length + count, length + length / 2));
    }
    System.arraycopy(residues, from, tail, length, count);
    length += count;
  }
}
