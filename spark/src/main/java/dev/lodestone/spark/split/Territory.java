package dev.lodestone.spark.split;

import dev.lodestone.seq.scan.HitFilter;
import dev.lodestone.seq.scan.Window;
import dev.lodestone.seq.search.CompiledSearch;

/**
 * Decides which hits are a split's own, so that each has exactly one owner.
 *
 * <p>A hit belongs to the split in which it starts. In a non-greedy search, whether a hit is kept
 * depends on the one that it overlaps, and so on back. There a whole <em>chain</em> of overlapping
 * hits of one pattern and strand belongs to the split in which the chain starts, however far it
 * runs.
 *
 * <p>The border between two splits lies after their cut: by the finder's context, which the later
 * split lacks at first, and with chains by the longest hit, so that it sees those that run into it.
 */
final class Territory implements HitFilter {
  private final int context;
  private final int lead;
  private final boolean chained;

  // The borders, as a record's number and a position in it.
  private long firstRecord = -1;
  private long firstPosition;
  private long lastRecord = Long.MAX_VALUE;
  private long lastPosition;

  /** In the first record, hits that start before this were found without their full context. */
  private long trustedFrom;

  // Per pattern and strand, if chained: the record and the end of its last chain, and whose that
  // is.
  private final long[] records;
  private final long[] ends;
  private final boolean[] owned;

  /** The furthest end of a chain that is owned, and its record. */
  private long reach;

  private long reachRecord;

  Territory(CompiledSearch search) {
    chained = search.settings().nonGreedy();
    context = search.finder().context();
    lead = context + (chained ? search.finder().maxLength() - 1 : 0);
    int size = chained ? 2 * search.patterns().size() : 0;
    records = new long[size];
    ends = new long[size];
    owned = new boolean[size];
  }

  /** Says that the split begins with a cut inside a record. */
  void beginAt(long record, long position) {
    firstRecord = record;
    firstPosition = position + lead;
    trustedFrom = position + context;
  }

  /** Says that the split ends with a cut inside a record, before any hit past it is judged. */
  void endAt(long record, long position) {
    lastRecord = record;
    lastPosition = position + lead;
  }

  /** Judges the next hit. All that start at or after the first cut must come. */
  @Override
  public boolean keeps(Window window, int index, long start, long end, int track) {
    long record = window.block().number(index);
    if (record == firstRecord && start < trustedFrom) {
      return false;
    }
    boolean inside =
        (record != firstRecord || start >= firstPosition)
            && (record < lastRecord || (record == lastRecord && start < lastPosition));
    if (!chained) {
      return inside;
    }
    if (records[track] != record || start >= ends[track]) {
      owned[track] = inside;
      records[track] = record;
      ends[track] = end;
    }
    ends[track] = Math.max(ends[track], end);
    if (owned[track]) {
      reach = Math.max(reachRecord == record ? reach : 0, end);
      reachRecord = record;
    }
    return owned[track];
  }

  /** Whether nothing more can be owned, once all hits before this place have been judged. */
  boolean endsBy(long record, long position) {
    return record > lastRecord
        || (record == lastRecord
            && position >= lastPosition
            && (reachRecord != record || position >= reach));
  }
}
