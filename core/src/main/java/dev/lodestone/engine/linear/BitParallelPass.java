package dev.lodestone.engine.linear;

import dev.lodestone.engine.MatchBuffer;
import dev.lodestone.engine.NeedleTable;
import dev.lodestone.engine.SetPass;
import dev.lodestone.engine.edit.ApproximateSearcher;

/**
 * Finds needles with mismatches at a cost of one word for every 64 positions, whatever the text. It
 * serves where no filter helps: in repeats that nearly match, and with very many mismatches.
 */
public final class BitParallelPass implements SetPass {
  private final ApproximateSearcher searcher;
  private final int[] needles;

  public BitParallelPass(NeedleTable table, int[] needles) {
    this.searcher = ApproximateSearcher.withMismatches(table.asClasses(needles), table.mismatches);
    this.needles = needles;
  }

  @Override
  public void collect(byte[] text, int from, int until, int to, MatchBuffer matches) {
    int end = (int) Math.min(to, until - 1L + searcher.maxLength());
    searcher.search(text, from, end, matches.renumbering(needles, until));
  }

  @Override
  public String toString() {
    return searcher.toString();
  }
}
