package dev.lodestone.seq.scan;

/** Decides which hits become rows. It sees them in order of record and start. */
public interface HitFilter {
  /**
   * Judges the hit that covers the positions {@code [start, end)} of a record, counted from 0.
   *
   * @param track stands for the hit's pattern and strand; it is below twice the number of patterns
   */
  boolean keeps(Window window, int record, long start, long end, int track);
}
