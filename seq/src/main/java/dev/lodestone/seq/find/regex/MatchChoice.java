package dev.lodestone.seq.find.regex;

/**
 * Decides which matches of one expression on one strand are hits. They come in order of start.
 *
 * <p>With {@code -G} the next search begins after a match. On the plus strand the scan sees to
 * that. The minus strand runs against the scan, so its matches are chained here, from a start that
 * no earlier match overlaps. Where the nearest such start is beyond the horizon, or a circle has
 * none, all matches are kept, and the scan's rule picks among them.
 */
final class MatchChoice {
  static final int NO_LAP = Integer.MAX_VALUE;

  private final boolean dropsInner;
  private final boolean chains;
  private final int horizon;

  /** The furthest end of any match, and the end of the last one in the chain. */
  private int furthestEnd = Integer.MIN_VALUE;

  private int chainEnd;

  /** The last start that no earlier match overlaps. */
  private int chainStart;

  /** With {@code dropsInner}, a match within an earlier one is no hit. */
  MatchChoice(boolean dropsInner, boolean chains, int horizon) {
    this.dropsInner = dropsInner;
    this.chains = chains;
    this.horizon = horizon;
  }

  /** Judges the next match. {@code lap} is the length of its circle, or else {@link #NO_LAP}. */
  boolean keeps(int start, int end, int lap) {
    if (start >= furthestEnd) {
      chainStart = start;
      chainEnd = start;
    }
    if (dropsInner && end <= furthestEnd) {
      return false;
    }
    furthestEnd = Math.max(furthestEnd, end);
    if (!chains || start - chainStart > horizon || start - chainStart >= lap) {
      return true;
    }
    if (start < chainEnd) {
      return false;
    }
    chainEnd = end;
    return true;
  }
}
