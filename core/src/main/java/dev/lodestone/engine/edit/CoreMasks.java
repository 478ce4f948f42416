package dev.lodestone.engine.edit;

import java.util.Arrays;

/**
 * For each kind of byte, the positions of one needle's core that accept it, a bit each. They are
 * made when a span is verified, which takes longer anyway, so a large set needs no memory for them.
 */
final class CoreMasks {
  private final MatchRules rules;
  final byte[] kindOf;

  /** The words of kind k begin at {@code k * words}. */
  long[] bits = {};

  int words;
  int length;
  private int loaded = -1;

  CoreMasks(MatchRules rules) {
    this.rules = rules;
    this.kindOf = rules.needles().kindOf;
  }

  /** Reads the core in the direction {@code step}, which is always the same for one needle. */
  void load(int needle, int step) {
    if (needle == loaded) {
      return;
    }
    ClassNeedles needles = rules.needles();
    length = rules.coreLength(needle);
    words = (length + Long.SIZE - 1) / Long.SIZE;
    if (bits.length < needles.kinds * words) {
      bits = new long[needles.kinds * words];
    }
    Arrays.fill(bits, 0, needles.kinds * words, 0);
    for (int i = 0, at = rules.coreStart(needle, step); i < length; i++, at += step) {
      for (byte kind : needles.acceptedKinds[needles.symbols[at]]) {
        bits[(kind & 0xFF) * words + (i >>> 6)] |= 1L << i;
      }
    }
    loaded = needle;
  }
}
