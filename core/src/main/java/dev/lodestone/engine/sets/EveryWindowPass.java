package dev.lodestone.engine.sets;

import dev.lodestone.engine.MatchBuffer;
import dev.lodestone.engine.NeedleTable;
import dev.lodestone.engine.SetPass;

/** Verifies every window, for needles with so many mismatches allowed that no filter helps. */
public final class EveryWindowPass implements SetPass {
  private final NeedleTable table;
  private final int[] needles;

  public EveryWindowPass(NeedleTable table, int[] needles) {
    this.table = table;
    this.needles = needles;
  }

  @Override
  public void collect(byte[] text, int from, int until, int to, MatchBuffer matches) {
    for (int needle : needles) {
      int length = table.length(needle);
      for (int at = from; at < until && at <= to - length; at++) {
        if (table.agreement(needle, text, at) == length && !matches.add(at, needle)) {
          return;
        }
      }
    }
  }

  @Override
  public String toString() {
    return "verifying every window";
  }
}
