package dev.lodestone.seq.io.gzip.slice;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;

/** Compressed bytes, read well ahead. Those before {@link #position} may be written over. */
public final class Intake {
  /** How much {@link #fill} has ready, unless the input ends sooner. */
  public static final int AHEAD = 2 << 20;

  /** Room before the first byte, for what {@link DeflateSlices} puts before a slice. */
  private static final int HEADROOM = 33 << 10;

  private final InputStream in;
  private boolean ended;

  /** Starts small, for the sake of small files. */
  public byte[] bytes = new byte[2 * HEADROOM];

  public int position = HEADROOM;
  int limit = HEADROOM;

  public Intake(InputStream in) {
    this.in = in;
  }

  /** Reads on if little is left, which may move the bytes. Returns how many are ready. */
  public int fill() throws IOException {
    if (!ended && limit - position < AHEAD) {
      System.arraycopy(bytes, position, bytes, HEADROOM, limit - position);
      limit -= position - HEADROOM;
      position = HEADROOM;
      do {
        if (limit == bytes.length) {
          bytes = Arrays.copyOf(bytes, 4 * limit);
        }
        // A file stream allocates a native buffer as large as the read.
        int count = in.read(bytes, limit, Math.min(bytes.length - limit, 1 << 16));
        ended = count < 0;
        limit += Math.max(count, 0);
      } while (!ended && limit < 2 * AHEAD);
    }
    return limit - position;
  }

  /** Takes a little-endian number of up to four bytes. */
  public int take(int size) throws IOException {
    if (fill() < size) {
      throw new EOFException();
    }
    int number = 0;
    for (int i = 0; i < size; i++) {
      number |= (bytes[position++] & 0xFF) << (8 * i);
    }
    return number;
  }

  public void close() throws IOException {
    in.close();
  }
}
