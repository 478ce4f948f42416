package dev.lodestone.seq.io.gzip.slice;

import dev.lodestone.seq.io.BlockInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;

/** Buffers compressed bytes. Those before {@link #position} may be written over. */
public final class ReadAhead extends BlockInputStream {
  /** Room before the first byte, for what {@link SliceInflater} puts before a slice. */
  private static final int HEADROOM = 33 << 10;

  /** A file stream allocates a native buffer as large as the read. */
  private static final int MAX_READ = 1 << 16;

  private final InputStream in;
  private final int ahead;
  private boolean ended;

  /** The place in the input that {@code bytes[0]} stands for. */
  private long base = -HEADROOM;

  /** Starts small, for the sake of small files. */
  byte[] bytes = new byte[HEADROOM + MAX_READ];

  int position = HEADROOM;
  int limit = HEADROOM;

  /** Takes over the stream. */
  public ReadAhead(InputStream in, SliceSizes sizes) {
    this.in = in;
    this.ahead = sizes.ahead();
  }

  /** Whether at least {@link SliceSizes#ahead} bytes are left. */
  boolean hasPlenty() throws IOException {
    return fill() >= ahead;
  }

  /**
   * Makes {@link SliceSizes#ahead} bytes ready, or all that are left, which may move them. Returns
   * how many are ready.
   */
  int fill() throws IOException {
    if (!ended && limit - position < ahead) {
      readUpTo(2 * ahead);
    }
    return limit - position;
  }

  /** As {@link #fill}, for a reader that needs no more than a byte. Small reads stay in cache. */
  int fillIfEmpty() throws IOException {
    if (!ended && position == limit) {
      readUpTo(Math.min(ahead, MAX_READ));
    }
    return limit - position;
  }

  private void readUpTo(int size) throws IOException {
    System.arraycopy(bytes, position, bytes, HEADROOM, limit - position);
    base += position - HEADROOM;
    limit -= position - HEADROOM;
    position = HEADROOM;
    int end = HEADROOM + size;
    while (!ended && limit < end) {
      if (limit == bytes.length) {
        bytes = Arrays.copyOf(bytes, Math.min(end, 8 * limit));
      }
      int count = in.read(bytes, limit, Math.min(Math.min(end, bytes.length) - limit, MAX_READ));
      ended = count < 0;
      limit += Math.max(count, 0);
    }
  }

  /** The place in the input of {@code bytes[index]}. */
  long offsetOf(int index) {
    return base + index;
  }

  @Override
  public int read() throws IOException {
    return fillIfEmpty() == 0 ? -1 : bytes[position++] & 0xFF;
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    if (length > 0 && fillIfEmpty() == 0) {
      return -1;
    }
    int count = Math.min(length, limit - position);
    System.arraycopy(bytes, position, target, offset, count);
    position += count;
    return count;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
