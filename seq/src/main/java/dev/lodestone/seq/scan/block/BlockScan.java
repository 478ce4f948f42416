package dev.lodestone.seq.scan.block;

import dev.lodestone.seq.io.FileRegion;
import dev.lodestone.seq.io.source.Source;
import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * One pass over an input on many threads. Each thread reads a block and works on it while it is in
 * that core's cache, and waits for the others only to hand on its result in order.
 *
 * <p>A thread holds one block, so memory is bounded whoever is slow. The end of the input, a task's
 * wish to stop and a failure all take effect in their block's turn, so the outcome does not depend
 * on the number of threads.
 */
public final class BlockScan {
  /** Counted in blocks, not in time, because a flush changes the bytes of a compressed output. */
  private static final int FLUSH_INTERVAL = 64;

  private final Source source;
  private final BlockReader reader;
  private final int threads;
  private final Turnstile results = new Turnstile();
  private final CountDownLatch ended = new CountDownLatch(1);
  private boolean completed;
  private @Nullable Throwable failure;

  /**
   * What is to be scanned of a source.
   *
   * @param region the bytes for positional reads, if they lie in a plain file
   * @param stream the same bytes, read if there is no region
   * @param length their number, or -1 if it is unknown
   */
  public record Input(Source source, Optional<FileRegion> region, InputStream stream, long length) {
    /** All of a source. */
    public static Input of(Source source) {
      Optional<FileRegion> region = source.region();
      long length = region.isPresent() ? region.get().end() - region.get().start() : -1;
      return new Input(source, region, source.stream(), length);
    }
  }

  /** Neighbouring blocks share {@code overlap} bytes, which must not exceed {@code blockSize}. */
  public BlockScan(Input input, int blockSize, int overlap, int threads) {
    source = input.source();
    long length = input.length();
    int step = length < 0 ? blockSize : (int) Math.min(blockSize, length + 1);
    int shared = Math.min(overlap, step);
    reader =
        input.region().isPresent()
            ? new BlockReader.OfFile(source.name(), input.region().get(), step, shared)
            : new BlockReader.OfStream(input.stream(), step, shared);
    long blocks = length < 0 ? Long.MAX_VALUE : length / step + 1;
    this.threads = (int) Math.min(Math.min(threads, Turnstile.MAX_THREADS), blocks);
  }

  /** Tells any thread how much of the source's raw size has been read. */
  public LongSupplier progress() {
    // Not a lambda, whose first use would slow a short run.
    return new LongSupplier() {
      @Override
      public long getAsLong() {
        return reader instanceof BlockReader.OfFile file ? file.position() : source.rawPosition();
      }
    };
  }

  /**
   * Gives every block to a task. Call it once. If the caller is interrupted, the threads stop.
   *
   * @return false if a task ended the run
   */
  public boolean run(Task.Factory<ByteBlock> tasks) throws IOException, InterruptedException {
    try {
      BlockWorker[] workers = new BlockWorker[threads];
      for (int i = 0; i < threads; i++) {
        workers[i] = new BlockWorker(tasks);
      }
      for (BlockWorker worker : workers) {
        // Never joined: one may be waiting for input that no longer matters.
        Thread thread = new Thread(worker, "lodestone-search");
        thread.setDaemon(true);
        thread.start();
      }
      ended.await();
    } finally {
      results.close();
    }
    Failure.rethrow(failure);
    return completed;
  }

  private final class BlockWorker implements Runnable, Turn {
    private final ByteBlock block = new ByteBlock(reader.step, reader.overlap);
    private final Task task;

    BlockWorker(Task.Factory<ByteBlock> tasks) {
      task = tasks.newTask(block, this);
    }

    @Override
    public void run() {
      try {
        while (!results.isClosed() && reader.next(block)) {
          boolean goOn = task.process();
          if (!goOn || block.isLast()) {
            end(goOn, null);
            return;
          }
          if ((block.index + 1) % FLUSH_INTERVAL == 0) {
            await();
            task.flush();
          }
          results.leave(block.index);
        }
      } catch (Throwable e) {
        end(false, e);
      }
    }

    @Override
    public void await() {
      results.await(block.index);
    }

    private void end(boolean atEndOfInput, @Nullable Throwable cause) {
      try {
        await();
      } catch (CancellationException endedEarlier) {
        return;
      }
      completed = atEndOfInput;
      failure = cause;
      ended.countDown();
    }
  }
}
