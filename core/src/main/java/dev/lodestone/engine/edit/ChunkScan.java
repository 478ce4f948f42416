package dev.lodestone.engine.edit;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One search at a time: takes the text in chunks through each group's filter and the verifier. */
final class ChunkScan {
  /** Chunks start small and double, so that a search that is stopped early has wasted little. */
  private static final int FIRST_CHUNK = 2048;

  /** A chunk stays in the cache while each needle without a filter is run over it. */
  private static final int LARGEST_CHUNK = 64 * 1024;

  /** Checks allowed on top of a group's rate, so that a few matches do not defeat its filter. */
  private static final int CREDIT = 64;

  private static final byte[] NO_TEXT = {};

  private final MatchRules rules;
  private final List<NeedleGroup> groups;
  private final int maxLength;
  private final int context;
  private final PackedText packed;
  private final SpanVerifier verifier;
  private final Candidates candidates;
  private final MatchSorter sorter = new MatchSorter();

  private byte[] text = NO_TEXT;
  private int textFrom;
  private int textTo;

  ChunkScan(MatchRules rules, Coding coding, List<NeedleGroup> groups, int maxLength, int context) {
    this.rules = rules;
    this.groups = groups;
    this.maxLength = maxLength;
    this.context = context;
    packed = new PackedText(coding);
    verifier = new SpanVerifier(rules);
    candidates = new Candidates(new WordAligner(rules, coding));
  }

  /** Nothing outside {@code [from, to)} will be read. */
  void open(byte[] bytes, int from, int to, @Nullable Segments segments) {
    text = bytes;
    textFrom = from;
    textTo = to;
    verifier.open(bytes, segments);
  }

  /** Lets go of the text and the listener. */
  void close() {
    open(NO_TEXT, 0, 0, null);
    verifier.reportTo(sorter, 0, 0);
  }

  /** The least size of a chunk at which reading past its edges adds little. */
  private long worthwhile(int size) {
    return Math.max(size, 4L * maxLength + 8L * context);
  }

  /** Reports the matches that start in the range, in any order. */
  void run(int from, int until, EditListener listener) {
    long size = worthwhile(FIRST_CHUNK);
    for (int at = from; at < until; size = Math.min(2 * size, worthwhile(LARGEST_CHUNK))) {
      int end = (int) Math.min(until, at + size);
      if (searchChunk(at, end, listener) < end) {
        return;
      }
      at = end;
    }
  }

  /** Reports them in order. Returns false if the listener stopped the search. */
  boolean runInOrder(int from, int until, EditListener listener) {
    long size = worthwhile(FIRST_CHUNK / 8);
    for (int at = from; at < until; ) {
      int end = (int) Math.min(until, at + size);
      sorter.reset(end - at > 1);
      searchChunk(at, end, sorter);
      if (sorter.isFull()) {
        size = Math.max(1, (end - at) / 4);
        continue;
      }
      if (!sorter.report(listener)) {
        return false;
      }
      size = sorter.hasRoomForMore() ? Math.min(2 * size, worthwhile(LARGEST_CHUNK)) : size;
      at = end;
    }
    return true;
  }

  /** Returns the start from which the listener wants no matches, or else {@code until}. */
  private int searchChunk(int from, int until, EditListener listener) {
    boolean isPacked = false;
    int wanted = until;
    for (int i = 0; i < groups.size() && from < wanted; i++) {
      NeedleGroup group = groups.get(i);
      if (group.filter != null && !isPacked) {
        packed.pack(text, readFrom(from), readTo(until));
        isPacked = true;
      }
      wanted = searchGroup(group, from, wanted, listener);
    }
    return wanted;
  }

  private int readFrom(int from) {
    return Math.max(textFrom, from - context);
  }

  private int readTo(int until) {
    return (int) Math.min(textTo, (long) until + maxLength + context);
  }

  private int searchGroup(NeedleGroup group, int from, int until, EditListener listener) {
    int low = readFrom(from);
    int high = readTo(until);
    PieceFilter filter = group.filter;
    if (filter != null) {
      candidates.reset(CREDIT + (long) (group.checksPerByte * (high - low)));
      filter.collect(packed, low, high, candidates);
      if (candidates.isFull() && until - from > maxLength) {
        int middle = (from + until) >>> 1;
        int wanted = searchGroup(group, from, middle, listener);
        return wanted < middle ? wanted : searchGroup(group, middle, until, listener);
      }
    }
    verifier.reportTo(listener, from, until);
    verifier.readWithin(low, high);
    if (filter == null || candidates.isOverspent() || candidates.isFull()) {
      for (int needle : group.needles) {
        verifier.verify(needle, low, readTo(verifier.wantedUntil()));
      }
    } else {
      verifyCandidates(low);
    }
    return verifier.wantedUntil();
  }

  /**
   * Joins the spans of a needle that overlap, or are so near that an end in one could outdo an end
   * in the other. So each byte is read once for each needle at most, and each span stands alone.
   */
  private void verifyCandidates(int low) {
    int drift = rules.drift();
    for (int i = 0, count = candidates.sort(); i < count; ) {
      int needle = candidates.needle(i);
      long reach = (long) rules.needles().length(needle) + drift;
      int from = Math.max(low, candidates.start(i) - drift);
      long to;
      do {
        to = candidates.start(i++) + reach;
      } while (i < count
          && candidates.needle(i) == needle
          && candidates.start(i) <= to + 2L * drift);
      verifier.verify(needle, from, (int) Math.min(to, readTo(verifier.wantedUntil())));
    }
  }
}
