package dev.lodestone.seq.format;

import dev.lodestone.seq.io.BlockInputStream;
import dev.lodestone.seq.io.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The first bytes of a stream, read as far as they are asked for. */
public final class Lookahead {
  /** Enough to tell the type of most FASTA files in one read. */
  private static final int FIRST_READ = 128 << 10;

  private final InputStream in;

  /** What messages call the input. */
  public final String file;

  /** The bytes so far. Reading more may replace the array. */
  public byte[] bytes = {};

  int length;
  boolean ended;

  /** Why no more than {@link #length} bytes can be had. It is thrown when more are asked for. */
  private @Nullable InputException failure;

  public Lookahead(InputStream in, String file) {
    this.in = in;
    this.file = file;
  }

  /** An input that is all in memory. */
  public Lookahead(byte[] whole, String file) {
    this(InputStream.nullInputStream(), file);
    bytes = whole;
    length = whole.length;
    ended = true;
  }

  /**
   * Reads at least {@code wanted} bytes in all, if there are as many, and says how many of them.
   */
  public int fill(int wanted) throws IOException {
    while (length < wanted && !ended) {
      if (failure != null) {
        throw failure;
      }
      bytes = Arrays.copyOf(bytes, Math.max(FIRST_READ, 2 * length));
      readMore();
    }
    return Math.min(wanted, length);
  }

  private void readMore() throws IOException {
    try {
      while (length < bytes.length && !ended) {
        int count = in.read(bytes, length, bytes.length - length);
        ended = count < 0;
        length += Math.max(count, 0);
      }
    } catch (InputException e) {
      failure = e;
    }
  }

  /** Whether the input begins with the signature, which has one char for each byte. */
  public boolean startsWith(String signature) throws IOException {
    int seen = fill(signature.length());
    return ByteRuns.startsWith(signature, bytes, 0, seen);
  }

  /** The input from an index on, what has been read included. Call it once, and last. */
  public InputStream from(int start) {
    return new BlockInputStream() {
      private int position = start;

      @Override
      public int read(byte[] target, int offset, int wanted) throws IOException {
        if (position < length || wanted == 0) {
          int count = Math.min(wanted, length - position);
          System.arraycopy(bytes, position, target, offset, count);
          position += count;
          return count;
        }
        if (failure != null) {
          throw failure;
        }
        return ended ? -1 : in.read(target, offset, wanted);
      }
    };
  }

  /** The byte at an index, or -1 past the end. */
  public int at(int index) throws IOException {
    return fill(index + 1) > index ? bytes[index] & 0xFF : -1;
  }
}
