package dev.lodestone.seq.format;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;

/** The first bytes of a stream, read as far as they are asked for. */
public final class Lookahead {
  /** Enough to tell the type of most FASTA files in one read. */
  private static final int FIRST_READ = 128 << 10;

  final InputStream in;

  /** What messages call the input. */
  public final String file;

  /** The bytes so far. Reading more may replace the array. */
  public byte[] bytes = {};

  int length;
  boolean ended;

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
      bytes = Arrays.copyOf(bytes, Math.max(FIRST_READ, 2 * length));
      length += in.readNBytes(bytes, length, bytes.length - length);
      ended = length < bytes.length;
    }
    return Math.min(wanted, length);
  }

  /** The byte at an index, or -1 past the end. */
  public int at(int index) throws IOException {
    return fill(index + 1) > index ? bytes[index] & 0xFF : -1;
  }
}
