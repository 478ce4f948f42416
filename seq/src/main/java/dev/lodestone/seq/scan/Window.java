package dev.lodestone.seq.scan;

import dev.lodestone.seq.find.Residues;
import dev.lodestone.seq.format.RecordBlock;

/**
 * A block's residues made ready to search: with what the block before left over in front, and with
 * circular records unrolled. A thread reuses one.
 *
 * <p>A hit belongs to the one window whose own range holds its start.
 */
public final class Window implements Residues {
  /**
   * The most laps of a small circle that are given as context. An alignment with k edits is outdone
   * from up to 4k residues away, and fits only a circle of more than k.
   */
  private static final int MAX_LAPS = 8;

  private final RecordBlock block;
  private final boolean allCircular;
  private final boolean unrolls;

  /** The range of the text in which this window's hits start. */
  int ownFrom;

  int ownTo;

  private byte[] unrolled = {};

  /** If unrolled, per record: where its text begins, and where its own residues do. */
  private int[] textStarts = {};

  private int[] starts = {};

  Window(RecordBlock block, boolean allCircular, boolean someCircular) {
    this.block = block;
    this.allCircular = allCircular;
    this.unrolls = allCircular || someCircular;
  }

  boolean unrolls() {
    return unrolls;
  }

  /**
   * Copies the records, and puts around each circular one that ends here what lies across its
   * origin: {@code context} residues before it, and {@code overlap + context} after it. The overlap
   * is at most one lap, and the context {@link #MAX_LAPS}.
   *
   * @param origin the first residues of record 0, for when it began in an earlier window
   */
  void unroll(byte[] origin, int overlap, int context) {
    int count = block.count();
    if (starts.length <= count) {
      starts = new int[2 * count];
      textStarts = new int[2 * count];
    }
    int size = block.residueStart(count) - block.residueStart(0);
    long repeated =
        Math.min(size, (long) count * overlap)
            + 2 * Math.min((long) MAX_LAPS * size, (long) count * context);
    int needed = Math.toIntExact(size + origin.length + repeated);
    if (unrolled.length < needed) {
      unrolled = new byte[needed + needed / 8];
    }
    int at = 0;
    for (int record = 0; record < count; record++) {
      int from = block.residueStart(record);
      int length = block.residueStart(record + 1) - from;
      boolean wraps = endsHere(record) && isCircular(record);
      int lead = wraps ? (int) Math.min((long) MAX_LAPS * length, context) : 0;
      textStarts[record] = at;
      at = putRound(from, length, -lead, lead, at);
      starts[record] = at;
      at = put(block.residues(), from, length, at);
      if (wraps && block.position(record) > 0) {
        at = put(origin, 0, origin.length, at);
      } else if (wraps) {
        at = putRound(from, length, 0, Math.min(length, overlap) + lead, at);
      }
    }
    textStarts[count] = at;
    ownFrom += starts[0] - block.residueStart(0);
    ownTo += starts[count - 1] - block.residueStart(count - 1);
  }

  /** Puts {@code count} residues of a circle, from a position on that may lie in any lap. */
  private int putRound(int from, int length, int position, int count, int at) {
    for (int done = 0, part; done < count; done += part) {
      int offset = Math.floorMod(position + done, length);
      part = Math.min(count - done, length - offset);
      put(block.residues(), from + offset, part, at + done);
    }
    return at + count;
  }

  private int put(byte[] source, int from, int length, int at) {
    System.arraycopy(source, from, unrolled, at, length);
    return at + length;
  }

  /** The ids and bytes of the records. */
  public RecordBlock block() {
    return block;
  }

  @Override
  public boolean isCircular(int record) {
    return unrolls && (allCircular || block.isCircular(record));
  }

  @Override
  public byte[] text() {
    return unrolls ? unrolled : block.residues();
  }

  @Override
  public int count() {
    return block.count();
  }

  @Override
  public int textStart(int record) {
    return unrolls ? textStarts[record] : block.residueStart(record);
  }

  @Override
  public int start(int record) {
    return unrolls ? starts[record] : block.residueStart(record);
  }

  @Override
  public int end(int record) {
    return start(record) + block.residueStart(record + 1) - block.residueStart(record);
  }

  @Override
  public long position(int record, int index) {
    return block.position(record) + index - start(record);
  }

  @Override
  public boolean endsHere(int record) {
    return record < block.closedCount();
  }
}
