package dev.lodestone.seq.scan.block;

import dev.lodestone.seq.io.FileRegion;
import dev.lodestone.seq.io.RegionReader;
import java.io.IOException;
import java.io.InputStream;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Deals out numbered blocks of an input to threads. Block {@code i} begins {@code i * step} bytes
 * in and shares {@code overlap} bytes with the next. The first that comes out short is the last.
 */
abstract class BlockReader {
  final int step;
  final int overlap;

  BlockReader(int step, int overlap) {
    this.step = step;
    this.overlap = overlap;
  }

  /** Reads the next block, if there is one. Its index is set even if reading fails. */
  abstract boolean next(ByteBlock block) throws IOException;

  /** A plain file, which all threads read at once. */
  static final class OfFile extends BlockReader {
    private final String name;
    private final FileRegion region;
    private final AtomicLong next = new AtomicLong();

    OfFile(String name, FileRegion region, int step, int overlap) {
      super(step, overlap);
      this.name = name;
      this.region = region;
    }

    @Override
    boolean next(ByteBlock block) throws IOException {
      block.index = next.getAndIncrement();
      long offset = block.index * step;
      if (block.index > 0 && region.end() - region.start() - offset < overlap) {
        return false;
      }
      RegionReader reader = block.reader;
      if (reader == null) {
        block.reader = reader = new RegionReader(name, region);
      }
      block.length = reader.read(offset, block.bytes);
      return true;
    }

    /** How far into the file reading has come. */
    long position() {
      return Math.min(region.end(), region.start() + next.get() * step);
    }
  }

  /** A stream, which one thread reads at a time. */
  static final class OfStream extends BlockReader {
    private final InputStream in;
    private final byte[] shared;
    private long next;
    private boolean ended;

    OfStream(InputStream in, int step, int overlap) {
      super(step, overlap);
      this.in = in;
      this.shared = new byte[overlap];
    }

    @Override
    synchronized boolean next(ByteBlock block) throws IOException {
      if (ended) {
        return false;
      }
      block.index = next++;
      // Stays set if reading fails.
      ended = true;
      int kept = block.index == 0 ? 0 : overlap;
      System.arraycopy(shared, 0, block.bytes, 0, kept);
      block.length = kept + in.readNBytes(block.bytes, kept, step + overlap - kept);
      System.arraycopy(block.bytes, step, shared, 0, overlap);
      ended = block.length < step + overlap;
      return true;
    }
  }
}
