package dev.lodestone.engine;

/**
 * The words of some needles, looked up by a hash of a word of text: first in a bit filter that
 * turns nearly all text away, then in flat buckets that say which needle has the word, and where.
 */
final class SampleTable implements Filter {
  private static final long MIX = 0x9E3779B97F4A7C15L;
  private static final long MIX_HIGH = 0xC2B2AE3D27D4EB4FL;

  final SampleShape shape;

  /** Bucket b is {@code entries[buckets[b], buckets[b + 1])}, a needle's offsets descending. */
  final int[] buckets;

  /** Each is a needle (32 bits), the word's offset in it (16) and a check on the hash (16). */
  final long[] entries;

  /** The least and the greatest offset of any entry. */
  final int minOffset;

  final int maxOffset;

  /** One needle can be proposed twice at one place. */
  final boolean repeats;

  private final long lowMask;
  private final long highMask;
  private final long[] filter;
  private final int filterShift;
  private final int bucketShift;

  SampleTable(Cores cores, int[] needles, SampleShape shape) {
    this.shape = shape;
    long mask = cores.keys.mask * Words.ONES;
    this.lowMask = shape.word() >= 8 ? mask : mask >>> (64 - 8 * shape.word());
    this.highMask = shape.word() <= 8 ? 0 : mask >>> (128 - 8 * shape.word());
    int entryBits = 64 - Long.numberOfLeadingZeros((long) shape.entries());
    this.filterShift = 64 - filterBits(entryBits);
    this.filter = new long[1 << (64 - filterShift - 6)];
    int bucketBits = Math.max(1, Math.min(entryBits - 1, 26));
    this.bucketShift = 64 - bucketBits;
    this.buckets = new int[(1 << bucketBits) + 1];

    // A counting sort, which lists the words twice so that nothing but the result is stored.
    Counter counter = new Counter(cores);
    counter.listAll(needles);
    for (int b = 1; b < buckets.length; b++) {
      buckets[b] = Math.addExact(buckets[b], buckets[b - 1]);
    }
    this.entries = new long[buckets[buckets.length - 1]];
    new Placer(cores).listAll(needles);
    this.minOffset = counter.least;
    this.maxOffset = counter.greatest;
    this.repeats = entries.length > (long) needles.length * shape.stride();
  }

  /** Small filters are sparse; large ones give that up to stay in cache (NeedleSetBenchmark). */
  static int filterBits(int entryBits) {
    int bits = Math.max(Math.min(entryBits + 9, 18), Math.min(entryBits + 6, 22));
    return Math.min(30, Math.max(bits, entryBits + 3));
  }

  private final class Counter extends WordLister {
    int least = Integer.MAX_VALUE;
    int greatest;

    Counter(Cores cores) {
      super(cores, shape);
    }

    @Override
    void accept(int needle, int offset, byte[] keys, int at) {
      long hash = hash(keys, at);
      int bit = (int) (hash >>> filterShift);
      filter[bit >>> 6] |= 1L << bit;
      buckets[bucket(hash)]++;
      least = Math.min(least, offset);
      greatest = Math.max(greatest, offset);
    }
  }

  private final class Placer extends WordLister {
    Placer(Cores cores) {
      super(cores, shape);
    }

    @Override
    void accept(int needle, int offset, byte[] keys, int at) {
      long hash = hash(keys, at);
      entries[--buckets[bucket(hash)]] = (long) needle << 32 | (long) offset << 16 | check(hash);
    }
  }

  long hash(byte[] text, int at) {
    long low = (Words.padded(text, at) & lowMask) * MIX;
    return highMask == 0 ? low : low + (Words.padded(text, at + 8) & highMask) * MIX_HIGH;
  }

  int bucket(long hash) {
    return (int) (hash >>> bucketShift);
  }

  static char check(long hash) {
    return (char) (hash >>> 24);
  }

  static int needle(long entry) {
    return (int) (entry >>> 32);
  }

  static int offset(long entry) {
    return (char) (entry >>> 16);
  }

  /**
   * Returns the first of {@code at}, {@code at + stride} and so on up to {@code last} whose word
   * passes the filter, or -1. The word at {@code last} must fit the array.
   */
  int nextWord(byte[] text, int at, int last) {
    int stride = shape.stride();
    // Stops short of the array's end, so that whole longs can be read and no index overflows.
    int fastLast = Math.min(last, text.length - SampleShape.MAX_WORD - stride);
    long next = highMask == 0 ? skipShort(text, at, fastLast) : skipLong(text, at, fastLast);
    if (next <= fastLast) {
      return (int) next;
    }
    for (; next <= last; next += stride) {
      if (passes(hash(text, (int) next))) {
        return (int) next;
      }
    }
    return -1;
  }

  // One loop for each width of word: the narrow one saves a load and a multiply (NeedleBenchmark).
  private int skipShort(byte[] text, int from, int last) {
    int stride = shape.stride();
    int at = from;
    while (at <= last && !passes((Words.at(text, at) & lowMask) * MIX)) {
      at += stride;
    }
    return at;
  }

  private int skipLong(byte[] text, int from, int last) {
    int stride = shape.stride();
    int at = from;
    while (at <= last
        && !passes(
            (Words.at(text, at) & lowMask) * MIX
                + (Words.at(text, at + 8) & highMask) * MIX_HIGH)) {
      at += stride;
    }
    return at;
  }

  private boolean passes(long hash) {
    int bit = (int) (hash >>> filterShift);
    return (filter[bit >>> 6] >>> bit & 1) != 0;
  }

  /** For a table of one piece of one needle. */
  @Override
  public int next(byte[] text, int from, int last) {
    for (int window = from; window <= last; ) {
      int at = nextWord(text, window + maxOffset, last + maxOffset);
      if (at < 0) {
        break;
      }
      long hash = hash(text, at);
      int bucket = bucket(hash);
      for (int i = buckets[bucket]; i < buckets[bucket + 1]; i++) {
        if ((char) entries[i] == check(hash)) {
          int candidate = at - offset(entries[i]);
          return candidate <= last ? candidate : -1;
        }
      }
      window = at - minOffset + 1;
    }
    return -1;
  }

  @Override
  public String toString() {
    return shape.toString();
  }
}
