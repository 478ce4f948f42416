package dev.lodestone.seq.scan;

import dev.lodestone.seq.find.HitBatch;

/**
 * The rule of {@code -G}: a hit is kept unless it overlaps one of the same pattern and strand that
 * was kept before. All threads of a scan share the filter, and use it only in their turn.
 */
final class OverlapFilter implements HitFilter {
  // Per track: the record of its last hit, that hit's end, and the start of its first hit in that
  // record, which a hit across the origin could reach.
  private final long[] records;
  private final long[] ends;
  private final long[] firstStarts;

  OverlapFilter(int patterns) {
    records = new long[2 * patterns];
    ends = new long[2 * patterns];
    firstStarts = new long[2 * patterns];
  }

  /** Drops the overlapping hits of a batch. */
  void apply(Window window, HitBatch batch) {
    for (int from = 0, to = 0; from < batch.size(); from = to) {
      while (to < batch.size() && batch.start(to) == batch.start(from)) {
        to++;
      }
      // Backwards, so that the longest hit wins at one start.
      for (int hit = to - 1; hit >= from; hit--) {
        judge(window, batch, hit);
      }
    }
  }

  @Override
  public boolean keeps(Window window, int record, long start, long end, int track) {
    long number = window.block().number(record);
    if (records[track] != number) {
      records[track] = number;
      firstStarts[track] = start;
    } else {
      long pastOrigin = end - window.position(record, window.end(record));
      if (start < ends[track] || pastOrigin > firstStarts[track]) {
        return false;
      }
    }
    ends[track] = end;
    return true;
  }
}
