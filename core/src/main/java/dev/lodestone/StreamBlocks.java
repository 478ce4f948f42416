package dev.lodestone;

import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;

/** Blocks of a stream. A short read is searched at once if it outweighs the bytes repeated. */
final class StreamBlocks extends ByteBlocks<IOException> {
  /**
   * Larger than other blocks, as each read may be a system call: at 16 KB, a stream in memory gains
   * a third and a file loses as much.
   */
  private static final int READ_SIZE = 64 * 1024;

  private final InputStream in;
  private boolean ended;

  StreamBlocks(Searcher searcher, InputStream in) {
    super(searcher);
    this.in = Objects.requireNonNull(in);
  }

  @Override
  boolean advance() throws IOException {
    if (ended) {
      return false;
    }
    byte[] previous = block.bytes;
    int kept = block.to - block.owned;
    byte[] bytes = block.resize(Math.addExact(nextSize(READ_SIZE, overlap), overlap));
    System.arraycopy(previous, block.owned, bytes, 0, kept);
    block.origin += block.owned;

    int filled = kept;
    while (!ended && filled < bytes.length && filled - overlap <= overlap) {
      int read = in.read(bytes, filled, bytes.length - filled);
      ended = read < 0;
      filled += Math.max(0, read);
    }
    block.to = filled;
    block.owned = ended ? filled : filled - overlap;
    return true;
  }
}
