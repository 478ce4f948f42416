package dev.lodestone.seq.find.edit;

import dev.lodestone.engine.edit.ApproximateSearcher;
import dev.lodestone.engine.edit.EditListener;
import dev.lodestone.engine.edit.Segments;
import dev.lodestone.seq.find.Finder;
import dev.lodestone.seq.find.HitSink;
import dev.lodestone.seq.find.Residues;
import dev.lodestone.seq.find.fixed.StrandNeedles;

/** Gives the engine's approximate search the bounds of records, and reads its matches as hits. */
final class EditFinder implements Finder {
  private final StrandNeedles needles;
  private final ApproximateSearcher searcher;

  /** Whether a palindrome's minus hit is dropped where the plus strand has the same hit. */
  private final boolean mergesTwins;

  EditFinder(StrandNeedles needles, ApproximateSearcher searcher, boolean mergesTwins) {
    this.needles = needles;
    this.searcher = searcher;
    this.mergesTwins = mergesTwins;
  }

  @Override
  public int maxLength() {
    return searcher.maxLength();
  }

  @Override
  public int context() {
    return searcher.context();
  }

  @Override
  public void find(Residues residues, int from, int to, HitSink sink) {
    RecordHits hits = new RecordHits(residues, sink);
    searcher.searchSegments(residues.text(), hits, from, to, hits);
  }

  @Override
  public String cigar(byte[] text, int from, int to, int pattern, boolean minus) {
    return searcher.cigar(text, from, to, needles.needle(pattern, minus));
  }

  private final class RecordHits implements Segments, EditListener {
    private final Residues residues;
    private final HitSink sink;

    /** The record that was last asked for, and its text. */
    private int record;

    private int recordStart;
    private int recordEnd;

    RecordHits(Residues residues, HitSink sink) {
      this.residues = residues;
      this.sink = sink;
    }

    private void moveTo(int index) {
      if (index < recordStart || index >= recordEnd) {
        record = residues.recordAt(index);
        recordStart = residues.textStart(record);
        recordEnd = residues.textStart(record + 1);
      }
    }

    @Override
    public int startOf(int index) {
      moveTo(index);
      return recordStart;
    }

    @Override
    public int endOf(int index) {
      moveTo(index);
      return recordEnd;
    }

    @Override
    public int limit() {
      return residues.textStart(residues.count());
    }

    @Override
    public boolean onMatch(int start, int end, int needle, int errors) {
      int pattern = needles.pattern(needle);
      boolean minus = needles.isMinus(needle);
      if (minus && mergesTwins && needles.isPalindrome(pattern) && hasTwin(start, end, pattern)) {
        return true;
      }
      moveTo(start);
      return sink.add(record, start, end, pattern, minus, errors);
    }

    private boolean hasTwin(int start, int end, int pattern) {
      Twin twin = new Twin(end, needles.needle(pattern, false));
      searcher.searchSegments(residues.text(), this, start, start + 1, twin);
      return twin.found;
    }
  }

  /** Looks among the matches at one start for that of one needle with one end. */
  private static final class Twin implements EditListener {
    private final int wantedEnd;
    private final int wantedNeedle;
    boolean found;

    Twin(int wantedEnd, int wantedNeedle) {
      this.wantedEnd = wantedEnd;
      this.wantedNeedle = wantedNeedle;
    }

    @Override
    public boolean onMatch(int start, int end, int needle, int errors) {
      found |= end == wantedEnd && needle == wantedNeedle;
      return !found;
    }
  }
}
