package dev.lodestone.seq.find.motif;

import dev.lodestone.ByteClass;
import dev.lodestone.MatchListener;
import dev.lodestone.NeedleSet;
import dev.lodestone.Searcher;
import dev.lodestone.seq.find.Finder;
import dev.lodestone.seq.find.HitSink;
import dev.lodestone.seq.find.Residues;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;

/**
 * Finds motifs in two steps: the places where a hit may start, and from each of them its ends.
 *
 * <p>Starts come from a {@link MotifStarts} for each motif, or for a long list from the engine's
 * one pass over all {@link Seed}s. A {@link Frontier} finds the ends. A start is tried once for a
 * motif, so the time is linear in the text and the hits.
 */
final class MotifFinder implements Finder {
  /** Starts in one piece of text: a plane then takes 2 KB, and many stay in the cache. */
  private static final int PIECE = 1 << 14;

  /** With fewer seeds than this, a filter for each motif is faster than the engine's pass. */
  private static final int MIN_SEEDS = 32;

  /** A motif with the id of each element's set, and its place among all. */
  private static final class Compiled {
    final int index;
    final Motif motif;
    final int[] sets;

    Compiled(int index, Motif motif, int[] sets) {
      this.index = index;
      this.motif = motif;
      this.sets = sets;
    }
  }

  private record Filtered(Compiled compiled, MotifStarts filter) {}

  private record Seeded(Compiled compiled, int offset, int slack) {}

  private final int mismatches;
  private final boolean outermost;
  private final int count;
  private final LetterPlanes.Sets sets = new LetterPlanes.Sets();
  private final List<Filtered> filtered = new ArrayList<>();
  private final List<Seeded> seeded = new ArrayList<>();
  private final @Nullable Searcher seeds;
  private final Queue<MotifMemory> idle = new ConcurrentLinkedQueue<>();
  private final Cigars cigars;
  private int maxLength;

  /** How far before a hit another can start that holds it, if that matters. */
  private int lookBack;

  private boolean anchored;

  MotifFinder(List<Motif> motifs, int mismatches, boolean outermost, boolean protein) {
    this.mismatches = mismatches;
    this.outermost = outermost;
    count = motifs.size();
    cigars = new Cigars(motifs, false);
    @Nullable Seed[] found = new Seed[count];
    int seedCount = 0;
    for (int index = 0; index < count && count >= MIN_SEEDS; index++) {
      found[index] = Seed.of(motifs.get(index), mismatches, protein);
      seedCount += found[index] == null ? 0 : 1;
    }
    List<List<ByteClass>> needles = new ArrayList<>();
    for (int index = 0; index < count; index++) {
      Motif motif = motifs.get(index);
      Compiled compiled = compile(index, motif);
      Seed seed = found[index];
      if (seed != null && seedCount >= MIN_SEEDS) {
        seeded.add(new Seeded(compiled, seed.offset(), seed.slack()));
        needles.add(seed.needle());
      } else {
        filtered.add(
            new Filtered(compiled, new MotifStarts(motif.elements, mismatches, protein, sets)));
      }
    }
    seeds = needles.isEmpty() ? null : NeedleSet.ofClasses(needles).withMismatches(mismatches);
  }

  private Compiled compile(int index, Motif motif) {
    maxLength = Math.max(maxLength, motif.maxLength);
    lookBack = outermost ? Math.max(lookBack, motif.maxLength - motif.minLength) : 0;
    anchored |= motif.isAnchored();
    int[] ids = new int[motif.elements.size()];
    for (int i = 0; i < ids.length; i++) {
      ids[i] = sets.idOf(motif.elements.get(i).letters());
    }
    return new Compiled(index, motif, ids);
  }

  @Override
  public int maxLength() {
    return maxLength;
  }

  @Override
  public int context() {
    return Math.max(lookBack, anchored ? 1 : 0);
  }

  @Override
  public String cigar(byte[] text, int from, int to, int pattern, boolean minus) {
    return cigars.of(text, from, to, pattern, minus);
  }

  @Override
  public void find(Residues residues, int from, int to, HitSink sink) {
    MotifMemory space = idle.poll();
    if (space == null) {
      space = new MotifMemory();
    }
    new MotifPass(space, residues, from, to, sink).run();
    space.planes.unload();
    idle.add(space);
  }

  /** The memory of one search, kept for the next. */
  private final class MotifMemory {
    final LetterPlanes planes = new LetterPlanes(sets);
    final MotifStarts.Rows rows = new MotifStarts.Rows();
    final Frontier frontier = new Frontier(mismatches, maxLength);
  }

  private final class MotifPass implements MatchListener {
    private final MotifMemory space;
    private final Residues residues;
    private final byte[] text;
    private final int from;
    private final HitSink sink;

    /** No start from here on is wanted. The sink can lower it. */
    private int to;

    /** Per seed, the first start that has not been tried. */
    private final int[] untried = new int[seeded.size()];

    /** Per motif, the furthest end of its hits so far. */
    private final int[] furthestEnds = new int[outermost ? count : 0];

    // The present piece: its starts, and where the text ends that their hits can cover.
    private int pieceFrom;
    private int pieceTo;
    private int pieceEnd;
    private boolean planesLoaded;

    // The record of the last start that was tried, and the bounds of its text.
    private int record;
    private int recordFrom;
    private int recordTo;

    MotifPass(MotifMemory space, Residues residues, int from, int to, HitSink sink) {
      this.space = space;
      this.residues = residues;
      this.text = residues.text();
      this.from = from;
      this.to = to;
      this.sink = sink;
    }

    void run() {
      int textEnd = residues.textStart(residues.count());
      int pieceLength = Math.max(PIECE, 2 * maxLength);
      pieceFrom = Math.max(from - lookBack, residues.textStart(0));
      for (; pieceFrom < to; pieceFrom = pieceTo) {
        pieceTo = pieceFrom + Math.min(to - pieceFrom, pieceLength);
        pieceEnd = pieceTo + Math.min(textEnd - pieceTo, maxLength - 1);
        planesLoaded = false;
        if (seeds != null) {
          seeds.search(text, pieceFrom, pieceEnd, this);
        }
        for (Filtered motif : filtered) {
          tryStarts(motif.compiled, motif.filter.starts(planes(), pieceTo - pieceFrom, space.rows));
        }
      }
    }

    private LetterPlanes planes() {
      if (!planesLoaded) {
        space.planes.load(text, pieceFrom, pieceEnd, false);
        planesLoaded = true;
      }
      return space.planes;
    }

    private void tryStarts(Compiled motif, long[] starts) {
      int words = (pieceTo - pieceFrom + Long.SIZE - 1) >>> 6;
      for (int i = 0; i < words; i++) {
        for (long word = starts[i]; word != 0; word &= word - 1) {
          int start = pieceFrom + Long.SIZE * i + Long.numberOfTrailingZeros(word);
          if (start >= Math.min(pieceTo, to)) {
            return;
          }
          tryStart(motif, start);
        }
      }
    }

    @Override
    public boolean onMatch(long seedStart, long seedEnd, int needle) {
      Seeded seed = seeded.get(needle);
      int last = (int) seedStart - seed.offset;
      int start = Math.max(Math.max(last - seed.slack, pieceFrom), untried[needle]);
      for (; start <= last && start < Math.min(pieceTo, to); start++) {
        tryStart(seed.compiled, start);
        untried[needle] = start + 1;
      }
      return true;
    }

    private void tryStart(Compiled compiled, int start) {
      if (start < recordFrom || start >= recordTo) {
        record = residues.recordAt(start);
        recordFrom = residues.textStart(record);
        recordTo = residues.textStart(record + 1);
      }
      Motif motif = compiled.motif;
      int room = Math.min(recordTo - start, motif.maxLength);
      if (outermost && residues.isCircular(record)) {
        // A stretch that laps its circle is no hit, and so hides none.
        room = (int) Math.min(room, residues.position(record, residues.end(record)));
      }
      boolean atStart = false;
      int toEnd = Integer.MAX_VALUE;
      if (motif.isAnchored()) {
        // For an anchor, even a record that is marked circular has two ends.
        atStart = residues.position(record, start) == 0;
        room = start < residues.start(record) ? 0 : Math.min(room, residues.end(record) - start);
        toEnd = residues.endsHere(record) ? residues.end(record) - start : toEnd;
      }
      if (room >= motif.minLength
          && (motif.left != Motif.Edge.RECORD_END || atStart)
          && (motif.right != Motif.Edge.RECORD_END || toEnd <= room)
          && space.frontier.match(
              motif, compiled.sets, planes(), start - pieceFrom, room, atStart, toEnd)) {
        report(compiled, start, motif.right == Motif.Edge.RECORD_END ? toEnd : 1);
      }
    }

    /** Reports the frontier's lengths from the longest down to {@code shortest}. */
    private void report(Compiled compiled, int start, int shortest) {
      Frontier frontier = space.frontier;
      Motif motif = compiled.motif;
      for (int length = frontier.longestUpTo(motif.maxLength);
          length >= shortest;
          length = frontier.longestUpTo(length - 1)) {
        int end = start + length;
        if (outermost && end <= furthestEnds[compiled.index]) {
          return;
        }
        if (motif.hasPams(text, start, end)) {
          if (outermost) {
            furthestEnds[compiled.index] = end;
          }
          if (start >= from
              && !sink.add(
                  record, start, end, motif.pattern, motif.minus, frontier.errors(length))) {
            to = start;
            return;
          }
        }
      }
    }
  }
}
