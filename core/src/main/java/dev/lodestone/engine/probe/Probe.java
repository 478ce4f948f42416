package dev.lodestone.engine.probe;

import dev.lodestone.engine.NeedleTable;
import dev.lodestone.engine.Swar;

/**
 * The test {@code (text[window + offset] & mask) == value}. The mask keeps the bits that all bytes
 * accepted at that position share, so a probe never rejects a match.
 */
final class Probe {
  final int offset;
  final byte mask;
  final byte value;

  /** The value in all eight bytes. */
  final long values;

  private final long masks;

  /** No byte passes that the position does not accept. */
  final boolean tight;

  private Probe(int offset, int mask, int value, boolean tight) {
    this.offset = offset;
    this.mask = (byte) mask;
    this.value = (byte) value;
    this.masks = mask * Swar.ONES;
    this.values = value * Swar.ONES;
    this.tight = tight;
  }

  static Probe of(NeedleTable needle, int offset) {
    int symbol = needle.symbolAt(offset);
    byte[] members = needle.classes.members(symbol);
    int mask = needle.classes.sharedBits(symbol);
    return new Probe(
        offset, mask, members[0] & mask, members.length == 256 >> Integer.bitCount(mask));
  }

  boolean passes(byte[] text, int window) {
    return (text[window + offset] & mask) == value;
  }

  /**
   * Tests eight windows at once, and returns a word that is zero in the bytes of those that pass.
   */
  long failures(byte[] text, int window) {
    return (Swar.at(text, window + offset) & masks) ^ values;
  }
}
