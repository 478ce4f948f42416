package dev.lodestone.spark.split;

import dev.lodestone.seq.find.Finder;
import dev.lodestone.seq.find.FinderFactory;
import dev.lodestone.seq.find.HitSink;
import dev.lodestone.seq.find.Residues;
import dev.lodestone.seq.io.Warnings;
import dev.lodestone.seq.pattern.PatternSet;

/**
 * A kind of pattern that only the tests know, and that asks all it can of the finder seam.
 *
 * <p>{@code A*C} stands for any 3 to {@link #maxLength} bases of one strand that begin with A and
 * end with C. Each further A in them is an error. With a {@link #context} above 0, a stretch is no
 * hit if the base so many places before it is A too. Hits are reported pattern by pattern, and from
 * the last start to the first.
 */
record BracketFinder(PatternSet patterns, int maxLength, int context)
    implements Finder, FinderFactory {
  static final int MIN_LENGTH = 3;

  @Override
  public boolean fitsNucleotides() {
    return true;
  }

  @Override
  public Finder compile(boolean protein, String typeClause, Warnings warnings) {
    return this;
  }

  @Override
  public void find(Residues residues, int from, int to, HitSink sink) {
    for (int pattern = patterns.size() - 1; pattern >= 0; pattern--) {
      for (int start = to - 1; start >= from; start--) {
        int record = residues.recordAt(start);
        int last = Math.min(start + maxLength, residues.textStart(record + 1));
        for (int end = last; end >= start + MIN_LENGTH; end--) {
          report(residues, record, start, end, pattern, true, sink);
          report(residues, record, start, end, pattern, false, sink);
        }
      }
    }
  }

  private void report(
      Residues residues, int record, int start, int end, int pattern, boolean minus, HitSink sink) {
    byte[] text = residues.text();
    char opener = onPlus(patterns.get(pattern).text().charAt(0), minus);
    char closer = onPlus(patterns.get(pattern).text().charAt(2), minus);
    int head = minus ? end - 1 : start;
    int before = minus ? head + context : head - context;
    boolean inRecord =
        before >= residues.textStart(record) && before < residues.textStart(record + 1);
    if (text[head] == opener
        && text[minus ? start : end - 1] == closer
        && !(context > 0 && inRecord && text[before] == opener)) {
      int openers = 0;
      for (int at = start; at < end; at++) {
        openers += text[at] == opener ? 1 : 0;
      }
      sink.add(record, start, end, pattern, minus, openers - 1);
    }
  }

  static char onPlus(char base, boolean minus) {
    return minus ? "TGCA".charAt("ACGT".indexOf(base)) : base;
  }
}
