package dev.lodestone.seq.scan;

import dev.lodestone.seq.io.FileRegion;
import dev.lodestone.seq.io.RegionReader;
import java.io.IOException;
import java.io.InputStream;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * Deals out numbered stretches of an input to threads. Stretch {@code i} begins {@code i * step}
 * bytes in and is {@code overlap} longer than a step, so that two neighbours can agree on a cut
 * without talking. The first stretch that comes out short is the last.
 */
abstract class BlockReader {
  final int step;
  final int overlap;

  /** One thread's buffer, and the stretch that is in it. */
  static final class Stretch {
    final byte[] bytes;
    long index;
    int length;
    private @Nullable RegionReader reader;

    Stretch(int capacity) {
      bytes = new byte[capacity];
    }
  }

  BlockReader(int step, int overlap) {
    this.step = step;
    this.overlap = overlap;
  }

  /** Reads the next stretch, if there is one. Its index is set even if reading fails. */
  abstract boolean next(Stretch stretch) throws IOException;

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
    boolean next(Stretch stretch) throws IOException {
      stretch.index = next.getAndIncrement();
      long offset = stretch.index * step;
      if (stretch.index > 0 && region.end() - region.start() - offset < overlap) {
        return false;
      }
      RegionReader reader = stretch.reader;
      if (reader == null) {
        stretch.reader = reader = new RegionReader(name, region);
      }
      stretch.length = reader.read(offset, stretch.bytes);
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
    synchronized boolean next(Stretch stretch) throws IOException {
      if (ended) {
        return false;
      }
      stretch.index = next++;
      // Stays set if reading fails.
      ended = true;
      int kept = stretch.index == 0 ? 0 : overlap;
      System.arraycopy(shared, 0, stretch.bytes, 0, kept);
      stretch.length = kept + in.readNBytes(stretch.bytes, kept, step + overlap - kept);
      System.arraycopy(stretch.bytes, step, shared, 0, overlap);
      ended = stretch.length < step + overlap;
      return true;
    }
  }
}
