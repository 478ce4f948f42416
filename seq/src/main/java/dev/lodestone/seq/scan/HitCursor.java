package dev.lodestone.seq.scan;

import dev.lodestone.seq.pattern.Matcher;
import java.io.IOException;
import java.util.Arrays;

/**
 * The hits of one window after another, for a caller that pulls them, as Spark does. They come in
 * the order of rows, overlapping ones included, and only a batch of them is held at a time.
 */
public final class HitCursor {
  private final Matcher matcher;
  private final Window window;
  private final Hits overlaps;
  private final int batchSize;
  private final HitListener gatherer = this::gather;

  /** Record, start and needle of each hit of the batch. */
  private int[] hits = new int[3 * 16];

  private int size;
  private int at;
  private boolean exhausted = true;

  /** A batch has about {@code batchSize} hits: those that share a start stay together. */
  public HitCursor(Matcher matcher, Window window, int batchSize) {
    this.matcher = matcher;
    this.window = window;
    this.overlaps = new Hits(matcher);
    this.batchSize = batchSize;
  }

  /** Begins on the window, which has just been linked, once {@link #next} has returned false. */
  public void restart() {
    exhausted = false;
  }

  /** Moves to the next hit of the window, if there is one. */
  public boolean next() throws IOException {
    at += 3;
    if (at >= size) {
      at = 0;
      size = 0;
      exhausted = exhausted || HitFinder.find(matcher, window, 0, gatherer);
    }
    return size > 0;
  }

  private boolean gather(int record, int start, int needle) {
    if (size >= 3 * batchSize && start != hits[size - 2]) {
      window.ownFrom = start;
      return false;
    }
    if (size == hits.length) {
      hits = Arrays.copyOf(hits, 2 * size);
    }
    hits[size++] = record;
    hits[size++] = start;
    hits[size++] = needle;
    return true;
  }

  /** The record's index in the window. */
  public int record() {
    return hits[at];
  }

  /** Where the hit begins in the window's text. */
  public int start() {
    return hits[at + 1];
  }

  public int needle() {
    return hits[at + 2];
  }

  /** Whether a non-greedy search keeps this hit, given those that were asked about before. */
  public boolean isKept() {
    return overlaps.keeps(window, record(), start(), needle());
  }

  /** A position in the window's last record before which no later window has a hit. */
  public long searchedTo() {
    return window.ownFrom == window.ownTo
        ? 0
        : window.position(window.block().count() - 1, window.ownTo);
  }
}
