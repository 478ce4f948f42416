package dev.lodestone.seq.scan;

import dev.lodestone.seq.find.HitBatch;

/** Decides which hits become rows. It sees them in order of record and start. */
public interface HitFilter {
  /**
   * Judges the hit that covers the positions {@code [start, end)} of a record, counted from 0.
   *
   * @param track stands for the hit's pattern and strand; it is below twice the number of patterns
   */
  boolean keeps(Window window, int record, long start, long end, int track);

  /** Drops a hit of the window's batch unless it is kept. */
  default void judge(Window window, HitBatch batch, int hit) {
    if (!batch.isDropped(hit)) {
      int record = batch.record(hit);
      long start = window.position(record, batch.start(hit));
      int track = 2 * batch.pattern(hit) + (batch.isMinus(hit) ? 1 : 0);
      if (!keeps(window, record, start, start + batch.end(hit) - batch.start(hit), track)) {
        batch.drop(hit);
      }
    }
  }
}
