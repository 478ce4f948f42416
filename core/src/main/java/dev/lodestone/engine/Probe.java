package dev.lodestone.engine;

/**
 * The test {@code (text[window + offset] & mask) == value}. The mask keeps the bits that all bytes
 * accepted at that position share, so a probe never rejects a match.
 */
final class Probe {
  /** Passes every window. */
  static final Probe NONE = new Probe(0, 0, 0, true);

  final int offset;
  final byte mask;
  final byte value;

  // The mask and the value in all eight bytes.
  private final long masks;
  private final long values;

  /** No byte passes that the position does not accept. */
  final boolean tight;

  private Probe(int offset, int mask, int value, boolean tight) {
    this.offset = offset;
    this.mask = (byte) mask;
    this.value = (byte) value;
    this.masks = mask * Words.ONES;
    this.values = value * Words.ONES;
    this.tight = tight;
  }

  static Probe of(Patterns needle, int offset) {
    byte[] members = needle.alphabet.members(needle.symbolAt(offset));
    int mask = sharedBits(members);
    return new Probe(
        offset, mask, members[0] & mask, members.length == 256 >> Integer.bitCount(mask));
  }

  /** Tests eight bytes at once, and returns a word that is zero in those that pass. */
  long failures(long word) {
    return (word & masks) ^ values;
  }

  static int sharedBits(byte[] members) {
    int mask = 0xFF;
    for (byte member : members) {
      mask &= ~(member ^ members[0]);
    }
    return mask;
  }
}
