package dev.lodestone.seq;

import dev.lodestone.seq.io.source.Source;
import dev.lodestone.seq.scan.HitBuffer;
import dev.lodestone.seq.scan.HitDetail;
import dev.lodestone.seq.scan.SequenceFile;
import dev.lodestone.seq.scan.block.Failure;
import dev.lodestone.seq.scan.block.Task;
import dev.lodestone.seq.scan.block.Turn;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Spliterators;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/**
 * The hits of a file for a caller that pulls them. The scan begins with the first pull and runs on
 * other threads. Each hands over a small parcel in its turn, and waits while the last is untaken.
 */
final class HitStream extends Spliterators.AbstractSpliterator<Hit> implements Runnable {
  /** A parcel is handed over at about this size, in bytes. */
  private static final int PARCEL_SIZE = 256 << 10;

  /** What a hit takes besides its residues, in bytes. */
  private static final int HIT_SIZE = 100;

  private final Source source;
  private final SequenceFile file;
  private final Thread scanner = new Thread(this, "lodestone-hits");
  private Iterator<Hit> taken = Collections.emptyIterator();

  // Guarded by the lock.
  private @Nullable List<Hit> offered;
  private @Nullable Throwable failure;
  private boolean started;
  private boolean ended;
  private boolean closed;

  private HitStream(Source source, SequenceFile file) {
    super(Long.MAX_VALUE, ORDERED | NONNULL);
    this.source = source;
    this.file = file;
    scanner.setDaemon(true);
  }

  /** Takes over the file's source, and closes it when the scan ends or the stream is closed. */
  static Stream<Hit> of(Source source, SequenceFile file) {
    HitStream hits = new HitStream(source, file);
    return StreamSupport.stream(hits, false).onClose(hits::close);
  }

  @Override
  public boolean tryAdvance(Consumer<? super Hit> action) {
    try {
      if (!taken.hasNext() && !take()) {
        return false;
      }
    } catch (IOException e) {
      IOException reworded = JavaWording.of(e);
      throw new UncheckedIOException(reworded.getMessage(), reworded);
    }
    action.accept(taken.next());
    return true;
  }

  private synchronized boolean take() throws IOException {
    if (!started && !closed) {
      started = true;
      scanner.start();
    }
    while (offered == null && !ended && !closed) {
      awaitChange();
    }
    if (closed) {
      throw new IllegalStateException("the stream of hits has been closed");
    }
    if (offered == null) {
      Failure.rethrow(failure);
      return false;
    }
    taken = offered.iterator();
    offered = null;
    notifyAll();
    return true;
  }

  private synchronized void offer(List<Hit> parcel) throws InterruptedIOException {
    while (offered != null && !closed) {
      awaitChange();
    }
    if (closed) {
      throw new CancellationException();
    }
    offered = parcel;
    notifyAll();
  }

  @SuppressWarnings("WaitNotInLoop") // Its callers loop.
  private synchronized void awaitChange() throws InterruptedIOException {
    try {
      wait();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException(file.name() + ": the search was interrupted");
    }
  }

  @Override
  public void run() {
    Throwable cause = null;
    try (source) {
      file.scan(HitDetail.ERRORS, Packer::new);
    } catch (Throwable e) {
      cause = e;
    }
    synchronized (this) {
      failure = cause;
      ended = true;
      notifyAll();
    }
  }

  private void close() {
    synchronized (this) {
      closed = true;
      notifyAll();
    }
    try {
      if (scanner.getState() == Thread.State.NEW) {
        source.close();
      }
      // The scan then turns its threads away and closes the source, without waiting for any read.
      scanner.interrupt();
      scanner.join();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private final class Packer implements Task {
    private final HitBuffer hits;
    private final HitCopier copier;
    private final Turn turn;

    Packer(HitBuffer hits, Turn turn) {
      this.hits = hits;
      this.copier = new HitCopier(hits);
      this.turn = turn;
    }

    @Override
    public boolean process() throws IOException {
      for (List<Hit> parcel = pack(); !parcel.isEmpty(); parcel = pack()) {
        turn.await();
        offer(parcel);
      }
      return true;
    }

    private List<Hit> pack() throws IOException {
      List<Hit> parcel = new ArrayList<>();
      for (int size = 0; size < PARCEL_SIZE && hits.next(); ) {
        parcel.add(copier.copy());
        size += HIT_SIZE + hits.to() - hits.from();
      }
      return parcel;
    }
  }
}
