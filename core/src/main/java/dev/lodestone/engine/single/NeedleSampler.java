package dev.lodestone.engine.single;

import dev.lodestone.engine.NeedleTable;
import dev.lodestone.engine.Swar;

/**
 * Passes over the windows where one long needle cannot match. It reads one q-gram of the text every
 * {@code stride} bytes, so that every window holds one whole, and looks it up among the needle's.
 * The table takes a few microseconds to build, so even a needle that is used once gains by it.
 */
final class NeedleSampler {
  /** Slots for each q-gram: a false hit costs as much as ten samples, and should be rarer. */
  private static final int SPARE_BITS = 7;

  /** A larger table takes longer to clear than it saves on a text of a few megabytes. */
  private static final int MAX_BITS = 15;

  /** False hits are settled here up to this many, and one more for each {@link #MISS_GAP} bytes. */
  private static final int MISSES = 32;

  private static final int MISS_GAP = 8;

  /**
   * Memory delivers four streams at once up to 70% faster than one. So where matches are rare, the
   * text is sampled in four lanes of about this many bytes, side by side (bench/run fresh).
   */
  private static final int LANE_BYTES = 64 * 1024;

  private static final int LANES = 4;

  private final int stride;

  /**
   * The windows in a lane: a multiple of the stride, and not of a page, whose lines would clash.
   */
  private final int lane;

  /** The bits of eight bytes that belong to a q-gram's key. */
  private final long gramMask;

  private final long headMask;

  /** The needle's bytes, as far as they are sampled, and then a spare word. */
  private final byte[] bytes;

  /** The offset of the last whole word among those bytes. */
  private final int lastWord;

  /** By hash, one more than the greatest offset of such a q-gram in the needle; 0 for none. */
  private final char[] offsets;

  /** By offset, the next lower one with the same hash, in the same form. */
  private final char[] lower;

  private final int shift;

  NeedleSampler(NeedleTable needle, Sampling sampling) {
    this.stride = sampling.stride();
    this.lane = (LANE_BYTES / stride + 5) * stride;
    this.headMask = sampling.keyMask() * Swar.ONES;
    this.gramMask = headMask & Swar.lowBytes(sampling.q());
    this.bytes = needle.example(0, Math.min(needle.length(0), stride + Long.BYTES));
    this.lastWord = bytes.length - 2 * Long.BYTES;
    int bits = Math.min(MAX_BITS, Swar.bitsFor(stride) + SPARE_BITS);
    this.shift = Long.SIZE - bits;
    this.offsets = new char[1 << bits];
    this.lower = new char[stride];
    for (int offset = 0; offset < stride; offset++) {
      int slot = slot(Swar.at(bytes, offset));
      lower[offset] = offsets[slot];
      offsets[slot] = (char) (offset + 1);
    }
  }

  private int slot(long word) {
    return hash(word & gramMask, shift);
  }

  private static int hash(long gram, int shift) {
    return (int) ((gram * Swar.MIX) >>> shift);
  }

  /**
   * Returns a window up to {@code last} before which, from {@code from} on, there is no match, or
   * -1 if there is none at all. The needle must fit the array at {@code last}.
   */
  int next(byte[] text, int from, int last) {
    // Lanes are tried only after as much text without a match, which bounds the work that they
    // waste.
    for (int at = from; ; ) {
      int until = (int) Math.min(last, at + (long) LANES * lane - 1);
      int found = nextInOrder(text, at, until);
      if (found >= 0 || until == last) {
        return found;
      }
      at = until + 1;
      while (at < last - LANES * lane - Long.BYTES && lanesAreClear(text, at)) {
        at += LANES * lane;
      }
    }
  }

  /** Returns true only if no match starts in the four lanes from this window on. */
  private boolean lanesAreClear(byte[] text, int from) {
    int end = from + lane;
    int misses = 0;
    for (int at = from + stride - 1; (at = skipInLanes(text, at, end)) < end; at += stride) {
      for (int sample = at; sample < at + LANES * lane; sample += lane) {
        long word = Swar.at(text, sample);
        for (int entry = offsets[slot(word)]; entry != 0; entry = lower[entry - 1]) {
          if (isLikely(text, sample, word, entry - 1)
              || ++misses > MISSES + (at - from) / MISS_GAP) {
            return false;
          }
        }
      }
    }
    return true;
  }

  /**
   * Tells whether the needle's q-gram at this offset is the sample's, and three more words fit too.
   * The word before the sample goes first, as the others may have to come from memory.
   */
  private boolean isLikely(byte[] text, int sample, long word, int offset) {
    int window = sample - offset;
    return (((word ^ Swar.at(bytes, offset)) & gramMask)
                | differences(text, window, Math.max(0, offset - Long.BYTES)))
            == 0
        && (differences(text, window, 0) | differences(text, window, lastWord)) == 0;
  }

  private long differences(byte[] text, int window, int offset) {
    return (Swar.at(text, window + offset) ^ Swar.at(bytes, offset)) & headMask;
  }

  private int nextInOrder(byte[] text, int from, int last) {
    int lastSample = last + stride - 1;
    int lastWhole = Math.min(lastSample, text.length - Long.BYTES - stride);
    int misses = 0;
    for (long sample = from + stride - 1L; sample <= lastSample; sample += stride) {
      int at = skip(text, (int) sample, lastWhole);
      if (at > lastSample) {
        break;
      }
      sample = at;
      long word = Swar.padded(text, at);
      for (int entry = offsets[slot(word)]; entry != 0; entry = lower[entry - 1]) {
        int window = at - (entry - 1);
        if (window > last) {
          return -1;
        }
        // Too many misses are shown to the caller, which can change strategy.
        if (isLikely(text, at, word, entry - 1) || ++misses > MISSES + (window - from) / MISS_GAP) {
          return window;
        }
      }
    }
    return -1;
  }

  private int skipInLanes(byte[] text, int from, int end) {
    char[] table = offsets;
    int slots = table.length - 1;
    int down = shift;
    int step = stride;
    int gap = lane;
    long mask = gramMask;
    int at = from;
    while (at < end
        && (table[hash(Swar.at(text, at) & mask, down) & slots]
                | table[hash(Swar.at(text, at + gap) & mask, down) & slots]
                | table[hash(Swar.at(text, at + 2 * gap) & mask, down) & slots]
                | table[hash(Swar.at(text, at + 3 * gap) & mask, down) & slots])
            == 0) {
      at += step;
    }
    return at;
  }

  /** The hot loop. It copies the fields, which the JIT does not hoist past these reads. */
  private int skip(byte[] text, int from, int last) {
    char[] table = offsets;
    int slots = table.length - 1;
    int down = shift;
    int step = stride;
    long mask = gramMask;
    int at = from;
    while (at <= last && table[hash(Swar.at(text, at) & mask, down) & slots] == 0) {
      at += step;
    }
    return at;
  }
}
