package dev.lodestone.scan.stream;

import dev.lodestone.Feed;
import dev.lodestone.MatchListener;
import dev.lodestone.scan.Arrival;
import dev.lodestone.scan.CompiledNeedles;
import dev.lodestone.scan.Goal;
import dev.lodestone.scan.HaystackScan;
import java.nio.ByteBuffer;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Searches each large chunk where it lies. Only its first and last few bytes are copied, into a
 * window in which the matches across two chunks are found.
 */
public final class ChunkFeed implements Feed {
  /** A chunk is copied whole unless it is this much longer than both its ends (bench/run text). */
  private static final int COPIED = 256;

  /** A buffer without an array is copied in pieces that fit the level 1 cache. */
  private static final int PIECE = 16 * 1024;

  private final HaystackScan scan;
  private final SlidingWindow<byte[]> window;

  /** Why no more can be accepted, if that is so. */
  private @Nullable String refusal;

  public ChunkFeed(CompiledNeedles needles, MatchListener listener) {
    this.scan = new HaystackScan().begin(needles, Goal.EVERY, Objects.requireNonNull(listener));
    this.window = new SlidingWindow<>(needles, byte[]::new);
  }

  @Override
  public boolean accept(byte[] chunk, int from, int to) {
    Objects.checkFromToIndex(from, to, chunk.length);
    enter();
    if (scan.isStopped()) {
      return leave();
    }
    int reach = window.reach;
    if ((to - from - COPIED) / 2 < reach) {
      append(chunk, from, to - from);
      searchWindow(Arrival.PAUSED);
      return leave();
    }
    append(chunk, from, reach);
    searchWindow(Arrival.CONTINUES);
    long origin = window.origin + window.filled - reach - from;
    scan.resume(chunk, from, to, origin, Arrival.PAUSED);
    window.filled = 0;
    window.origin = origin + to - reach;
    append(chunk, to - reach, reach);
    return leave();
  }

  @Override
  public boolean accept(ByteBuffer chunk) {
    int limit = chunk.limit();
    if (chunk.hasArray()) {
      int offset = chunk.arrayOffset();
      return accept(chunk.array(), offset + chunk.position(), offset + limit);
    }
    enter();
    for (int at = chunk.position(); at < limit && !scan.isStopped(); ) {
      int length = Math.min(limit - at, Math.max(PIECE, window.reach));
      window.reserve(length);
      chunk.get(at, window.array, window.filled, length);
      window.filled += length;
      at += length;
      searchWindow(at == limit ? Arrival.PAUSED : Arrival.CONTINUES);
    }
    return leave();
  }

  @Override
  public boolean finish() {
    enter();
    if (!scan.isStopped()) {
      searchWindow(Arrival.ENDED);
    }
    refusal = "the feed is finished";
    return !scan.isStopped();
  }

  private void append(byte[] chunk, int from, int length) {
    window.reserve(length);
    System.arraycopy(chunk, from, window.array, window.filled, length);
    window.filled += length;
  }

  private void searchWindow(Arrival arrival) {
    scan.resume(window.array, 0, window.filled, window.origin, arrival);
  }

  private void enter() {
    if (refusal != null) {
      throw new IllegalStateException(refusal);
    }
    refusal = "the feed is in the middle of a chunk: its listener has thrown, or is calling it";
  }

  private boolean leave() {
    refusal = null;
    return !scan.isStopped();
  }
}
