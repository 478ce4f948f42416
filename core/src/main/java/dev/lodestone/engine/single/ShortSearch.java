package dev.lodestone.engine.single;

import dev.lodestone.engine.NeedleTable;
import dev.lodestone.engine.probe.ProbePicker;
import dev.lodestone.engine.probe.Probes;

/** Finds one needle in a range so short that there is nothing to plan and no budget to keep. */
final class ShortSearch {
  /**
   * The longest such range. With vectors, 64 bytes take under half the time this way (bench/run
   * sizes).
   */
  static final int MAX = 128;

  private final NeedleTable needle;
  private final int length;
  private final Probes probes;

  ShortSearch(NeedleTable needle) {
    this.needle = needle;
    this.length = needle.length(0);
    this.probes = ProbePicker.blind(needle, length <= Probes.SOME ? Probes.SOME : Probes.FEW);
  }

  int first(byte[] text, int from, int to) {
    for (int at = from; ; at++) {
      at = Probes.KERNEL.nextNearby(probes, text, at, to - length);
      if (at < 0 || needle.agreement(0, text, at) == length) {
        return at;
      }
    }
  }

  int count(byte[] text, int from, int to) {
    if (probes.decisive) {
      return Probes.KERNEL.count(probes, text, from, to - length);
    }
    int count = 0;
    for (int at = from; (at = first(text, at, to)) >= 0; at++) {
      count++;
    }
    return count;
  }
}
