package dev.lodestone.seq.io.source;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.lodestone.seq.io.BlockInputStream;
import java.io.IOException;
import java.io.InputStream;

/** A stream whose first bytes can be looked at before they are read, even on a pipe. */
final class Preview extends BlockInputStream {
  /** Enough for the banner above a GenBank release and the first entries of a zip file. */
  private static final int SIZE = 4096;

  private final InputStream in;
  private final byte[] head = new byte[SIZE];
  private final int end;
  private int position;

  /** Takes over the stream, and closes it if it cannot be read. */
  Preview(InputStream in) throws IOException {
    this.in = in;
    try {
      end = in.readNBytes(head, 0, SIZE);
    } catch (IOException e) {
      in.close();
      throw e;
    }
  }

  /** The previewed bytes not yet read, one char for each. */
  String head() {
    return new String(head, position, end - position, ISO_8859_1);
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    if (position == end && length > 0) {
      // A terminal reports its end only once.
      return end < SIZE ? -1 : in.read(bytes, offset, length);
    }
    int count = Math.min(length, end - position);
    System.arraycopy(head, position, bytes, offset, count);
    position += count;
    return count;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
