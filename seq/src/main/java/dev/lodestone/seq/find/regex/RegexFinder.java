package dev.lodestone.seq.find.regex;

import dev.lodestone.seq.find.Finder;
import dev.lodestone.seq.find.HitSink;
import dev.lodestone.seq.find.Residues;
import dev.lodestone.seq.find.motif.LetterPlanes;
import dev.lodestone.seq.find.motif.MotifStarts;
import dev.lodestone.seq.pattern.ResidueCodes;
import dev.lodestone.seq.pattern.SearchSettings;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/**
 * Finds the match of each expression at each start, less those within an earlier one. A {@link
 * MotifStarts} for the expression's {@link Outline} skips the text where none can start. Both
 * strands are searched in their own direction, in the places of {@link StrandMatcher}.
 *
 * <p>A match over the limit is reported one residue longer than the limit, which the scan turns
 * into an error. So is one that is still open at the horizon, since only that much text is sure to
 * be at hand.
 */
final class RegexFinder implements Finder {
  /** Starts in one piece of text, so that its planes stay in the cache. */
  private static final int PIECE = 1 << 15;

  /** The ints that one thread's automata may hold together, and the least for each. */
  private static final int DFA_BUDGET = 1 << 22;

  private static final int MIN_DFA_BUDGET = 1 << 12;

  private final List<Program> programs;
  private final boolean nonGreedy;
  private final boolean dropsInner;
  private final int horizon;

  /** Per strand, how each residue is read, and the filter of each expression. */
  private final byte[][] readings;

  private final MotifStarts[][] filters;
  private final LetterPlanes.Sets sets = new LetterPlanes.Sets();
  private final Queue<RegexMemory> idle = new ConcurrentLinkedQueue<>();
  private final int limit;

  /** Whether a match can be over the limit. */
  private final boolean overruns;

  private final int longestOutline;

  /** The expressions with no bound. Only their runs are likely to meet at a checkpoint. */
  private final BitSet unbounded = new BitSet();

  /**
   * Compiles the filters.
   *
   * @param maxLength the limit to a hit's length
   * @param minHorizon the horizon, unless a hit can be longer
   */
  RegexFinder(
      List<Program> programs,
      SearchSettings settings,
      boolean protein,
      int maxLength,
      int minHorizon) {
    this.programs = programs;
    nonGreedy = settings.nonGreedy();
    dropsInner = !nonGreedy || settings.outermost();
    readings = new byte[protein || settings.onlyPositiveStrand() ? 1 : 2][];
    filters = new MotifStarts[readings.length][programs.size()];
    for (int strand = 0; strand < readings.length; strand++) {
      readings[strand] = strand == 0 ? identity() : ResidueCodes.complements(false);
    }
    int longest = 1;
    for (int pattern = 0; pattern < programs.size(); pattern++) {
      Outline outline = new Outline(programs.get(pattern));
      longest = Math.max(longest, outline.length);
      unbounded.set(pattern, !outline.isWhole);
      for (int strand = 0; strand < readings.length; strand++) {
        filters[strand][pattern] =
            new MotifStarts(outline.elements(readings[strand]), 0, protein, sets);
      }
    }
    longestOutline = longest;
    overruns = !unbounded.isEmpty() || longest > maxLength;
    limit = overruns ? maxLength : longest;
    horizon = Math.max(Math.max(limit, longest), minHorizon);
  }

  private static byte[] identity() {
    byte[] table = new byte[128];
    for (int b = 0; b < table.length; b++) {
      table[b] = (byte) b;
    }
    return table;
  }

  @Override
  public int maxLength() {
    return limit;
  }

  @Override
  public int context() {
    // Two more: one for a match over the limit, and one that an assertion looks at.
    return Math.max(lookBack(readings.length > 1), lookAhead()) + 2;
  }

  /** How far before a hit's start the matches can start that bear on it. */
  private int lookBack(boolean minus) {
    return minus && nonGreedy ? horizon + (dropsInner ? 2 : 1) * (limit + 1) : limit;
  }

  /** How far from a start a match may have to be followed. */
  private int lookAhead() {
    return overruns ? horizon : limit;
  }

  @Override
  public void find(Residues residues, int from, int to, HitSink sink) {
    RegexMemory space = idle.poll();
    if (space == null) {
      space = new RegexMemory();
    }
    int wanted = to;
    for (int strand = 0; strand < readings.length && from < wanted; strand++) {
      wanted = new StrandSearch(space, strand, residues, from, wanted, sink).run();
    }
    space.planes.unload();
    idle.add(space);
  }

  /** The memory of one search, kept for the next. */
  private final class RegexMemory {
    final LetterPlanes planes = new LetterPlanes(sets);
    final MotifStarts.Rows rows = new MotifStarts.Rows();
    final StrandMatcher[][] matchers = new StrandMatcher[readings.length][programs.size()];
    final List<Checkpoints> checkpoints = new ArrayList<>();

    RegexMemory() {
      int budget = Math.max(DFA_BUDGET / programs.size(), MIN_DFA_BUDGET);
      for (int pattern = 0; pattern < programs.size(); pattern++) {
        Dfa dfa = new Dfa(programs.get(pattern), budget);
        checkpoints.add(new Checkpoints(budget / 2));
        for (int strand = 0; strand < readings.length; strand++) {
          matchers[strand][pattern] = new StrandMatcher(dfa, readings[strand], strand == 1);
        }
      }
    }
  }

  private final class StrandSearch {
    private final RegexMemory space;
    private final int strand;
    private final boolean minus;
    private final Residues residues;
    private final byte[] text;
    private final HitSink sink;

    /** The indexes at which hits may start. The sink can lower the end. */
    private final int from;

    private int to;

    /** The places of the text that can bear on those hits. */
    private final int viewFrom;

    private final int viewTo;

    /** Per expression, which of its matches are hits. */
    private final MatchChoice[] choices = new MatchChoice[programs.size()];

    // The record of the last start that was tried, and the places of its text.
    private int record;
    private int recordFrom;
    private int recordTo;

    StrandSearch(RegexMemory space, int strand, Residues residues, int from, int to, HitSink sink) {
      this.space = space;
      this.strand = strand;
      this.residues = residues;
      this.from = from;
      this.to = to;
      this.sink = sink;
      minus = strand == 1;
      text = residues.text();
      int low = Math.max(from - context(), residues.textStart(0));
      int high = Math.min(to + limit + context(), residues.textStart(residues.count()));
      viewFrom = minus ? -high : low;
      viewTo = minus ? -low : high;
      for (int pattern = 0; pattern < choices.length; pattern++) {
        choices[pattern] = new MatchChoice(dropsInner, minus && nonGreedy, horizon);
        space.checkpoints.get(pattern).clear();
      }
    }

    /** Returns the index before which the sink still wants hits. */
    int run() {
      // On the minus strand a hit's lowest index is its end, and a match that holds it ends no
      // sooner. With -G the hit's own start must be looked back from.
      int first =
          minus ? -to - limit - (nonGreedy ? lookBack(true) : 0) : from - (dropsInner ? limit : 0);
      int pieceLength = Math.max(PIECE, 2 * longestOutline);
      for (int piece = Math.max(first, viewFrom); piece < lastStart(); piece += pieceLength) {
        int count = Math.min(lastStart() - piece, pieceLength);
        int end = Math.min(piece + count + longestOutline, viewTo);
        space.planes.load(text, minus ? -end : piece, minus ? -piece : end, minus);
        for (int pattern = 0; pattern < choices.length; pattern++) {
          long[] starts = filters[strand][pattern].starts(space.planes, count, space.rows);
          tryStarts(pattern, starts, piece, count);
        }
      }
      return to;
    }

    /** The place before which the wanted hits start. */
    private int lastStart() {
      return minus ? -from : to;
    }

    private void tryStarts(int pattern, long[] starts, int piece, int count) {
      for (int i = 0; Long.SIZE * i < count; i++) {
        for (long word = starts[i]; word != 0; word &= word - 1) {
          int start = piece + Long.SIZE * i + Long.numberOfTrailingZeros(word);
          if (start >= Math.min(piece + count, lastStart())) {
            return;
          }
          tryStart(pattern, start);
        }
      }
    }

    private void tryStart(int pattern, int start) {
      if (start < recordFrom || start >= recordTo) {
        record = residues.recordAt(minus ? ~start : start);
        recordFrom = minus ? -residues.textStart(record + 1) : residues.textStart(record);
        recordTo = minus ? -residues.textStart(record) : residues.textStart(record + 1);
      }
      int first = recordFrom;
      int end = recordTo;
      if (programs.get(pattern).isAnchored()) {
        // For an anchor, even a record that is marked circular has two ends.
        first = minus ? -residues.end(record) : residues.start(record);
        end = minus ? -residues.start(record) : residues.end(record);
        if (start < first || start >= end) {
          return;
        }
      }
      StrandMatcher matcher = space.matchers[strand][pattern];
      Checkpoints checkpoints = unbounded.get(pattern) ? space.checkpoints.get(pattern) : null;
      matcher.match(text, first, start, Math.min(end, viewTo), checkpoints);
      int lap =
          residues.isCircular(record)
              ? residues.end(record) - residues.start(record)
              : MatchChoice.NO_LAP;
      if (matcher.reach - start > lap) {
        // It has lapped a circle. A match must be found within one lap.
        matcher.match(text, first, start, start + lap, null);
      }
      boolean tooLong = matcher.matchEnd - start > limit || matcher.reach - start > horizon;
      int matchEnd = tooLong ? start + limit + 1 : matcher.matchEnd;
      if (matchEnd > start && choices[pattern].keeps(start, matchEnd, lap)) {
        int low = minus ? -matchEnd : start;
        if (low >= from
            && low < to
            && !sink.add(record, low, low + matchEnd - start, pattern, minus, 0)) {
          to = low;
        }
      }
    }
  }
}
