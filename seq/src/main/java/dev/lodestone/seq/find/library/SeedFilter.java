package dev.lodestone.seq.find.library;

/**
 * A blocked Bloom filter of seeds: a seed's hash picks one word and three bits in it.
 *
 * <p>Every place of the text that is looked at passes through here, so a test is kept short: the
 * hash is shifted by constants, the bits come from a table, and neither index needs a check. The
 * loops store nothing, so that many loads are under way at once.
 */
final class SeedFilter {
  /** 2^64 divided by the golden ratio, which spreads a word's low bits over its high ones. */
  private static final long MIXER = 0x9E3779B97F4A7C15L;

  /** For the top ten bits of a hash, three bits that are picked at random. None is the sign. */
  private static final long[] BITS = new long[1 << 10];

  static {
    long random = MIXER;
    for (int i = 0; i < BITS.length; i++) {
      random = random * MIXER + 1;
      BITS[i] = bit(random >>> 52) | bit(random >>> 40) | bit(random >>> 28);
    }
  }

  /** 16 to 32 bits a seed. */
  private final long[] table;

  private final long seedMask;

  /** The bits from one place that is looked at to the next. */
  private final int step;

  /** Whether a word that begins with a byte holds the seeds of four places. */
  private final boolean fourInWord;

  SeedFilter(int seeds, long seedMask, int step) {
    table = new long[Math.max(1, Integer.highestOneBit(seeds) / 2)];
    this.seedMask = seedMask;
    this.step = step;
    fourInWord = 3 * step <= Long.numberOfLeadingZeros(seedMask);
  }

  private static long bit(long random) {
    return 1L << (random % 63);
  }

  /** A hash of the seed that a word begins with, of which the high bits are the best. */
  long hash(long word) {
    return (word & seedMask) * MIXER;
  }

  void add(long hash) {
    table[slot(table, hash)] |= BITS[(int) (hash >>> 54)];
  }

  /**
   * Tests up to 64 places, from a multiple of four on, and returns a bit for each that is set if a
   * needle may have its seed.
   */
  long test(byte[] packed, int first, int count) {
    return fourInWord
        ? testByFours(packed, first, count) & (-1L >>> (Long.SIZE - count))
        : testSingly(packed, first, count);
  }

  private long testByFours(byte[] packed, int first, int count) {
    long[] words = table;
    long mask = seedMask;
    int shift = step;
    long marks = 0;
    int bytes = shift >>> 1;
    int lowest = (first >>> 2) * bytes;
    for (int at = lowest + ((count - 1) >>> 2) * bytes; at >= lowest; at -= bytes) {
      long word = LetterCode.eight(packed, at);
      long four = passes(words, word & mask);
      word >>>= shift;
      four += 2 * passes(words, word & mask);
      word >>>= shift;
      four += 4 * passes(words, word & mask);
      word >>>= shift;
      marks = 16 * marks + four + 8 * passes(words, word & mask);
    }
    return marks;
  }

  private long testSingly(byte[] packed, int first, int count) {
    long marks = 0;
    for (int place = first + count - 1; place >= first; place--) {
      marks = 2 * marks + passes(table, LetterCode.wordAtBit(packed, place * step) & seedMask);
    }
    return marks;
  }

  /** 1 if the filter has all the seed's bits, and else 0. */
  private static long passes(long[] table, long seed) {
    long hash = seed * MIXER;
    long missing = BITS[(int) (hash >>> 54)] & ~table[slot(table, hash)];
    return (missing - 1) >>> 63;
  }

  private static int slot(long[] table, long hash) {
    return (int) (hash >>> 36) & (table.length - 1);
  }
}
