package dev.lodestone.engine;

/**
 * Finds where a word could start because none of its keys is below the lowest that any needle has.
 * For a dictionary in prose, spaces and punctuation thus rule out nine positions in ten.
 */
final class Runs {
  /** Positions judged by one call; the words that start there end within eight more bytes. */
  static final int STEP = 56;

  /** Multiplying by this brings the top bits of all eight bytes together in the last. */
  private static final long COLLECT = 0x0002040810204081L;

  private final int word;
  private final int mask;
  private int lowest = 0x80;

  Runs(Keys keys, int word) {
    this.word = word;
    this.mask = keys.mask;
  }

  void add(byte[] keys, int at) {
    for (int i = 0; i < word; i++) {
      lowest = Math.min(lowest, keys[at + i] & 0xFF);
    }
  }

  /** Returns a bit for each of {@link #STEP} positions, set if a word could start there. */
  long starts(byte[] text, int from) {
    long masks = mask * Words.ONES;
    long lift = (0x80 - lowest) * Words.ONES;
    long high = 0;
    for (int i = 0; i < Long.SIZE; i += Long.BYTES) {
      long keys = Words.at(text, from + i) & masks;
      long tops = (((keys & ~Words.TOPS) + lift) | keys) & Words.TOPS;
      high |= ((tops * COLLECT) >>> 56) << i;
    }
    long starts = (1L << STEP) - 1;
    for (int i = 0; i < word; i++) {
      starts &= high >>> i;
    }
    return starts;
  }
}
