package dev.lodestone.seq.find;

import java.util.Arrays;

/**
 * Gives a finder's hits in the order of rows, a batch at a time. A batch is all the hits that start
 * in one range, which is shortened where hits are dense, so memory does not grow with their number.
 */
public final class HitBatch implements HitSink {
  /** About the most hits that are held. Those that share a start always stay together. */
  private static final int CAPACITY = 1 << 15;

  // A hit is three longs, of which the first two sort in the order of rows: its start and end;
  // its strand, pattern and errors; and its record.
  private static final int STRIDE = 3;
  private static final int SPAN = 0;
  private static final int LABEL = 1;
  private static final int RECORD = 2;
  private static final long MINUS = 1L << 62;
  private static final long DROPPED = -1;

  private final Finder finder;
  private final Residues residues;
  private final boolean oneLap;
  private final boolean wantsErrors;
  private long[] hits = new long[STRIDE * 16];
  private long[] scratch = {};
  private int size;
  private int shortenAt;
  private int longest;

  /** Where this batch's range ends, and where the last one's will. */
  private int limit;

  private int rangeEnd;

  /** How many residues the next batch asks for: fewer where hits are dense, so that they fit. */
  private long span = Integer.MAX_VALUE;

  /** Whether the hits so far came in the order of rows, and whether at least in that of starts. */
  private boolean sorted;

  private boolean startsAscend;

  /** With {@code oneLap}, it leaves out what {@link Residues#admits} does not. */
  public HitBatch(Finder finder, Residues residues, boolean oneLap, boolean wantsErrors) {
    this.finder = finder;
    this.residues = residues;
    this.oneLap = oneLap;
    this.wantsErrors = wantsErrors;
  }

  /** Begins on the hits that start in {@code [from, to)}. */
  public void begin(int from, int to) {
    size = 0;
    limit = from;
    rangeEnd = to;
  }

  /** Replaces the hits with the next ones, and returns false if there are none. */
  public boolean advance() {
    size = 0;
    while (size == 0 && limit < rangeEnd) {
      int from = limit;
      int to = (int) Math.min(rangeEnd, from + span);
      fill(from, to);
      if (limit < to) {
        span = 1 + 3L * (limit - from) / 4;
      } else if (size < CAPACITY / 4) {
        span = Math.min(2 * span, Integer.MAX_VALUE);
      }
    }
    return size > 0;
  }

  /** Takes the hits that start from {@code from} up to the limit, which ends up after it. */
  private void fill(int from, int to) {
    longest = 0;
    shortenAt = CAPACITY;
    limit = to;
    sorted = true;
    startsAscend = true;
    finder.find(residues, from, to, this);
    sort();
  }

  @Override
  public boolean wantsErrors() {
    return wantsErrors;
  }

  @Override
  public boolean add(int record, int start, int end, int pattern, boolean minus, int errors) {
    if (start >= limit) {
      return false;
    }
    if (oneLap && !residues.admits(record, start, end)) {
      return true;
    }
    int at = STRIDE * size++;
    if (at == hits.length) {
      hits = Arrays.copyOf(hits, 2 * at);
    }
    hits[at + SPAN] = (long) start << 32 | end;
    hits[at + LABEL] = (minus ? MINUS : 0) | (long) pattern << 32 | errors;
    hits[at + RECORD] = record;
    longest = Math.max(longest, end - start);
    if (at > 0 && precedes(hits, at, hits, at - STRIDE)) {
      sorted = false;
      startsAscend &= start == start(size - 2);
    }
    if (size == shortenAt) {
      shorten();
    }
    return start < limit;
  }

  /** Lets go of the hits with the latest starts. A later batch finds them again. */
  private void shorten() {
    sort();
    // A finder that goes by start is about to stop. Any other needs room for hits to come.
    limit = Math.max(start(startsAscend ? size - 1 : size / 2), start(0) + 1);
    while (start(size - 1) >= limit) {
      size--;
    }
    shortenAt = Math.max(CAPACITY, size + size / 2);
  }

  private void sort() {
    if (!sorted) {
      if (scratch.length < hits.length) {
        scratch = new long[hits.length];
      }
      sort(0, size);
      sorted = true;
    }
  }

  /** A merge sort that moves only what is out of place, which is seldom more than a few hits. */
  private void sort(int from, int to) {
    if (to - from < 2) {
      return;
    }
    int middle = (from + to) >>> 1;
    sort(from, middle);
    sort(middle, to);
    int right = STRIDE * middle;
    int out = right;
    while (out > STRIDE * from && precedes(hits, right, hits, out - STRIDE)) {
      out -= STRIDE;
    }
    if (out < right) {
      merge(out, right, STRIDE * to);
    }
  }

  private void merge(int from, int middle, int to) {
    int leftEnd = middle - from;
    System.arraycopy(hits, from, scratch, 0, leftEnd);
    for (int left = 0, right = middle, out = from; left < leftEnd; out += STRIDE) {
      if (right < to && precedes(hits, right, scratch, left)) {
        move(hits, right, out);
        right += STRIDE;
      } else {
        move(scratch, left, out);
        left += STRIDE;
      }
    }
  }

  private void move(long[] source, int from, int to) {
    hits[to + SPAN] = source[from + SPAN];
    hits[to + LABEL] = source[from + LABEL];
    hits[to + RECORD] = source[from + RECORD];
  }

  private static boolean precedes(long[] one, int at, long[] other, int otherAt) {
    return one[at + SPAN] == other[otherAt + SPAN]
        ? one[at + LABEL] < other[otherAt + LABEL]
        : one[at + SPAN] < other[otherAt + SPAN];
  }

  /** No hit is longer. */
  public int longest() {
    return longest;
  }

  public int size() {
    return size;
  }

  public int record(int hit) {
    return (int) hits[STRIDE * hit + RECORD];
  }

  public int start(int hit) {
    return (int) (hits[STRIDE * hit + SPAN] >>> 32);
  }

  public int end(int hit) {
    return (int) hits[STRIDE * hit + SPAN];
  }

  public int pattern(int hit) {
    return (int) ((hits[STRIDE * hit + LABEL] & ~MINUS) >>> 32);
  }

  public boolean isMinus(int hit) {
    return (hits[STRIDE * hit + LABEL] & MINUS) != 0;
  }

  public int errors(int hit) {
    return (int) hits[STRIDE * hit + LABEL];
  }

  public void drop(int hit) {
    hits[STRIDE * hit + RECORD] = DROPPED;
  }

  public boolean isDropped(int hit) {
    return hits[STRIDE * hit + RECORD] == DROPPED;
  }
}
