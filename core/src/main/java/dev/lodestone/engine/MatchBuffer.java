package dev.lodestone.engine;

import dev.lodestone.MatchListener;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** What the passes of a set find in one block, in any order, and the room that they work in. */
public final class MatchBuffer extends Reusable<MatchBuffer> implements MatchListener {
  /** What the search needs to know of the matches. */
  public enum Keep {
    ALL,
    COUNT,
    FIRST_START
  }

  /** A thread keeps room for this many matches between searches, which is 1 MB with the spare. */
  private static final int KEPT = 1 << 16;

  /** Passes misplace a match by a few places at most, unless they are several. */
  private static final int NEARBY = 8;

  private static final long[] NONE = {};
  private static final ThreadLocal<MatchBuffer> OF_THREAD = new ThreadLocal<>();

  /** Each is a start (32 bits) and a needle (32), so that they sort as numbers. */
  private long[] matches = NONE;

  private long[] spare = NONE;
  private final int[][] lists = {{}, {}, {}, {}};
  private long[] longs = NONE;
  private byte[] bytes = {};
  private final Renumbering renumbering = new Renumbering();
  private int[] adding = {};
  private @Nullable FailureMemo memo;

  // Not the Keep itself: storing a reference in an old object costs a memory fence under G1.
  private boolean keepsAll;
  private boolean keepsFirstStart;

  private long size;
  private long limit;
  private int firstStart;

  private MatchBuffer() {}

  /** Returns a buffer of this thread's, which the caller must close. */
  public static MatchBuffer borrow() {
    MatchBuffer first = OF_THREAD.get();
    if (first == null) {
      first = new MatchBuffer();
      OF_THREAD.set(first);
    }
    return borrow(first);
  }

  @Override
  protected MatchBuffer another() {
    return new MatchBuffer();
  }

  @Override
  public void close() {
    if (matches.length > KEPT) {
      matches = spare = NONE;
    }
    super.close();
  }

  /** Returns one of four lists for a pass's candidates, with room for at least this many. */
  public int[] list(int which, int room) {
    if (lists[which].length < room) {
      lists[which] = new int[Math.max(room, 2 * lists[which].length)];
    }
    return lists[which];
  }

  /** As {@link #list}, for longs. */
  public long[] longList(int room) {
    if (longs.length < room) {
      longs = new long[Math.max(room, 2 * longs.length)];
    }
    return longs;
  }

  /** As {@link #list}, for bytes. */
  public byte[] byteList(int room) {
    if (bytes.length < room) {
      bytes = new byte[Math.max(room, 2 * bytes.length)];
    }
    return bytes;
  }

  /** Returns the memo with which to verify needles for which {@link FailureMemo#helps}. */
  public FailureMemo memo() {
    if (memo == null) {
      memo = new FailureMemo();
    }
    return memo;
  }

  /** Empties the buffer, which will be full at {@code limit} matches. */
  public void reset(Keep keep, long limit) {
    this.keepsAll = keep == Keep.ALL;
    this.keepsFirstStart = keep == Keep.FIRST_START;
    this.size = 0;
    this.limit = limit;
    this.firstStart = Integer.MAX_VALUE;
  }

  /** Adds a match. Returns false if the buffer is now full. */
  public boolean add(int start, int needle) {
    if (keepsAll) {
      if (size == matches.length) {
        matches = Arrays.copyOf(matches, Math.max(16, 2 * matches.length));
      }
      matches[(int) size] = (long) start << 32 | needle;
    } else {
      firstStart = Math.min(firstStart, start);
    }
    return ++size < limit;
  }

  /** Returns a listener that adds each match that it hears as one of each of these needles. */
  public MatchListener adding(int[] needles) {
    adding = needles;
    return this;
  }

  @Override
  public boolean onMatch(long start, long end, int ignored) {
    for (int needle : adding) {
      add((int) start, needle);
    }
    return !isFull() && !keepsFirstStart();
  }

  /**
   * Returns a listener that adds each match that starts before {@code until}, with the number that
   * the array has for its needle.
   */
  public MatchListener renumbering(int[] needles, int until) {
    renumbering.needles = needles;
    renumbering.until = until;
    return renumbering;
  }

  private final class Renumbering implements MatchListener {
    int[] needles = {};
    int until;

    @Override
    public boolean onMatch(long start, long end, int needle) {
      return start < until && add((int) start, needles[needle]) && !keepsFirstStart;
    }
  }

  public boolean isFull() {
    return size >= limit;
  }

  /** Tells whether a pass that finds matches in order of start may stop at its first. */
  public boolean keepsFirstStart() {
    return keepsFirstStart;
  }

  /** Returns the lowest start added, unless all matches are kept. */
  public int firstStart() {
    return firstStart;
  }

  public long size() {
    return size;
  }

  /** Forgets the matches added since the buffer had this size. */
  public void truncate(long earlierSize) {
    size = earlierSize;
  }

  public int start(int i) {
    return (int) (matches[i] >>> 32);
  }

  public int needle(int i) {
    return (int) matches[i];
  }

  /** Sorts the matches. They come in long runs, and the JDK's sort of those allocates. */
  public void sort() {
    int count = (int) size;
    if (insertNearby(count)) {
      return;
    }
    while (runEnd(0, count) < count) {
      if (spare.length < matches.length) {
        spare = new long[matches.length];
      }
      for (int from = 0; from < count; ) {
        int middle = runEnd(from, count);
        int to = runEnd(middle, count);
        merge(from, middle, to);
        from = to;
      }
      long[] merged = spare;
      spare = matches;
      matches = merged;
    }
  }

  /** Drops the repeats among sorted matches. */
  public void dropRepeats() {
    int count = (int) size;
    int kept = Math.min(count, 1);
    for (int i = 1; i < count; i++) {
      if (matches[i] != matches[kept - 1]) {
        matches[kept++] = matches[i];
      }
    }
    size = kept;
  }

  /**
   * An insertion sort of the matches that are nearly in place, which leaves few runs to merge.
   * Returns true if that was all.
   */
  private boolean insertNearby(int count) {
    boolean sorted = true;
    for (int i = 1; i < count; i++) {
      long match = matches[i];
      if (match >= matches[i - 1]) {
        continue;
      }
      if (i > NEARBY && matches[i - NEARBY - 1] > match) {
        sorted = false;
      } else {
        int j = i;
        for (; j > 0 && matches[j - 1] > match; j--) {
          matches[j] = matches[j - 1];
        }
        matches[j] = match;
      }
    }
    return sorted;
  }

  private int runEnd(int from, int count) {
    int end = Math.min(from + 1, count);
    while (end < count && matches[end - 1] <= matches[end]) {
      end++;
    }
    return end;
  }

  private void merge(int from, int middle, int to) {
    int left = from;
    int right = middle;
    for (int i = from; i < to; i++) {
      boolean takeLeft = right == to || (left < middle && matches[left] <= matches[right]);
      spare[i] = takeLeft ? matches[left++] : matches[right++];
    }
  }
}
