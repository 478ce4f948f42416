package dev.lodestone.seq.parse;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;

/** The first bytes of a stream, read as far as they are asked for. */
final class Lookahead {
  /** Enough to tell the type of most FASTA files in one read. */
  private static final int FIRST_READ = 128 << 10;

  private final InputStream in;
  byte[] bytes = {};
  int length;
  boolean ended;

  Lookahead(InputStream in) {
    this.in = in;
  }

  /**
   * Reads at least {@code wanted} bytes in all, if there are as many, and says how many of them.
   */
  int fill(int wanted) throws IOException {
    while (length < wanted && !ended) {
      bytes = Arrays.copyOf(bytes, Math.max(FIRST_READ, 2 * length));
      length += in.readNBytes(bytes, length, bytes.length - length);
      ended = length < bytes.length;
    }
    return Math.min(wanted, length);
  }

  /** The byte at an index, or -1 past the end. */
  int at(int index) throws IOException {
    return fill(index + 1) > index ? bytes[index] & 0xFF : -1;
  }
}
