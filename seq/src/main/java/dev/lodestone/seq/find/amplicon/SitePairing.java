package dev.lodestone.seq.find.amplicon;

import dev.lodestone.seq.find.FinderFault;
import dev.lodestone.seq.find.HitBatch;
import dev.lodestone.seq.find.HitSink;
import dev.lodestone.seq.find.PairErrors;
import dev.lodestone.seq.find.Residues;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Turns the sites of primers, in order of start, into the products that start in one range.
 *
 * <p>Seen on the plus strand, a product <em>opens</em> with a plus-strand site of one primer and
 * <em>closes</em> with a minus-strand site of its mate. If the forward primer opens it, it is a
 * plus-strand product. An opening site waits until the sites have moved on by the longest product,
 * and a closing site is held only while one that it could close is waiting.
 */
final class SitePairing {
  /** The most sites that are held, and the most products of one start: some 20 MB of either. */
  private static final int MAX_HELD = 500_000;

  private record Site(int start, int end, int errors, PairStrand track) {}

  /** The products of one pair on one strand. */
  private static final class PairStrand {
    final int pair;
    final boolean minus;

    /** Its closing sites, by start. Those before {@link #passed} can close no more. */
    final List<Site> closing = new ArrayList<>();

    int passed;

    /** How many of its opening sites are waiting. */
    int waiting;

    PairStrand(int pair, boolean minus) {
      this.pair = pair;
      this.minus = minus;
    }
  }

  private final PrimerPanel panel;
  private final boolean trim;
  private final int longestSite;
  private final Residues residues;
  private final int from;
  private final HitSink sink;

  /** Where the wanted products stop starting. The sink may bring it forward. */
  private int to;

  /** The record of the sites that are held. */
  private int record;

  private final ArrayDeque<Site> opening = new ArrayDeque<>();

  /** The tracks that have a site waiting, by twice their pair plus 1 for minus. */
  private final Map<Integer, PairStrand> tracks = new HashMap<>();

  private int held;

  /** The start of the last opening site that was paired, and how many products open there. */
  private int lastStart = -1;

  private int atLastStart;

  SitePairing(
      PrimerPanel panel, int longestSite, Residues residues, int from, int to, HitSink sink) {
    this.panel = panel;
    this.trim = panel.rules.trimPrimers();
    this.longestSite = longestSite;
    this.residues = residues;
    this.from = from;
    this.to = to;
    this.sink = sink;
  }

  /** Takes the next site, and returns false if neither it nor any later one is of use. */
  boolean take(HitBatch batch, int hit) {
    int start = batch.start(hit);
    pairUpTo(batch.record(hit) == record ? start - panel.maxLength() : Integer.MAX_VALUE);
    record = batch.record(hit);
    int primer = batch.pattern(hit);
    int pair = panel.pairOf(primer);
    boolean minus = panel.isReverse(primer) != batch.isMinus(hit);
    PairStrand track = tracks.get(key(pair, minus));
    if (batch.isMinus(hit)) {
      if (track != null) {
        track.closing.add(new Site(start, batch.end(hit), batch.errors(hit), track));
        held++;
      }
    } else if (isWanted(trim ? batch.end(hit) : start)
        && (!minus || panel.pairs.get(pair).minus())) {
      if (track == null) {
        track = new PairStrand(pair, minus);
        tracks.put(key(pair, minus), track);
      }
      opening.add(new Site(start, batch.end(hit), batch.errors(hit), track));
      track.waiting++;
      held++;
    }
    if (held > MAX_HELD) {
      throw tooDense("have over 500,000 sites within the length of a product");
    }
    return start < to || (!opening.isEmpty() && opening.getFirst().start < to);
  }

  private static int key(int pair, boolean minus) {
    return 2 * pair + (minus ? 1 : 0);
  }

  private boolean isWanted(int productStart) {
    return productStart >= from && productStart < to;
  }

  /** Where the last site that could close a waiting one has begun. */
  int reach() {
    return opening.isEmpty()
        ? 0
        : Math.min(opening.getLast().start + panel.maxLength(), residues.textStart(record + 1));
  }

  /** Says that no more sites come. */
  void finish() {
    pairUpTo(Integer.MAX_VALUE);
  }

  /** Reports the products of the opening sites that start no later than this. */
  private void pairUpTo(int start) {
    while (!opening.isEmpty() && opening.getFirst().start <= start) {
      Site site = opening.removeFirst();
      PairStrand track = site.track;
      pair(site);
      int passed = --track.waiting == 0 ? track.closing.size() : firstFrom(track, site.start);
      held -= 1 + passed - track.passed;
      track.passed = passed;
      if (track.waiting == 0) {
        tracks.remove(key(track.pair, track.minus));
      } else if (passed > track.closing.size() / 2) {
        track.closing.subList(0, passed).clear();
        track.passed = 0;
      }
    }
  }

  private void pair(Site first) {
    PairStrand track = first.track;
    PrimerPanel.Pair limits = panel.pairs.get(track.pair);
    int maxLength = limits.maxLength();
    if (residues.isCircular(record)) {
      maxLength = (int) Math.min(maxLength, residues.position(record, residues.end(record)));
    }
    if (limits.minLength() > maxLength) {
      return;
    }
    int start = trim ? first.end : first.start;
    int earliest = Math.max(first.end + 1, first.start + limits.minLength() - longestSite);
    for (int i = firstFrom(track, earliest); i < track.closing.size() && start < to; i++) {
      Site last = track.closing.get(i);
      if (last.start - first.start >= maxLength) {
        break;
      }
      int length = last.end - first.start;
      if (length >= limits.minLength() && length <= maxLength) {
        report(first, last, start);
      }
    }
  }

  private void report(Site first, Site last, int start) {
    atLastStart = first.start == lastStart ? atLastStart + 1 : 1;
    lastStart = first.start;
    if (atLastStart > MAX_HELD) {
      throw tooDense("give over 500,000 products with one start");
    }
    PairStrand track = first.track;
    int errors =
        track.minus
            ? PairErrors.pack(last.errors, first.errors)
            : PairErrors.pack(first.errors, last.errors);
    if (!sink.add(record, start, trim ? last.start : last.end, track.pair, track.minus, errors)) {
      to = start;
    }
  }

  /** The index of the track's first closing site that starts here or later. */
  private static int firstFrom(PairStrand track, int start) {
    int low = track.passed;
    int high = track.closing.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (track.closing.get(middle).start < start) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private FinderFault tooDense(String problem) {
    return new FinderFault(
        record,
        "the primers " + problem,
        "give longer primers, allow fewer errors, or lower --max-length");
  }
}
