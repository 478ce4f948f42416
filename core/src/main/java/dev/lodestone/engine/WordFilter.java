package dev.lodestone.engine;

import org.jspecify.annotations.Nullable;

/** Hashes words of text, and turns away nearly all that no needle has. */
final class WordFilter {
  private static final long MIX = 0x9E3779B97F4A7C15L;
  private static final long MIX_HIGH = 0xC2B2AE3D27D4EB4FL;

  /** Up to 2 to this power words, a byte a slot still fits the level 2 cache. */
  private static final int SPARSE_BITS = 13;

  /** Below this share of passing words, mispredictions cost less than a store for each word. */
  private static final double RARE = 0.01;

  /** Words filtered before any is looked up; their notes fit the level 1 cache. */
  private static final int BATCH = 10 * Runs.STEP;

  /** Only words that pass take room then, and a small batch keeps a search's garbage small. */
  private static final int RARE_BATCH = 32;

  private final int stride;
  private final long lowMask;
  private final long highMask;

  /** A byte a slot if sparse, which tests faster, and otherwise a bit a slot, which is smaller. */
  private final byte[] slots;

  private final boolean sparse;
  private final int shift;

  private final boolean rare;

  /** Where every position has a short word, a quicker test that comes first. */
  private final @Nullable Runs runs;

  WordFilter(Keys keys, SampleShape shape) {
    long mask = keys.mask * Words.ONES;
    this.stride = shape.stride();
    this.lowMask = shape.word() >= 8 ? mask : mask >>> (64 - 8 * shape.word());
    this.highMask = shape.word() <= 8 ? 0 : mask >>> (128 - 8 * shape.word());
    int bits = slotBits(shape.entries());
    this.shift = 64 - bits;
    this.sparse = SampleShape.bits(shape.entries()) <= SPARSE_BITS;
    this.rare = sparse && highMask == 0 && stride > 1 && shape.passing() < RARE;
    this.runs = stride == 1 && highMask == 0 ? new Runs(keys, shape.word()) : null;
    this.slots = new byte[1 << (sparse ? bits : bits - 3)];
  }

  /** Returns log2 of the slots: fewer per word as tables grow, to stay in cache. */
  static int slotBits(double words) {
    int wordBits = SampleShape.bits(words);
    int bits = Math.max(Math.min(wordBits + 9, 15), Math.min(wordBits + 6, 23));
    return Math.min(30, Math.max(bits, wordBits + 3));
  }

  long hash(byte[] text, int at) {
    long high = highMask == 0 ? 0 : Words.padded(text, at + 8) & highMask;
    return (Words.padded(text, at) & lowMask) * MIX + high * MIX_HIGH;
  }

  /** Lets the word at {@code keys[at]} pass, and returns its hash. */
  long add(byte[] keys, int at) {
    if (runs != null) {
      runs.add(keys, at);
    }
    long hash = hash(keys, at);
    int slot = (int) (hash >>> shift);
    if (sparse) {
      slots[slot] = 1;
    } else {
      slots[slot >>> 3] |= (byte) (1 << (slot & 7));
    }
    return hash;
  }

  /** Returns 1 if a word with this hash may have been added, and otherwise 0. */
  private int test(long hash) {
    return test(slots, sparse, (int) (hash >>> shift));
  }

  private static int test(byte[] slots, boolean sparse, int slot) {
    return sparse ? slots[slot] : (slots[slot >>> 3] >> (slot & 7)) & 1;
  }

  /**
   * Returns the first of {@code from}, {@code from + stride} and so on up to {@code last} whose
   * word passes, or -1. The word at {@code last} must fit the array.
   */
  int first(byte[] text, int from, int last) {
    boolean quick = sparse && highMask == 0;
    long at = quick ? skip(text, from, Math.min(last, safeLast(text))) : from;
    for (; at <= last; at += stride) {
      if (test(hash(text, (int) at)) != 0) {
        return (int) at;
      }
    }
    return -1;
  }

  /** Returns how many words a batch should have room for, to filter this many bytes. */
  int room(int bytes) {
    return Math.min(rare ? RARE_BATCH : BATCH, Math.max(0, bytes) / stride + 1);
  }

  /**
   * As {@link #first}, but fills a batch with the words that pass, for as long as it is sure to
   * have room. Returns where to go on.
   */
  long gather(byte[] text, int from, int last, Batch batch) {
    int[] passed = batch.words;
    int safe = Math.min(last, safeLast(text));
    if (from > safe) {
      passed[0] = from;
      batch.size = test(hash(text, from));
      return (long) from + stride;
    }
    if (rare) {
      return gatherRare(text, from, safe, batch);
    }
    int words = Math.min(passed.length, (safe - from) / stride + 1);
    int end = from + (words - 1) * stride;
    if (highMask != 0) {
      batch.size = gatherLong(text, from, end, passed);
    } else if (runs != null) {
      batch.size = gatherRuns(runs, text, from, end, passed);
    } else {
      batch.size = gatherShort(text, from, end, stride, passed, 0);
    }
    return (long) end + stride;
  }

  /** Short of the array's end, so that whole longs can be read and no index overflows. */
  private int safeLast(byte[] text) {
    return text.length - SampleShape.MAX_WORD - stride;
  }

  // The loops below copy the fields, which the JIT does not hoist past these reads. Narrow words
  // have loops of their own, as they save a load and a multiply (NeedleBenchmark).
  private int skip(byte[] text, int from, int last) {
    byte[] table = slots;
    int down = shift;
    int step = stride;
    long mask = lowMask;
    int at = from;
    while (at <= last && table[(int) (((Words.at(text, at) & mask) * MIX) >>> down)] == 0) {
      at += step;
    }
    return at;
  }

  private int gatherRare(byte[] text, int from, int last, Batch batch) {
    int count = 0;
    int at = from;
    for (; count < batch.words.length && (at = skip(text, at, last)) <= last; at += stride) {
      batch.words[count++] = at;
    }
    batch.size = count;
    return at;
  }

  private int gatherRuns(Runs runs, byte[] text, int from, int last, int[] passed) {
    int count = 0;
    int at = from;
    for (; at <= last - (Runs.STEP - 1); at += Runs.STEP) {
      long starts = runs.starts(text, at);
      if (Long.bitCount(starts) > Runs.STEP / 2) {
        break;
      }
      for (; starts != 0; starts &= starts - 1) {
        int start = at + Long.numberOfTrailingZeros(starts);
        passed[count] = start;
        count += test((Words.at(text, start) & lowMask) * MIX);
      }
    }
    // With a constant step, the JIT unrolls the loop and drops its range checks on the text.
    return gatherShort(text, at, last, 1, passed, count);
  }

  // No branch depends on the text, so cache misses overlap and nothing is mispredicted.
  private int gatherShort(byte[] text, int from, int last, int step, int[] passed, int before) {
    byte[] table = slots;
    int down = shift;
    long mask = lowMask;
    boolean bytes = sparse;
    int count = before;
    for (int at = from; at <= last; at += step) {
      int slot = (int) (((Words.at(text, at) & mask) * MIX) >>> down);
      passed[count] = at;
      count += test(table, bytes, slot);
    }
    return count;
  }

  private int gatherLong(byte[] text, int from, int last, int[] passed) {
    byte[] table = slots;
    int down = shift;
    int step = stride;
    long low = lowMask;
    long high = highMask;
    boolean bytes = sparse;
    int count = 0;
    for (int at = from; at <= last; at += step) {
      long hash = (Words.at(text, at) & low) * MIX + (Words.at(text, at + 8) & high) * MIX_HIGH;
      int slot = (int) (hash >>> down);
      passed[count] = at;
      count += test(table, bytes, slot);
    }
    return count;
  }
}
