package dev.lodestone.scan.stream;

import dev.lodestone.scan.Arrival;
import dev.lodestone.scan.BlockStepper;
import dev.lodestone.scan.HaystackScan;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.util.Objects;
import java.util.function.IntFunction;

/**
 * Reads a stream and searches after every read, so that a program which waits for a match is not
 * left waiting for input that will come only once it has answered.
 *
 * @param <A> the type of the array that is read into
 */
public abstract class StreamScan<A> implements BlockStepper {
  /** The first read is small, so that an early match costs little. */
  private static final int FIRST_READ = 1024;

  /**
   * Each read may be a system call: at 16 KB, a stream in memory gains a third, and a file loses as
   * much.
   */
  private static final int LARGEST_READ = 64 * 1024;

  final HaystackScan scan;
  final SlidingWindow<A> window;
  private int readSize;
  private boolean ended;

  StreamScan(HaystackScan scan, IntFunction<A> allocate) {
    this.scan = scan;
    this.window = new SlidingWindow<>(scan.needles(), allocate);
  }

  /** Gives a scan that has begun a stream of bytes to search. */
  public static StreamScan<?> of(HaystackScan scan, InputStream in) {
    return new InputStreamScan(scan, Objects.requireNonNull(in));
  }

  /** Gives a scan that has begun a stream of chars to search. */
  public static StreamScan<?> of(HaystackScan scan, Reader in) {
    return new ReaderScan(scan, Objects.requireNonNull(in));
  }

  /** Reads into the window's free part, and returns how much, or -1 at the end. */
  abstract int read(int room) throws IOException;

  /** Tells whether the next read is sure not to block. */
  abstract boolean isReady();

  abstract void searchWindow(Arrival arrival);

  /** Searches as far as the scan wants, and returns its outcome. */
  public final long run() throws IOException {
    boolean more = true;
    while (more) {
      more = step();
    }
    return scan.outcome();
  }

  @Override
  public final boolean step() throws IOException {
    if (ended || scan.isStopped()) {
      return false;
    }
    int reach = window.reach;
    readSize = Math.min(LARGEST_READ, Math.max(FIRST_READ, 4 * readSize));
    int room = (int) Math.max(readSize, Math.min(8L * reach, Math.max(reach, 1 << 24)));
    window.reserve(room);
    // Each search repeats the window's reach, so short reads are gathered while that costs no wait.
    int arrived = 0;
    do {
      int read = read(room - arrived);
      ended = read < 0;
      arrived += Math.max(0, read);
      window.filled += Math.max(0, read);
    } while (!ended && arrived < reach && mayWait());
    boolean pauses = scan.needles().mayBeCertainEarly() && !ended && !mayWait();
    searchWindow(ended ? Arrival.ENDED : pauses ? Arrival.PAUSED : Arrival.CONTINUES);
    return true;
  }

  private boolean mayWait() {
    return scan.readsToTheEnd() || isReady();
  }
}
