package dev.lodestone.seq.find.motif;

import dev.lodestone.seq.find.Finder;
import dev.lodestone.seq.find.FinderFactory;
import dev.lodestone.seq.find.HitBatch;
import dev.lodestone.seq.find.HitSink;
import dev.lodestone.seq.find.Residues;
import dev.lodestone.seq.io.InputException;
import dev.lodestone.seq.io.Warnings;
import java.util.HashMap;
import java.util.Map;

/** Drops those hits of another finder that lie within one of the same pattern and strand. */
public final class OutermostFinder implements Finder {
  private final Finder inner;

  private OutermostFinder(Finder inner) {
    this.inner = inner;
  }

  public static FinderFactory around(FinderFactory finders) {
    return new FinderFactory() {
      @Override
      public boolean fitsNucleotides() {
        return finders.fitsNucleotides();
      }

      @Override
      public Finder compile(boolean protein, String typeClause, Warnings warnings)
          throws InputException {
        return new OutermostFinder(finders.compile(protein, typeClause, warnings));
      }
    };
  }

  @Override
  public int maxLength() {
    return inner.maxLength();
  }

  @Override
  public int context() {
    return inner.maxLength() + inner.context();
  }

  @Override
  public String cigar(byte[] text, int from, int to, int pattern, boolean minus) {
    return inner.cigar(text, from, to, pattern, minus);
  }

  @Override
  public void find(Residues residues, int from, int to, HitSink sink) {
    if (from >= to) {
      return;
    }
    HitBatch batch = new HitBatch(inner, residues, false, sink.wantsErrors());
    batch.begin(Math.max(from - maxLength(), residues.textStart(residues.recordAt(from))), to);
    Map<Integer, Integer> furthestEnds = new HashMap<>();
    while (batch.advance()) {
      for (int first = 0, next = 0; first < batch.size(); first = next) {
        int start = batch.start(first);
        while (next < batch.size() && batch.start(next) == start) {
          next++;
        }
        // Backwards, so that the longest hit at a start comes first.
        for (int hit = next - 1; hit >= first; hit--) {
          if (isOutermost(residues, batch, hit, furthestEnds)
              && start >= from
              && !pass(batch, hit, sink)) {
            return;
          }
        }
      }
    }
  }

  /** Notes the hit's end, if it is the furthest yet of its pattern and strand. */
  private static boolean isOutermost(
      Residues residues, HitBatch batch, int hit, Map<Integer, Integer> furthestEnds) {
    int record = batch.record(hit);
    int end = batch.end(hit);
    int track = 2 * batch.pattern(hit) + (batch.isMinus(hit) ? 1 : 0);
    // A stretch that laps its circle is no hit, and so hides none.
    boolean laps = end - batch.start(hit) > residues.position(record, residues.end(record));
    if (laps || end <= furthestEnds.getOrDefault(track, 0)) {
      return false;
    }
    furthestEnds.put(track, end);
    return true;
  }

  private static boolean pass(HitBatch batch, int hit, HitSink sink) {
    return sink.add(
        batch.record(hit),
        batch.start(hit),
        batch.end(hit),
        batch.pattern(hit),
        batch.isMinus(hit),
        batch.errors(hit));
  }
}
