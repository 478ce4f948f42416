package dev.lodestone.cli.find;

import dev.lodestone.MatchListener;
import dev.lodestone.Needle;
import dev.lodestone.seq.io.FileRegion;
import dev.lodestone.seq.io.RegionReader;
import dev.lodestone.seq.io.source.Source;
import dev.lodestone.seq.scan.Failure;
import dev.lodestone.seq.scan.Turnstile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * One pass over one input. Threads take its blocks in order, each with enough of the next for a
 * match that begins at its last byte, search them side by side, and take turns to write.
 */
final class Scan implements LongSupplier {
  /** Small enough to stay in a core's cache from the read to the count of its lines. */
  static final int BLOCK_SIZE = 1 << 18;

  /** A thread that has this many hits waits for its turn before it searches on. */
  private static final int MAX_HELD = 1 << 14;

  private static final Needle LINE_END = Needle.of(new byte[] {'\n'});

  private final Source source;
  private final @Nullable FileRegion file;
  private final Query query;
  private final Table table;
  private final int overlap;
  private final int blockSize;
  private final AtomicLong nextOffset = new AtomicLong();

  /** Only the block whose turn it is touches the table's rows and {@link #line}. */
  private final Turnstile turns = new Turnstile();

  private long line = 1;
  private volatile @Nullable Throwable failure;

  Scan(Source source, Query query, Table table) {
    this.source = source;
    this.file = source.region().orElse(null);
    this.query = query;
    this.table = table;
    this.overlap = query.searcher().maxLength() - 1;
    // Growing with the pattern keeps the share that is searched twice small.
    this.blockSize = Math.max(BLOCK_SIZE, 4 * overlap);
  }

  /** The progress so far, out of {@link Source#rawSize}. */
  @Override
  public long getAsLong() {
    return file == null ? source.rawPosition() : nextOffset.get();
  }

  void run(int threads) throws IOException, InterruptedException {
    List<Thread> helpers = new ArrayList<>();
    long blocks = file == null ? 1 : source.rawSize() / blockSize;
    for (int i = 1; i < Math.min(Math.min(threads, Turnstile.MAX_THREADS), blocks); i++) {
      Thread helper = new Thread(new Worker(), "lodestone-find");
      helper.setDaemon(true);
      helper.start();
      helpers.add(helper);
    }
    new Worker().run();
    for (Thread helper : helpers) {
      helper.join();
    }
    Failure.rethrow(failure);
  }

  private synchronized void fail(Throwable cause) {
    if (failure == null) {
      failure = cause;
    }
    turns.close();
  }

  private final class Worker implements Runnable, MatchListener {
    private final byte[] block = new byte[capacity()];
    private final @Nullable RegionReader reader =
        file == null ? null : new RegionReader(source.name(), file);
    private final long[] counts = new long[query.names().size()];

    /** Start, line ends before it, and pattern of each hit not yet written. */
    private final int[] held = new int[3 * Math.min(MAX_HELD, block.length + 1)];

    private int heldLength;
    private long offset;
    private int length;

    /** The line ends in {@code block[0, counted)}. */
    private int lineEnds;

    private int counted;

    private int capacity() {
      return (int) Math.min(blockSize + overlap, file == null ? Long.MAX_VALUE : source.rawSize());
    }

    @Override
    public void run() {
      try {
        while (failure == null && read()) {
          search();
        }
        table.count(counts);
      } catch (Throwable e) {
        fail(e);
      }
    }

    private boolean read() throws IOException {
      offset = nextOffset.getAndAdd(blockSize);
      if (reader == null) {
        int kept = Math.max(0, length - blockSize);
        System.arraycopy(block, length - kept, block, 0, kept);
        boolean more = offset == 0 || length == block.length;
        length = kept + (more ? source.stream().readNBytes(block, kept, block.length - kept) : 0);
        return length > 0;
      }
      length = reader.read(offset, block);
      return length > 0;
    }

    private void search() throws IOException {
      if (table.isCounting() && counts.length == 1) {
        // No match of a lone pattern fits into the overlap.
        counts[0] += query.searcher().countIn(block, 0, length);
        return;
      }
      counted = 0;
      lineEnds = 0;
      query.searcher().search(block, 0, length, this);
      if (!table.isCounting()) {
        countLinesTo(Math.min(length, blockSize));
        write();
        line += lineEnds;
        turns.leave(offset / blockSize);
      }
    }

    @Override
    public boolean onMatch(long start, long end, int needle) {
      if (start >= blockSize) {
        return false;
      }
      if (table.isCounting()) {
        counts[needle]++;
        return true;
      }
      countLinesTo((int) start);
      held[heldLength++] = (int) start;
      held[heldLength++] = lineEnds;
      held[heldLength++] = needle;
      if (heldLength == held.length) {
        try {
          write();
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      }
      return true;
    }

    private void countLinesTo(int end) {
      lineEnds += (int) LINE_END.countIn(block, counted, end);
      counted = end;
    }

    private void write() throws IOException {
      turns.await(offset / blockSize);
      for (int i = 0; i < heldLength; i += 3) {
        table.hit(offset + held[i], line + held[i + 1], held[i + 2]);
      }
      heldLength = 0;
      table.flush();
    }
  }
}
