package dev.lodestone.seq.io.source;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.lodestone.seq.io.BlockInputStream;
import dev.lodestone.seq.io.InputException;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** A stream whose first bytes can be looked at before they are read, even on a pipe. */
final class Preview extends BlockInputStream {
  /** Enough for the first entries of a zip file. */
  private static final int SIZE = 4096;

  private final InputStream in;
  private final byte[] head = new byte[SIZE];
  private int end;
  private int position;

  /** What cut the preview short. It is thrown when the bytes before it have been read. */
  private @Nullable InputException failure;

  /** Takes over the stream, and closes it if it cannot be read. */
  Preview(InputStream in) throws IOException {
    this.in = in;
    try {
      for (int count; end < SIZE && (count = in.read(head, end, SIZE - end)) >= 0; ) {
        end += count;
      }
    } catch (IOException e) {
      if (end == 0 || !(e instanceof InputException later)) {
        in.close();
        throw e;
      }
      failure = later;
    }
  }

  /** The previewed bytes not yet read, one char for each. */
  String head() {
    return new String(head, position, end - position, ISO_8859_1);
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    if (position == end && length > 0) {
      if (failure != null) {
        throw failure;
      }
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
