package dev.lodestone.seq.scan;

import dev.lodestone.seq.parse.Block;

/**
 * A block's residues made ready to search: with what the block before left over in front and, if
 * records are circular, each record's start repeated after its end. A thread reuses one.
 *
 * <p>A hit belongs to the one window whose own range holds its start.
 */
public final class Window {
  private final Block block;
  private final boolean circular;

  /** The range of the block's residues in which this window's hits start. */
  int ownFrom;

  int ownTo;

  /** If circular, the first residues of record 0. */
  byte[] origin = {};

  private byte[] unrolled = {};
  private int[] unrolledStarts = {};

  public Window(Block block, boolean circular) {
    this.block = block;
    this.circular = circular;
  }

  /** Follows each record that ends here with up to {@code overlap} residues from its start. */
  void unroll(int overlap) {
    int count = block.count();
    int size = block.residueStart(count) - block.residueStart(0);
    int needed = size + origin.length + (int) Math.min(size, (long) count * overlap);
    if (unrolled.length < needed) {
      unrolled = new byte[needed + needed / 8];
    }
    if (unrolledStarts.length <= count) {
      unrolledStarts = new int[2 * count];
    }
    int at = 0;
    for (int record = 0; record < count; record++) {
      int length = block.residueStart(record + 1) - block.residueStart(record);
      unrolledStarts[record] = at;
      System.arraycopy(block.residues(), block.residueStart(record), unrolled, at, length);
      int repeated = 0;
      if (record < block.closedCount()) {
        repeated = record == 0 ? origin.length : Math.min(length, overlap);
        byte[] source = record == 0 ? origin : unrolled;
        System.arraycopy(source, record == 0 ? 0 : at, unrolled, at + length, repeated);
      }
      at += length + repeated;
    }
    unrolledStarts[count] = at;
    ownFrom -= block.residueStart(0);
    ownTo += unrolledStarts[count - 1] - block.residueStart(count - 1);
  }

  /** The ids and bytes of the records. */
  public Block block() {
    return block;
  }

  public boolean isCircular() {
    return circular;
  }

  public byte[] text() {
    return circular ? unrolled : block.residues();
  }

  /** Where the record's residues begin in the text; up to the count of records. */
  public int start(int record) {
    return circular ? unrolledStarts[record] : block.residueStart(record);
  }

  /** Where the record's residues end in the text, before any that are repeated. */
  public int end(int record) {
    return start(record) + block.residueStart(record + 1) - block.residueStart(record);
  }

  /** The position within a record, from 0, of an index into the text. */
  public long position(int record, int index) {
    return block.position(record) + index - start(record);
  }
}
