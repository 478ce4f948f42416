package dev.lodestone.engine.sample;

import dev.lodestone.engine.Marks;
import dev.lodestone.engine.MatchBuffer;
import dev.lodestone.engine.Swar;

/** Hashes q-grams of the text, and turns away nearly all that no needle has. */
public final class QGramFilter {
  /** The most q-grams filtered before any is looked up; their lists fit the level 1 cache. */
  static final int BATCH = 512;

  /** Mixes the second word of a q-gram, as {@link Swar#MIX} does the first. */
  private static final long MIX_HIGH = 0xC2B2AE3D27D4EB4FL;

  /** Up to 2 to this power q-grams, a byte a slot still fits the level 2 cache. */
  private static final int SPARSE_BITS = 13;

  /** Below this share of passing q-grams, mispredictions cost less than a store for each. */
  private static final double RARE = 0.01;

  private final int stride;
  private final long lowMask;
  private final long highMask;

  /** A byte a slot if sparse, which tests faster, and otherwise a bit a slot, which is smaller. */
  private final byte[] slots;

  private final boolean sparse;
  private final int shift;
  private final boolean rare;

  QGramFilter(KeyMask keys, SampleShape shape) {
    long mask = keys.mask * Swar.ONES;
    this.stride = shape.stride();
    this.lowMask = mask & Swar.lowBytes(Math.min(Long.BYTES, shape.q()));
    this.highMask = shape.q() <= Long.BYTES ? 0 : mask & Swar.lowBytes(shape.q() - Long.BYTES);
    int bits = slotBits(shape.entries());
    this.shift = 64 - bits;
    this.sparse = Swar.bitsFor((long) shape.entries()) <= SPARSE_BITS;
    this.rare = sparse && highMask == 0 && stride > 1 && shape.passing() < RARE;
    this.slots = new byte[1 << (sparse ? bits : bits - 3)];
  }

  /**
   * Returns log2 of the slots for this many q-grams: 512 each while the filter fits the level 1
   * cache, 64 each while it fits level 2, and never fewer than 8.
   */
  public static int slotBits(double grams) {
    int gramBits = Swar.bitsFor((long) grams);
    int bits = Math.max(Math.min(gramBits + 9, 15), Math.min(gramBits + 6, 23));
    return Math.min(30, Math.max(bits, gramBits + 3));
  }

  long hash(byte[] text, int at) {
    long high = highMask == 0 ? 0 : Swar.after(text, at) & highMask;
    return (Swar.padded(text, at) & lowMask) * Swar.MIX + high * MIX_HIGH;
  }

  /** Lets the q-gram at {@code keys[at]} pass, and returns its hash. */
  long add(byte[] keys, int at) {
    long hash = hash(keys, at);
    int slot = (int) (hash >>> shift);
    if (sparse) {
      slots[slot] = 1;
    } else {
      slots[slot >>> 3] |= (byte) (1 << (slot & 7));
    }
    return hash;
  }

  /** Returns 1 if a q-gram with this slot may have been added, and otherwise 0. */
  private static int test(byte[] slots, boolean sparse, int slot) {
    return sparse ? slots[slot] : (slots[slot >>> 3] >> (slot & 7)) & 1;
  }

  /** Returns the last sample of the batch that starts at {@code from}, {@code last} at most. */
  int batchLast(byte[] text, int from, int last) {
    int samples = Math.min(BATCH - 1, Math.max(0, Math.min(last, safeLast(text)) - from) / stride);
    return from + samples * stride;
  }

  /** Short of the array's end, so that whole longs can be read and no index overflows. */
  private int safeLast(byte[] text) {
    return text.length - SampleShape.MAX_Q - stride;
  }

  /** Lists the samples of a batch whose q-grams pass, and returns their number. */
  int gather(byte[] text, int from, int last, int[] passed, MatchBuffer room) {
    if (from > safeLast(text)) {
      passed[0] = from;
      return test(slots, sparse, (int) (hash(text, from) >>> shift));
    }
    if (rare) {
      return gatherRare(text, from, last, passed);
    }
    int samples = (last - from) / stride + 1;
    byte[] marks = room.byteList(samples + Marks.SPARE);
    if (highMask != 0) {
      markLong(text, from, last, marks);
    } else {
      markShort(text, from, last, marks);
    }
    return Marks.list(marks, samples, from, stride, passed);
  }

  // The loops below copy the fields, which the JIT does not hoist past these reads. Short q-grams
  // have loops of their own, as they save a load and a multiply.
  private int gatherRare(byte[] text, int from, int last, int[] passed) {
    int count = 0;
    for (int at = from; (at = skip(text, at, last)) <= last; at += stride) {
      passed[count++] = at;
    }
    return count;
  }

  private int skip(byte[] text, int from, int last) {
    byte[] table = slots;
    int down = shift;
    int step = stride;
    long mask = lowMask;
    int at = from;
    while (at <= last && table[(int) (((Swar.at(text, at) & mask) * Swar.MIX) >>> down)] == 0) {
      at += step;
    }
    return at;
  }

  // No branch depends on the text, so cache misses overlap and nothing is mispredicted.
  private void markShort(byte[] text, int from, int last, byte[] marks) {
    byte[] table = slots;
    int down = shift;
    int step = stride;
    long mask = lowMask;
    boolean bytes = sparse;
    for (int i = 0, at = from; at <= last; i++, at += step) {
      int slot = (int) (((Swar.at(text, at) & mask) * Swar.MIX) >>> down);
      marks[i] = (byte) test(table, bytes, slot);
    }
  }

  private void markLong(byte[] text, int from, int last, byte[] marks) {
    byte[] table = slots;
    int down = shift;
    int step = stride;
    long low = lowMask;
    long high = highMask;
    boolean bytes = sparse;
    for (int i = 0, at = from; at <= last; i++, at += step) {
      long hash = (Swar.at(text, at) & low) * Swar.MIX + (Swar.at(text, at + 8) & high) * MIX_HIGH;
      marks[i] = (byte) test(table, bytes, (int) (hash >>> down));
    }
  }
}
