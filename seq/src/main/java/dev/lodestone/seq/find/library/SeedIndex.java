package dev.lodestone.seq.find.library;

import org.jspecify.annotations.Nullable;

/**
 * Finds needles by their seeds, which are parts of a prefix that fits one word. A bit filter says
 * whether any needle may have a seed, and a hash table says which.
 *
 * <p>With mismatches, the prefix is cut into one seed more than there may be mismatches, so that
 * every hit has an exact one. Without, the seeds begin at its first few letters. With four, every
 * hit has one that begins at a multiple of four in the text, and no other place need be looked at.
 */
final class SeedIndex {
  /** If more needles than this are expected to have the seed at any place, it is too short. */
  private static final double MAX_CANDIDATES = 0.7;

  /** The stride stops growing before so many are expected, which would cost more than it saves. */
  private static final double FEW_CANDIDATES = 0.005;

  // A longer stride needs more seeds, which take time to enter and push the tables out of cache.
  private static final int MAX_STRIDE = 4;
  private static final int MAX_STRIDED_SEEDS = 500_000;

  /** A fuller bucket means that many patterns begin alike, as they do with a common adapter. */
  private static final int MAX_BUCKET = 256;

  /** The filter has 2^3 to 2^4 bits a seed and sets two, so up to 5 of 100 other words pass. */
  private static final int FILTER_SLACK = 3;

  /** 2^64 divided by the golden ratio, which spreads a word's low bits over its high ones. */
  private static final long MIXER = 0x9E3779B97F4A7C15L;

  /** A prefix has up to 32 letters. */
  private static final int OFFSET_BITS = 5;

  final LetterCode code;
  final int prefixLength;
  final long prefixMask;

  /** The distance between the places of the text that are looked at. */
  final int stride;

  /** Where a needle's last seed begins. */
  final int lastOffset;

  /** The distance between a needle's seeds. */
  private final int spacing;

  /** A word times this is a hash of its first seed: the product's overflow drops the rest. */
  private final long multiplier;

  // How far a hash is shifted down to give each of its bits in the filter, and to give a bucket.
  private final int firstBitShift;
  private final int secondBitShift;
  private final int bucketShift;

  private final int[] filter;

  /** For each bucket and one more, its first entry. */
  private final int[] bucketStarts;

  /** Each is a needle above the offset of its seed. They are small so that they stay in cache. */
  private final int[] entries;

  /** For each needle, its prefix, with whatever follows it outside {@link #prefixMask}. */
  final long[] prefixes;

  private SeedIndex(LetterCode code, int prefixLength, int mismatches, int stride, int needles) {
    this.code = code;
    this.prefixLength = prefixLength;
    this.stride = stride;
    prefixMask = -1L >>> (Long.SIZE - prefixLength * code.bitsPerLetter);
    int seedLength = prefixLength / (mismatches + 1) - (stride - 1);
    int seedsPerNeedle = mismatches + stride;
    spacing = mismatches == 0 ? 1 : seedLength;
    lastOffset = (seedsPerNeedle - 1) * spacing;

    int seeds = needles * seedsPerNeedle;
    int seedBits = seedLength * code.bitsPerLetter;
    int sizeBits = Integer.SIZE - Integer.numberOfLeadingZeros(seeds);
    int filterBits = Math.min(seedBits, sizeBits + FILTER_SLACK);
    int bucketBits = Math.min(seedBits, sizeBits);
    multiplier = MIXER << (Long.SIZE - seedBits);
    firstBitShift = Long.SIZE - filterBits;
    // If each possible seed has a bit of its own, a second would only let more through.
    secondBitShift = filterBits == seedBits ? firstBitShift : firstBitShift - 5;
    bucketShift = Long.SIZE - bucketBits;
    filter = new int[Math.max(1, (1 << filterBits) / Integer.SIZE)];
    bucketStarts = new int[(1 << bucketBits) + 1];
    entries = new int[seeds];
    prefixes = new long[needles];
  }

  /** The index, or null if its seeds would not tell the needles apart. */
  static @Nullable SeedIndex of(
      LibraryNeedles needles, LetterCode code, int shortest, int mismatches) {
    int prefixLength = Math.min(shortest, Long.SIZE / code.bitsPerLetter);
    double count = needles.size();
    double possibleSeeds = Math.pow(code.variety, Math.floorDiv(prefixLength, mismatches + 1));
    if (count * (mismatches + 1) > MAX_CANDIDATES * possibleSeeds) {
      return null;
    }
    int stride = 1;
    while (mismatches == 0
        && stride < MAX_STRIDE
        && count * (stride + 1) <= MAX_STRIDED_SEEDS
        && count <= FEW_CANDIDATES * Math.pow(code.variety, prefixLength - stride)) {
      stride++;
    }
    SeedIndex index = new SeedIndex(code, prefixLength, mismatches, stride, needles.size());
    return index.fill(needles) ? index : null;
  }

  /** Sorts the seeds into their buckets by counting. Returns false if one is too full. */
  private boolean fill(LibraryNeedles needles) {
    int length = needles.offsets[needles.size()];
    long[] words = code.newWords(length);
    code.pack(needles.letters, 0, length, words);
    for (int needle = 0; needle < needles.size(); needle++) {
      prefixes[needle] = code.word(words, needles.offsets[needle]);
      if (!count(prefixes[needle])) {
        return false;
      }
    }
    for (int bucket = 1; bucket < bucketStarts.length; bucket++) {
      bucketStarts[bucket] += bucketStarts[bucket - 1];
    }
    // Each bucket now holds its end, and is filled from there down to its start.
    for (int needle = needles.size() - 1; needle >= 0; needle--) {
      enter(needle, prefixes[needle]);
    }
    return true;
  }

  private boolean count(long prefix) {
    for (int offset = 0; offset <= lastOffset; offset += spacing) {
      long hash = hash(prefix, offset);
      int bit = (int) (hash >>> firstBitShift);
      filter[bit >>> 5] |= 1 << bit | 1 << (int) (hash >>> secondBitShift);
      if (++bucketStarts[(int) (hash >>> bucketShift)] > MAX_BUCKET) {
        return false;
      }
    }
    return true;
  }

  private void enter(int needle, long prefix) {
    for (int offset = 0; offset <= lastOffset; offset += spacing) {
      int entry = --bucketStarts[(int) (hash(prefix, offset) >>> bucketShift)];
      entries[entry] = needle << OFFSET_BITS | offset;
    }
  }

  private long hash(long prefix, int offset) {
    return (prefix >>> (offset * code.bitsPerLetter)) * multiplier;
  }

  /**
   * Tests the seeds at the first {@code count} multiples of the stride. Afterwards a probe is 0 if
   * a needle may have its seed. The loads have a loop of their own, so that many are under way at
   * once.
   */
  void probe(long[] words, int count, int[] slots, int[] probes) {
    int step = stride * code.bitsPerLetter;
    for (int i = 0; i < count; i++) {
      long hash = LetterCode.wordAtBit(words, i * step) * multiplier;
      int bit = (int) (hash >>> firstBitShift);
      slots[i] = bit >>> 5;
      probes[i] = 1 << bit | 1 << (int) (hash >>> secondBitShift);
    }
    int[] table = filter;
    for (int i = 0; i < count; i++) {
      probes[i] &= ~table[slots[i]];
    }
  }

  /** The first entry that may have the word's seed, above the number of such entries. */
  long bucket(long word) {
    int bucket = (int) ((word * multiplier) >>> bucketShift);
    return (long) bucketStarts[bucket] << 32 | (bucketStarts[bucket + 1] - bucketStarts[bucket]);
  }

  int entry(int index) {
    return entries[index];
  }

  static int needle(int entry) {
    return entry >>> OFFSET_BITS;
  }

  static int offset(int entry) {
    return entry & ((1 << OFFSET_BITS) - 1);
  }

  /**
   * Whether a hit is reported for this seed, given how its prefix differs from the text. With
   * mismatches it is for its first exact seed. Without, only one of its seeds is looked up.
   */
  boolean reportsFor(int offset, long difference) {
    for (int earlier = 0; stride == 1 && earlier < offset; earlier += spacing) {
      if (hash(difference, earlier) == 0) {
        return false;
      }
    }
    return hash(difference, offset) == 0;
  }
}
