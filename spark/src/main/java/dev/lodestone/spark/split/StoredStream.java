package dev.lodestone.spark.split;

import java.io.IOException;
import java.io.InputStream;

/** A stored file from an offset on. Closing it leaves the file open. */
final class StoredStream extends InputStream {
  private final StoredFile file;
  private final byte[] single = new byte[1];
  private long offset;
  private long mark;

  StoredStream(StoredFile file, long offset) {
    this.file = file;
    this.offset = offset;
  }

  long offset() {
    return offset;
  }

  @Override
  public int read() throws IOException {
    return read(single, 0, 1) < 0 ? -1 : single[0] & 0xFF;
  }

  @Override
  public int read(byte[] bytes, int at, int wanted) throws IOException {
    int count = (int) Math.min(wanted, file.length() - offset);
    if (count <= 0) {
      return wanted == 0 ? 0 : -1;
    }
    file.read(offset, bytes, at, count);
    offset += count;
    return count;
  }

  // A decoder that can go back leaves the stream just after what it has used.

  @Override
  public boolean markSupported() {
    return true;
  }

  @Override
  public synchronized void mark(int limit) {
    mark = offset;
  }

  @Override
  public synchronized void reset() {
    offset = mark;
  }
}
