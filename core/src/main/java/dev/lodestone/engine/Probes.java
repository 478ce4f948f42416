package dev.lodestone.engine;

/**
 * A few positions of one needle, each tested as {@code (byte & mask) == value}. The mask keeps the
 * bits that all bytes accepted there share, so a probe never rejects a match.
 */
final class Probes implements Filter {
  /** Six bases leave one window in 4,096; a seventh costs more than it saves (NeedleBenchmark). */
  static final int MAX = 6;

  final int count;

  // Each has MAX entries, the unused ones repeating the first. Masks and values fill all 8 bytes.
  final int[] offsets = new int[MAX];
  final long[] masks = new long[MAX];
  final long[] values = new long[MAX];

  /** Passing the probes is a match: they cover the needle and accept nothing that it does not. */
  final boolean decisive;

  /** The positions were chosen from a sample of some text, not blindly. */
  final boolean fitted;

  /** Takes the first {@code count} positions, which must differ. */
  Probes(Patterns needle, int[] positions, int count, boolean fitted) {
    this.count = count;
    this.fitted = fitted;
    boolean tight = count == needle.length(0);
    for (int i = 0; i < MAX; i++) {
      offsets[i] = positions[i < count ? i : 0];
      byte[] members = needle.alphabet.members(needle.symbolAt(offsets[i]));
      int mask = sharedBits(members);
      masks[i] = mask * Words.ONES;
      values[i] = (members[0] & mask) * Words.ONES;
      tight &= members.length == 256 >> Integer.bitCount(mask);
    }
    this.decisive = tight;
  }

  static int sharedBits(byte[] members) {
    int mask = 0xFF;
    for (byte member : members) {
      mask &= ~(member ^ members[0]);
    }
    return mask;
  }

  @Override
  public int next(byte[] text, int from, int last) {
    return Gate.KERNEL.next(this, text, from, last);
  }

  /** Tests a single window. */
  boolean pass(byte[] text, int window) {
    for (int i = 0; i < count; i++) {
      if ((byte) ((text[window + offsets[i]] & masks[i]) ^ values[i]) != 0) {
        return false;
      }
    }
    return true;
  }

  @Override
  public String toString() {
    return count + (count == 1 ? " probe, " : " probes, ") + Gate.KERNEL;
  }
}
