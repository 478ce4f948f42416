package dev.lodestone.seq.find.motif;

import dev.lodestone.seq.find.Finder;
import dev.lodestone.seq.find.HitSink;
import dev.lodestone.seq.find.Residues;
import dev.lodestone.seq.io.Warnings;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * Warns once if a protein ends in {@code *}, as gene finders write them. The stop takes the last
 * position, so a motif that is anchored to the end would miss every such protein in silence.
 */
final class FinalStopWarning implements Finder {
  private final Finder inner;
  private final String pattern;
  private final Warnings warnings;
  private final AtomicBoolean warned = new AtomicBoolean();

  /** The pattern is one with such an anchor, as a message names it. */
  FinalStopWarning(Finder inner, String pattern, Warnings warnings) {
    this.inner = inner;
    this.pattern = pattern;
    this.warnings = warnings;
  }

  @Override
  public int maxLength() {
    return inner.maxLength();
  }

  @Override
  public int context() {
    return inner.context();
  }

  @Override
  public String cigar(byte[] text, int from, int to, int index, boolean minus) {
    return inner.cigar(text, from, to, index, minus);
  }

  @Override
  public void find(Residues residues, int from, int to, HitSink sink) {
    if (!warned.get() && hasFinalStop(residues, from, to) && !warned.getAndSet(true)) {
      warnings.warn(
          pattern
              + " is anchored to the end, but some proteins end in *, which it does not match;"
              + " remove those stops, or use -r/--use-regexp and end the pattern with \\*?$");
    }
    inner.find(residues, from, to, sink);
  }

  private static boolean hasFinalStop(Residues residues, int from, int to) {
    for (int record = residues.recordAt(from);
        record < residues.count() && residues.end(record) <= to;
        record++) {
      int end = residues.end(record);
      if (end > from && residues.endsHere(record) && residues.text()[end - 1] == '*') {
        return true;
      }
    }
    return false;
  }
}
