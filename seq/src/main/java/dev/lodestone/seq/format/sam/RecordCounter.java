package dev.lodestone.seq.format.sam;

import dev.lodestone.seq.io.BlockInputStream;
import dev.lodestone.seq.io.InputException;
import java.io.IOException;
import java.io.InputStream;

/**
 * Passes decompressed BAM on, and adds the number of the record to a failure of decompression. That
 * is how most damage shows, and it never reaches the parser.
 */
final class RecordCounter extends BlockInputStream {
  private final InputStream in;

  /** The bytes still to come of the header or record, once its size is known. */
  private long left;

  /** How many records' sizes have been read whole, and what there is of the next. */
  private long sizes;

  private long size;
  private int sizeBytes;

  RecordCounter(InputStream in, int headerLength) {
    this.in = in;
    this.left = headerLength;
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    int count;
    try {
      count = in.read(bytes, offset, length);
    } catch (InputException e) {
      long record = left > 0 ? sizes : sizes + 1;
      throw new InputException(e.file(), "record " + record + ": " + e.problem(), e.remedy(), e);
    }
    for (int at = offset; at < offset + count; ) {
      if (left > 0) {
        int passed = (int) Math.min(left, offset + count - at);
        left -= passed;
        at += passed;
      } else {
        addSizeByte(bytes[at++]);
      }
    }
    return count;
  }

  private void addSizeByte(byte b) {
    size |= (b & 0xFFL) << (8 * sizeBytes++);
    if (sizeBytes == BamRecord.SIZE_FIELD) {
      left = size;
      size = 0;
      sizeBytes = 0;
      sizes++;
    }
  }
}
