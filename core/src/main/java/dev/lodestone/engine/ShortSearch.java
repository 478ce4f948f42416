package dev.lodestone.engine;

import org.jspecify.annotations.Nullable;

/** Finds one needle in a range so short that there is nothing to plan and no budget to keep. */
final class ShortSearch {
  /** The longest such range (ShortBenchmark). */
  static final int MAX = 128;

  private final Patterns needle;
  private final int length;
  private final Probes probes;

  /**
   * The needle, where there is no Vector API: copying the range into a string, for the JDK's own
   * vector code, is then a third faster than probing it in words (ShortBenchmark).
   */
  private final @Nullable String latin1;

  ShortSearch(Patterns needle) {
    this.needle = needle;
    this.length = needle.length(0);
    this.probes = ProbePicker.blind(needle, Probes.SOME);
    boolean copies = Gate.KERNEL instanceof LoopKernel && needle.arePlainBytes() && length <= MAX;
    this.latin1 = copies ? needle.spelling(0) : null;
  }

  int first(byte[] text, int from, int to) {
    if (latin1 == null) {
      return probe(text, from, to);
    }
    int found = asString(text, from, to).indexOf(latin1);
    return found < 0 ? -1 : from + found;
  }

  int count(byte[] text, int from, int to) {
    if (probes.decisive) {
      return Gate.KERNEL.count(probes, text, from, to - length);
    }
    int count = 0;
    if (latin1 == null) {
      for (int at = from; (at = probe(text, at, to)) >= 0; at++) {
        count++;
      }
    } else {
      String string = asString(text, from, to);
      for (int at = 0; (at = string.indexOf(latin1, at)) >= 0; at++) {
        count++;
      }
    }
    return count;
  }

  @SuppressWarnings("deprecation") // Latin-1 by a constructor small enough to be inlined.
  private static String asString(byte[] text, int from, int to) {
    return new String(text, 0, from, to - from);
  }

  private int probe(byte[] text, int from, int to) {
    for (int at = from; ; at++) {
      at = Gate.KERNEL.nextNearby(probes, text, at, to - length);
      if (at < 0 || probes.decisive || needle.agreement(0, text, at) == length) {
        return at;
      }
    }
  }
}
