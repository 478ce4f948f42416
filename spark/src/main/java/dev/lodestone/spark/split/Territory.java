package dev.lodestone.spark.split;


/**
 * Decides which hits are a split's own, so that each has exactly one owner.
 *
 * <p>A hit belongs to the split in which it starts. In a non-greedy search, whether a hit is kept
 * depends on the one that it overlaps, and so on back. There a whole <em>chain</em> of a needle's
 * overlapping hits belongs to the split in which the chain starts, however far it runs. Borders
 * then lie a pattern's length after the cuts, so that a split sees the chains that run into it.
 */
final class Territory {
  private final Needles needles;
  private final int lead;
  private final boolean chained;

  // The borders, as a record's number and a position in it.
  private long firstRecord = -1;
  private long firstPosition;
  private long lastRecord = Long.MAX_VALUE;
  private long lastPosition;

  // Per needle, if chained: the record and the end of its last hit, and whose that was.
  private final long[] records;
  private final long[] ends;
  private final boolean[] owned;

  /** The furthest end of a chain that is owned, and its record. */
  private long reach;

  private long reachRecord;

  Territory(Matcher matcher, boolean cutsRecord) {
    needles = matcher.needles();
    chained = cutsRecord && matcher.settings().nonGreedy();
    lead = chained ? needles.maxLength() - 1 : 0;
    int size = chained ? needles.size() : 0;
    records = new long[size];
    ends = new long[size];
    owned = new boolean[size];
  }

  /** Says that the split begins with a cut inside a record. */
  void beginAt(long record, long position) {
    firstRecord = record;
    firstPosition = position + lead;
  }

  /** Says that the split ends with a cut inside a record, before any hit past it is judged. */
  void endAt(long record, long position) {
    lastRecord = record;
    lastPosition = position + lead;
  }

  /** Judges the next hit. All that start at or after the first cut must come, in order. */
  boolean owns(long record, long start, int needle) {
    boolean inside =
        (record != firstRecord || start >= firstPosition)
            && (record < lastRecord || (record == lastRecord && start < lastPosition));
    if (!chained) {
      return inside;
    }
    if (records[needle] != record || start >= ends[needle]) {
      owned[needle] = inside;
    }
    records[needle] = record;
    ends[needle] = start + needles.length(needle);
    if (owned[needle]) {
      reach = Math.max(reachRecord == record ? reach : 0, ends[needle]);
      reachRecord = record;
    }
    return owned[needle];
  }

  /** Whether nothing more can be owned, once all hits before this place have been judged. */
  boolean endsBy(long record, long position) {
    return record > lastRecord
        || (record == lastRecord
            && position >= lastPosition
            && (reachRecord != record || position >= reach));
  }
}
