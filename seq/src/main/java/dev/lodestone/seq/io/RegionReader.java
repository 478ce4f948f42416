package dev.lodestone.seq.io;

import java.io.IOException;
import java.nio.ByteBuffer;

/**
 * One thread's positional reads of a file, into arrays. The JDK's own way there is a buffer as
 * large as the read and 16 bytes into a page, which AMD's Zen 3 fills at a fifth of its speed.
 */
public final class RegionReader {
  /** A piece is still in the level 2 cache when it is copied on. */
  private static final int PIECE = 64 * 1024;

  private static final int CACHE_LINE = 64;
  private static final int MAX_PAGE = 64 * 1024;

  private final String name;
  private final FileRegion region;
  private final ByteBuffer piece;

  public RegionReader(String name, FileRegion region) {
    this.name = name;
    this.region = region;
    int size = (int) Math.min(PIECE, region.end() - region.start());
    this.piece = ByteBuffer.allocateDirect(size + 3 * CACHE_LINE).alignedSlice(CACHE_LINE);
  }

  /**
   * Fills the array from this offset in the region, or as much of it as the region has left.
   * Returns the number of bytes read.
   */
  public int read(long offset, byte[] bytes) throws InputException {
    long start = region.start() + offset;
    int length = (int) Math.max(0, Math.min(bytes.length, region.end() - start));
    try {
      int done = copy(start, bytes, length);
      // The files of /sys end early too, as they claim a page whatever they hold.
      if (done == length || (region.end() <= MAX_PAGE && region.channel().size() == region.end())) {
        return done;
      }
    } catch (IOException e) {
      throw new InputException(name, "cannot read: " + Reasons.of(e), "check the disk", e);
    }
    throw new InputException(name, "shrank while it was read", "run again when it is whole");
  }

  private int copy(long start, byte[] bytes, int length) throws IOException {
    int done = 0;
    while (done < length) {
      // Each byte keeps its place in a cache line.
      int from = (int) ((start + done) % CACHE_LINE);
      piece.limit(from + Math.min(PIECE, length - done)).position(from);
      int count = region.channel().read(piece, start + done);
      if (count < 0) {
        break;
      }
      piece.get(from, bytes, done, count);
      done += count;
    }
    return done;
  }
}
