package dev.lodestone.seq.find.motif;

import dev.lodestone.seq.find.Finder;
import dev.lodestone.seq.find.HitSink;
import dev.lodestone.seq.find.Residues;
import dev.lodestone.seq.pattern.Letters;
import java.util.ArrayList;
import java.util.List;

/**
 * Finds anchored patterns of fixed length with edits. The anchor fixes one edge of the hit, so a
 * record has at most one for each strand: the stretch with the fewest edits. Among equals, the
 * rules for edits take the latest end, or if the end is fixed the length nearest the pattern's.
 */
final class AnchoredEditFinder implements Finder {
  private final List<Motif> motifs;
  private final int maxEdits;

  /** Per motif, what each position accepts, from its anchor inwards. */
  private final List<long[]> positions = new ArrayList<>();

  private final Cigars cigars;
  private int maxLength;

  AnchoredEditFinder(List<Motif> motifs, int maxEdits) {
    this.motifs = motifs;
    this.maxEdits = maxEdits;
    cigars = new Cigars(motifs, true);
    for (Motif motif : motifs) {
      positions.add(motif.positions(motif.left != Motif.Edge.RECORD_END));
      maxLength = Math.max(maxLength, motif.maxLength + maxEdits);
    }
  }

  @Override
  public int maxLength() {
    return maxLength;
  }

  @Override
  public int context() {
    return 2 * maxEdits + 1;
  }

  @Override
  public String cigar(byte[] text, int from, int to, int pattern, boolean minus) {
    return cigars.of(text, from, to, pattern, minus);
  }

  @Override
  public void find(Residues residues, int from, int to, HitSink sink) {
    if (from >= to) {
      return;
    }
    int[] costs = new int[2 * maxEdits + 2];
    int last = residues.recordAt(to - 1);
    for (int record = residues.recordAt(from); record <= last; record++) {
      int first = residues.start(record);
      int available = residues.end(record) - first;
      boolean begins = residues.position(record, first) == 0;
      for (int index = 0; index < motifs.size(); index++) {
        Motif motif = motifs.get(index);
        boolean atLeft = motif.left == Motif.Edge.RECORD_END;
        boolean atRight = motif.right == Motif.Edge.RECORD_END;
        int edge = atLeft ? first : first + available - 1;
        if ((atLeft && !begins)
            || (atRight && !residues.endsHere(record))
            || !align(positions.get(index), residues.text(), edge, atLeft, available, costs)) {
          continue;
        }
        int length =
            atLeft && atRight ? available : bestLength(motif, atLeft != motif.minus, costs);
        int cell = length - motif.maxLength + maxEdits;
        int start = atLeft ? first : first + available - length;
        if (cell <= 2 * maxEdits && costs[cell] <= maxEdits && start >= from && start < to) {
          sink.add(record, start, start + length, motif.pattern, motif.minus, costs[cell]);
        }
      }
    }
  }

  /**
   * Fills in the edits for each length within {@code maxEdits} of the pattern's, shortest first.
   * Returns whether any is within the limit.
   */
  private boolean align(
      long[] pattern, byte[] text, int edge, boolean forwards, int available, int[] costs) {
    int tooMany = maxEdits + 1;
    for (int cell = 0; cell < costs.length; cell++) {
      int length = cell - maxEdits;
      costs[cell] = length < 0 || length > available ? tooMany : length;
    }
    for (int done = 1; done <= pattern.length; done++) {
      int fewest = tooMany;
      int shorter = tooMany;
      for (int cell = 0; cell <= 2 * maxEdits; cell++) {
        int length = done + cell - maxEdits;
        int cost = Math.min(costs[cell + 1], shorter) + 1;
        if (length < 0 || length > available) {
          cost = tooMany;
        } else if (length > 0) {
          long residue = Letters.of(text[forwards ? edge + length - 1 : edge - length + 1]);
          cost = Math.min(cost, costs[cell] + ((pattern[done - 1] & residue) == 0 ? 1 : 0));
        }
        costs[cell] = cost;
        shorter = cost;
        fewest = Math.min(fewest, cost);
      }
      if (fewest > maxEdits) {
        return false;
      }
    }
    return true;
  }

  private int bestLength(Motif motif, boolean endIsFree, int[] costs) {
    int best = 0;
    for (int cell = 1; cell <= 2 * maxEdits; cell++) {
      boolean asNear = Math.abs(cell - maxEdits) <= Math.abs(best - maxEdits);
      if (costs[cell] < costs[best] || (costs[cell] == costs[best] && (endIsFree || asNear))) {
        best = cell;
      }
    }
    return motif.maxLength + best - maxEdits;
  }
}
