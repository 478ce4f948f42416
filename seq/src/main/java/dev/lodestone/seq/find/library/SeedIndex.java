package dev.lodestone.seq.find.library;

import org.jspecify.annotations.Nullable;

/**
 * Finds needles by their seeds, which are parts of a prefix that fits one word. A bit filter says
 * whether any needle may have a seed, and a hash table says which.
 */
final class SeedIndex {
  /** A fuller bucket means that many patterns begin alike, as they do with a common adapter. */
  private static final int MAX_BUCKET = 256;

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

  final SeedFilter filter;

  /** How far a hash is shifted down to give its bucket. */
  private final int bucketShift;

  /** For each bucket and one more, its first entry. */
  private final int[] bucketStarts;

  /** Each is a needle above the offset of its seed. They are small so that they stay in cache. */
  private final int[] entries;

  /** For each needle, its prefix, with whatever follows it outside {@link #prefixMask}. */
  final long[] prefixes;

  private SeedIndex(LetterCode code, int prefixLength, SeedShape shape, int needles) {
    this.code = code;
    this.prefixLength = prefixLength;
    prefixMask = code.mask(prefixLength);
    stride = shape.stride();
    spacing = shape.spacing();
    lastOffset = shape.lastOffset();

    int seeds = needles * shape.count();
    int sizeBits = Integer.SIZE - Integer.numberOfLeadingZeros(seeds);
    bucketShift = Long.SIZE - sizeBits;
    filter = new SeedFilter(seeds, shape.mask(), stride * code.bitsPerLetter);
    bucketStarts = new int[(1 << sizeBits) + 1];
    entries = new int[seeds];
    prefixes = new long[needles];
  }

  /** The index, or null if its seeds would not tell the needles apart. */
  static @Nullable SeedIndex of(
      LibraryNeedles needles, LetterCode code, int shortest, int mismatches) {
    int prefixLength = Math.min(shortest, Long.SIZE / code.bitsPerLetter);
    SeedShape shape = SeedShape.of(code, prefixLength, mismatches, needles.size());
    if (shape == null) {
      return null;
    }
    SeedIndex index = new SeedIndex(code, prefixLength, shape, needles.size());
    return index.fill(needles) ? index : null;
  }

  /** Sorts the seeds into their buckets by counting. Returns false if one is too full. */
  private boolean fill(LibraryNeedles needles) {
    int length = needles.offsets[needles.size()];
    byte[] packed = code.newPacked(length);
    code.pack(needles.letters, 0, length, packed);
    for (int needle = 0; needle < needles.size(); needle++) {
      prefixes[needle] = code.word(packed, needles.offsets[needle]);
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
      filter.add(hash);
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
    return filter.hash(prefix >>> (offset * code.bitsPerLetter));
  }

  /** The first entry that may have the word's seed, above the number of such entries. */
  long bucket(long word) {
    int bucket = (int) (filter.hash(word) >>> bucketShift);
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
