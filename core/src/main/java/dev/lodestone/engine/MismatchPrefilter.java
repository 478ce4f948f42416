package dev.lodestone.engine;

/**
 * The bits that each position of each needle insists on. They rule out most candidates of a search
 * with mismatches eight bytes at a time, without the branch per byte that verifying takes.
 */
final class MismatchPrefilter {
  private final byte[] masks;
  private final byte[] values;

  MismatchPrefilter(NeedleTable needles) {
    int[] shared = new int[needles.classes.size()];
    for (int symbol = 0; symbol < shared.length; symbol++) {
      shared[symbol] = needles.classes.sharedBits(symbol);
    }
    this.masks = new byte[needles.total()];
    this.values = new byte[masks.length];
    for (int i = 0; i < masks.length; i++) {
      int symbol = needles.symbolAt(i);
      masks[i] = (byte) shared[symbol];
      values[i] = (byte) (needles.classes.members(symbol)[0] & masks[i]);
    }
  }

  /** Returns true only if more than {@code limit} of the positions from {@code from} fail. */
  boolean exceed(int from, int length, byte[] text, int at, int limit) {
    int failed = 0;
    // The limit is tested only now and then, as its outcome is hard to predict.
    for (int i = 0; i <= length - Long.BYTES && (i % 32 != 0 || failed <= limit); i += Long.BYTES) {
      long difference = difference(from + i, text, at + i);
      failed += Long.BYTES - Long.bitCount(Swar.zeros(difference));
    }
    int rest = length % Long.BYTES;
    if (rest > 0 && length > Long.BYTES) {
      int i = length - Long.BYTES;
      long difference = difference(from + i, text, at + i);
      failed += Long.BYTES - Long.bitCount(Swar.zeros(difference >>> (64 - 8 * rest)));
    }
    return failed > limit;
  }

  private long difference(int position, byte[] text, int at) {
    return (Swar.at(text, at) & Swar.at(masks, position)) ^ Swar.at(values, position);
  }
}
