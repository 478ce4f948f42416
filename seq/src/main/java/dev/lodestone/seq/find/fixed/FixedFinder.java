package dev.lodestone.seq.find.fixed;

import dev.lodestone.MatchListener;
import dev.lodestone.Searcher;
import dev.lodestone.seq.find.Finder;
import dev.lodestone.seq.find.HitSink;
import dev.lodestone.seq.find.Residues;

/**
 * Searches all records in one call, and drops the matches that cross from one into the next. That
 * is sound here because one match of a fixed pattern never bears on another.
 */
final class FixedFinder implements Finder {
  private final StrandNeedles needles;
  private final Searcher searcher;
  private final boolean allowsMismatches;

  FixedFinder(StrandNeedles needles, Searcher searcher, boolean allowsMismatches) {
    this.needles = needles;
    this.searcher = searcher;
    this.allowsMismatches = allowsMismatches;
  }

  @Override
  public int maxLength() {
    return searcher.maxLength();
  }

  @Override
  public void find(Residues residues, int from, int to, HitSink sink) {
    int end = Math.min(residues.textStart(residues.count()), to + maxLength() - 1);
    searcher.search(residues.text(), from, end, new MatchesInRecords(residues, from, to, sink));
  }

  @Override
  public String cigar(byte[] text, int from, int to, int pattern, boolean minus) {
    int needle = needles.needle(pattern, minus);
    StringBuilder cigar = new StringBuilder();
    boolean matching = true;
    int run = 0;
    for (int i = 0; i < to - from; i++, run++) {
      int index = minus ? to - from - 1 - i : i;
      if (needles.accepts(needle, index, text[from + index]) != matching) {
        if (run > 0) {
          cigar.append(run).append(matching ? '=' : 'X');
        }
        matching = !matching;
        run = 0;
      }
    }
    return cigar.append(run).append(matching ? '=' : 'X').toString();
  }

  private final class MatchesInRecords implements MatchListener {
    private final Residues residues;
    private final int to;
    private final HitSink sink;
    private final boolean countsErrors;
    private int record;
    private int recordEnd;

    MatchesInRecords(Residues residues, int from, int to, HitSink sink) {
      this.residues = residues;
      this.to = to;
      this.sink = sink;
      countsErrors = allowsMismatches && sink.wantsErrors();
      record = residues.recordAt(from);
      recordEnd = residues.textStart(record + 1);
    }

    @Override
    public boolean onMatch(long start, long end, int needle) {
      if (start >= to) {
        return false;
      }
      while (start >= recordEnd) {
        recordEnd = residues.textStart(++record + 1);
      }
      if (end > recordEnd) {
        return true;
      }
      int errors = countsErrors ? needles.mismatches(needle, residues.text(), (int) start) : 0;
      return sink.add(
          record, (int) start, (int) end, needles.pattern(needle), needles.isMinus(needle), errors);
    }
  }
}
