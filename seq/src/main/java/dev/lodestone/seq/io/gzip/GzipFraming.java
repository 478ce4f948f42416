package dev.lodestone.seq.io.gzip;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.zip.CRC32;
import java.util.zip.ZipException;

/** What a gzip file (RFC 1952) has around its deflate streams: headers, trailers and padding. */
public final class GzipFraming {
  private static final int DEFLATE = 8;

  // The flags that announce a header's optional fields.
  private static final int HEADER_CRC = 2;
  private static final int EXTRA = 4;
  private static final int NAME = 8;
  private static final int COMMENT = 16;
  private static final int RESERVED = 0xE0;

  private static final int BUFFER_SIZE = 1 << 13;

  private final InputStream in;
  private final CRC32 headerCrc = new CRC32();
  private final byte[] field = new byte[BUFFER_SIZE];

  /** Reads no more from the stream than it is asked to. */
  public GzipFraming(InputStream in) {
    this.in = in;
  }

  /**
   * Reads and checks a member's header.
   *
   * @return false if the input has ended, perhaps after zeros, with which tapes and some archivers
   *     fill the last block of a file
   */
  public boolean readHeader() throws IOException {
    int first = in.read();
    if (first < 0 || (first == 0 && restIsZeros())) {
      return false;
    }
    headerCrc.reset();
    headerCrc.update(first);
    if (first != 0x1F || headerNumber(1) != 0x8B) {
      throw new ZipException("something else follows it");
    }
    // The method, the flags, and six bytes for the time, the level and the system.
    skipInHeader(8);
    int flags = field[1] & 0xFF;
    if (field[0] != DEFLATE || (flags & RESERVED) != 0) {
      throw new ZipException("a header names an unknown method");
    }
    skipInHeader((flags & EXTRA) == 0 ? 0 : headerNumber(2));
    // Each of the two ends with a zero.
    for (int texts = Integer.bitCount(flags & (NAME | COMMENT)); texts > 0; ) {
      texts -= headerNumber(1) == 0 ? 1 : 0;
    }
    if ((flags & HEADER_CRC) != 0 && number(2) != (headerCrc.getValue() & 0xFFFF)) {
      throw new ZipException("a header has the wrong checksum");
    }
    return true;
  }

  /** Reads a member's trailer, and checks it against the text's CRC and its size modulo 2^32. */
  void readTrailer(int crc, int size) throws IOException {
    if (number(4) != crc || number(4) != size) {
      throw new ZipException("the checksum is wrong");
    }
  }

  private boolean restIsZeros() throws IOException {
    byte[] zeros = new byte[BUFFER_SIZE];
    for (int count; (count = in.read(field)) >= 0; ) {
      if (!Arrays.equals(field, 0, count, zeros, 0, count)) {
        return false;
      }
    }
    return true;
  }

  private void skipInHeader(int size) throws IOException {
    for (int left = size; left > 0; left -= BUFFER_SIZE) {
      int count = Math.min(left, BUFFER_SIZE);
      readField(count);
      headerCrc.update(field, 0, count);
    }
  }

  private int headerNumber(int size) throws IOException {
    int number = number(size);
    headerCrc.update(field, 0, size);
    return number;
  }

  /** A little-endian number of up to four bytes. */
  private int number(int size) throws IOException {
    readField(size);
    int number = 0;
    for (int i = 0; i < size; i++) {
      number |= (field[i] & 0xFF) << (8 * i);
    }
    return number;
  }

  private void readField(int size) throws IOException {
    if (in.readNBytes(field, 0, size) < size) {
      throw new EOFException();
    }
  }
}
