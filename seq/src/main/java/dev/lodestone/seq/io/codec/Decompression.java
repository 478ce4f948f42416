package dev.lodestone.seq.io.codec;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.lodestone.seq.io.BlockInputStream;
import dev.lodestone.seq.io.InputException;
import dev.lodestone.seq.io.Warnings;
import dev.lodestone.seq.io.gzip.Bgzf;
import dev.lodestone.seq.io.gzip.BgzfInflater;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Decompresses ahead of its reader. Workers take turns to fill a batch from the input and to queue
 * it, then inflate their batches side by side; a failure travels in the batch where it happened.
 */
public final class Decompression extends BlockInputStream {
  /** More would inflate faster than one reader can take the text. */
  private static final int MAX_WORKERS = 16;

  /** Batches beyond one a worker: they ride out the moments when either side has no core. */
  private static final int SLACK = 6;

  private final String name;
  private final InputStream compressed;
  private final Compression format;
  private final Thread[] workers;
  private final AtomicInteger running;

  /** Also the lock for taking turns, which guards {@link #exhausted}. */
  private final BatchReader input;

  private boolean exhausted;
  private volatile boolean closed;

  // Each has room for every batch, so that handing one on neither waits nor allocates.
  private final BlockingQueue<TextBatch> spare = new ArrayBlockingQueue<>(MAX_WORKERS + SLACK + 1);
  private final BlockingQueue<TextBatch> queued = new ArrayBlockingQueue<>(MAX_WORKERS + SLACK + 1);

  /** Used when there are no workers. */
  private final BgzfInflater ownInflater = new BgzfInflater();

  private TextBatch current = new TextBatch();
  private int position;

  private Decompression(
      String name, InputStream compressed, Compression format, int workers, Warnings warnings) {
    this.name = name;
    this.compressed = compressed;
    this.format = format;
    this.workers = new Thread[workers];
    this.running = new AtomicInteger(workers);
    this.input = new BatchReader(name, compressed, format, warnings);
    for (int i = 0; workers > 0 && i < workers + SLACK; i++) {
      spare.add(new TextBatch());
    }
  }

  /** Takes over the stream, whose first bytes, one char each, are {@code start}. */
  public static InputStream open(
      String name,
      InputStream compressed,
      String start,
      Compression format,
      int threads,
      Warnings warnings) {
    byte[] head = start.getBytes(ISO_8859_1);
    int useful = Bgzf.blockSize(head, 0, head.length) > 0 ? MAX_WORKERS : 1;
    int workers = threads > 1 ? Math.min(threads, useful) : 0;
    Decompression stream = new Decompression(name, compressed, format, workers, warnings);
    for (int i = 0; i < workers; i++) {
      stream.workers[i] = stream.new Decompressor();
      stream.workers[i].start();
    }
    return stream;
  }

  private final class Decompressor extends Thread {
    private final BgzfInflater inflater = new BgzfInflater();

    Decompressor() {
      super("lodestone-decompress");
      // A worker blocked on a pipe must not keep the process alive.
      setDaemon(true);
    }

    @Override
    public void run() {
      try (inflater) {
        boolean more = true;
        while (more && !closed) {
          more = produce(spare.take(), inflater);
        }
      } catch (InterruptedException closing) {
        interrupt();
      } finally {
        if (running.decrementAndGet() == 0) {
          input.release();
        }
      }
    }
  }

  /** Queues the next stretch of text, or its failure. Returns false if there was none left. */
  private boolean produce(TextBatch batch, BgzfInflater inflater) {
    try {
      synchronized (input) {
        if (exhausted) {
          return false;
        }
        queued.add(batch);
        exhausted = true;
        try {
          input.fill(batch);
          exhausted = batch.last;
        } catch (IOException e) {
          // The whole blocks before it are still read, so that an error can tell how far it got.
          batch.failure = e;
        }
      }
      batch.inflate(inflater);
    } catch (Throwable e) {
      batch.failure = e;
    }
    batch.ready.release();
    return true;
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    while (position == current.length && length > 0) {
      if (current.failure != null) {
        throw explained(current.failure);
      }
      if (current.last) {
        return -1;
      }
      advance();
    }
    int count = Math.min(length, current.length - position);
    System.arraycopy(current.text, position, bytes, offset, count);
    position += count;
    return count;
  }

  private void advance() throws IOException {
    if (closed) {
      throw new IOException(name + ": read after it was closed");
    }
    if (workers.length == 0) {
      produce(current, ownInflater);
    } else {
      spare.add(current);
    }
    try {
      current = queued.take();
      current.ready.acquire();
      position = 0;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      closed = true;
      throw new InterruptedIOException(name + ": interrupted while decompressing");
    }
  }

  private IOException explained(Throwable failure) {
    if (failure instanceof InputException e) {
      return e;
    }
    if (failure instanceof LinkageError) {
      String remedy = Codecs.LOADING_REMEDY + ", or pipe it in with '" + format + " -dc'";
      return new InputException(name, Codecs.doesNotLoad(format), remedy, failure);
    }
    if (failure instanceof Error e) {
      throw e;
    }
    // Decoders answer damaged data with unchecked exceptions too.
    String problem =
        failure instanceof EOFException
            ? "is truncated"
            : "is truncated or damaged (" + failure.getMessage() + ")";
    return new InputException(
        name, "the " + format + " data " + problem, "download or copy the file again", failure);
  }

  @Override
  public void close() throws IOException {
    closed = true;
    for (Thread worker : workers) {
      worker.interrupt();
    }
    if (workers.length == 0) {
      input.release();
    }
    ownInflater.close();
    compressed.close();
  }
}
