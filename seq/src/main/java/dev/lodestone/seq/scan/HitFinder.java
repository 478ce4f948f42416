package dev.lodestone.seq.scan;

import dev.lodestone.MatchListener;
import dev.lodestone.seq.pattern.Matcher;
import java.io.IOException;
import java.io.UncheckedIOException;

/**
 * Searches all records of a window in one call, and keeps the matches that lie within one record.
 */
public final class HitFinder implements MatchListener {
  private final Window window;
  private final HitListener listener;
  private int record;

  /** Where the text of the next record begins. */
  private int limit;

  private HitFinder(Window window, int record, HitListener listener) {
    this.window = window;
    this.listener = listener;
    this.record = record;
    this.limit = window.start(record + 1);
  }

  /**
   * Reports the window's hits, overlapping ones included, from a record on.
   *
   * @return false if the listener stopped the search
   */
  public static boolean find(Matcher matcher, Window window, int firstRecord, HitListener listener)
      throws IOException {
    if (window.ownFrom == window.ownTo) {
      return true;
    }
    int from = Math.max(window.ownFrom, window.start(firstRecord));
    int end = window.start(window.block().count());
    int to = Math.min(end, window.ownTo + matcher.needles().maxLength() - 1);
    try {
      return from >= window.ownTo
          || matcher
              .searcher()
              .search(window.text(), from, to, new HitFinder(window, firstRecord, listener));
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  @Override
  public boolean onMatch(long start, long end, int needle) {
    while (start >= limit) {
      limit = window.start(++record + 1);
    }
    if (end > limit || start >= window.ownTo || (window.isCircular() && !fitsCircle(start, end))) {
      return true;
    }
    try {
      return listener.onHit(record, (int) start, needle);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A hit starts before the origin and does not lap itself. */
  private boolean fitsCircle(long start, long end) {
    int recordEnd = window.end(record);
    return start < recordEnd && end - start <= window.position(record, recordEnd);
  }
}
