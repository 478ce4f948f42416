package dev.lodestone.spark.split;

import java.io.IOException;

/** A file that is its own text. */
final class PlainText extends FileText {
  private final StoredFile file;

  PlainText(StoredFile file, int blockSize) {
    super(blockSize);
    this.file = file;
  }

  @Override
  boolean next(long limit) throws IOException {
    long left = Math.min(limit, file.length()) - spot;
    if (left <= 0) {
      return false;
    }
    to = (int) Math.min(bytes.length, left);
    file.read(spot, bytes, 0, to);
    chunkSpot = spot;
    spot += to;
    return true;
  }

  @Override
  long after(long start, int count) {
    return start + count < file.length() ? start + count : NOWHERE;
  }
}
