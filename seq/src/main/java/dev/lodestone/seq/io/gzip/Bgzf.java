package dev.lodestone.seq.io.gzip;

/**
 * The layout of BGZF (SAM specification, section 4.1): gzip members of at most 64 KB, each of which
 * states its own size in an extra field, so that they can be found and inflated apart.
 */
public final class Bgzf {
  /** The most bytes in a block, compressed or inflated. */
  public static final int MAX_BLOCK_SIZE = 1 << 16;

  /** The gzip header with the one extra field that BGZF writers use. */
  public static final int HEADER_SIZE = 18;

  /** The checksum and the inflated size. */
  static final int TRAILER_SIZE = 8;

  /** The header up to the size. Bytes 4 to 9 (time, level, system) may be anything. */
  private static final byte[] HEADER = {31, -117, 8, 4, 0, 0, 0, 0, 0, -1, 6, 0, 'B', 'C', 2, 0};

  private Bgzf() {}

  /** The size of the block whose header is at {@code at}, or -1 if none lies before {@code end}. */
  public static int blockSize(byte[] bytes, int at, int end) {
    if (end - at < HEADER_SIZE) {
      return -1;
    }
    for (int i = 0; i < HEADER.length; i++) {
      if (bytes[at + i] != HEADER[i] && (i < 4 || i > 9)) {
        return -1;
      }
    }
    int size = unsignedShort(bytes, at + HEADER.length) + 1;
    return size > HEADER_SIZE + TRAILER_SIZE ? size : -1;
  }

  /**
   * Finds a block from an arbitrary place in a file: the first header in {@code bytes[from, end)}
   * from which blocks follow each other to the end of the range. The longer the range, the more
   * blocks vouch for it; four times {@link #MAX_BLOCK_SIZE} is ample.
   *
   * @return the index of the header, or -1
   */
  public static int findBlock(byte[] bytes, int from, int end) {
    for (int start = from; start <= end - HEADER_SIZE; start++) {
      int at = start;
      for (int size; (size = blockSize(bytes, at, end)) > 0; ) {
        at += size;
      }
      if (end - at < HEADER_SIZE) {
        return start;
      }
    }
    return -1;
  }

  /** What the block that ends at {@code end} claims to inflate to; damage can make it anything. */
  public static int inflatedSize(byte[] bytes, int end) {
    return littleEndianInt(bytes, end - 4);
  }

  static int checksum(byte[] bytes, int end) {
    return littleEndianInt(bytes, end - TRAILER_SIZE);
  }

  static byte[] headerBeforeSize() {
    return HEADER.clone();
  }

  private static int littleEndianInt(byte[] bytes, int at) {
    return unsignedShort(bytes, at) | (unsignedShort(bytes, at + 2) << 16);
  }

  private static int unsignedShort(byte[] bytes, int at) {
    return (bytes[at] & 0xFF) | ((bytes[at + 1] & 0xFF) << 8);
  }
}
