package dev.lodestone.seq.scan.block;

import dev.lodestone.seq.io.RegionReader;
import org.jspecify.annotations.Nullable;

/** One thread's buffer, and the numbered stretch of the input that is in it. */
public final class ByteBlock {
  final byte[] bytes;
  final int step;
  long index;
  int length;

  /** This thread's reader, if the input is a plain file. */
  @Nullable RegionReader reader;

  ByteBlock(int step, int overlap) {
    this.bytes = new byte[step + overlap];
    this.step = step;
  }

  public byte[] bytes() {
    return bytes;
  }

  /** The number of bytes read, those that the next block has too included. */
  public int length() {
    return length;
  }

  /** The block's place in its input, from 0. */
  public long index() {
    return index;
  }

  /** How far into the input the block begins. */
  public long offset() {
    return index * step;
  }

  /** Where in this block the next one begins, or its length if it is the last. */
  public int ownLength() {
    return isLast() ? length : step;
  }

  /** How many bytes at its start the block shares with the one before. */
  public int overlap() {
    return bytes.length - step;
  }

  public boolean isLast() {
    return length < bytes.length;
  }
}
