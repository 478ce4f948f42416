package dev.lodestone.seq.scan;

import dev.lodestone.seq.pattern.Matcher;
import dev.lodestone.seq.pattern.Needles;
import java.io.IOException;
import java.util.Arrays;

/** The hits of one file, with overlaps dropped if the settings ask for that. Threads share it. */
public final class Hits {
  /** So many hits are gathered before they are handed on. */
  private static final int MAX_HELD = 1 << 16;

  private final Matcher matcher;
  private final Needles needles;

  // Per needle, if non-greedy: the record of its last hit, that hit's end, and the start of its
  // first hit in that record. Used only in turn.
  private final long[] records;
  private final long[] ends;
  private final long[] firstStarts;

  public Hits(Matcher matcher) {
    this.matcher = matcher;
    this.needles = matcher.needles();
    int size = matcher.settings().nonGreedy() ? needles.size() : 0;
    records = new long[size];
    ends = new long[size];
    firstStarts = new long[size];
  }

  /**
   * Reports the hits of a window in the order of rows.
   *
   * @return false if the listener stopped the search
   */
  public boolean find(Window window, Turn turn, HitListener listener) throws IOException {
    Held held = new Held(window, turn, listener);
    return HitFinder.find(matcher, window, 0, held) && held.release();
  }

  boolean keeps(Window window, int record, int index, int needle) {
    long number = window.block().number(record);
    long start = window.position(record, index);
    long end = start + needles.length(needle);
    if (records[needle] != number) {
      records[needle] = number;
      firstStarts[needle] = start;
    } else {
      long pastOrigin = end - window.position(record, window.end(record));
      if (start < ends[needle] || pastOrigin > firstStarts[needle]) {
        return false;
      }
    }
    ends[needle] = end;
    return true;
  }

  /**
   * Gathers hits. Whether one overlaps depends on all before it, so they may have to wait for the
   * block's turn. It also keeps the compiler from building the listener into the search loop, again
   * and again.
   */
  private final class Held implements HitListener {
    private final Window window;
    private final Turn turn;
    private final HitListener listener;

    /** Record, start and needle of each hit. */
    private int[] hits = new int[3 * 16];

    private int size;

    Held(Window window, Turn turn, HitListener listener) {
      this.window = window;
      this.turn = turn;
      this.listener = listener;
    }

    @Override
    public boolean onHit(int record, int start, int needle) throws IOException {
      if (size == hits.length) {
        hits = Arrays.copyOf(hits, 2 * size);
      }
      hits[size++] = record;
      hits[size++] = start;
      hits[size++] = needle;
      return size < 3 * MAX_HELD || release();
    }

    boolean release() throws IOException {
      boolean nonGreedy = matcher.settings().nonGreedy();
      if (nonGreedy && size > 0) {
        turn.await();
      }
      for (int i = 0; i < size; i += 3) {
        if ((!nonGreedy || keeps(window, hits[i], hits[i + 1], hits[i + 2]))
            && !listener.onHit(hits[i], hits[i + 1], hits[i + 2])) {
          return false;
        }
      }
      size = 0;
      return true;
    }
  }
}
