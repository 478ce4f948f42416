package dev.lodestone.engine.prefix;

import dev.lodestone.engine.NeedleTable;
import dev.lodestone.engine.Swar;

/**
 * Needles by their heads. A needle's head is its first eight bytes, or all of a shorter needle.
 * Three tables narrow a position of the text down to the needles that are worth verifying there:
 *
 * <ol>
 *   <li>the text's prefix, as long as the shortest head, gives the lengths of the heads with it;
 *   <li>for each of those lengths, a filter says whether the text's head may be some needle's;
 *   <li>a bucket lists the needles whose heads hash alike, each with its first sixteen bytes.
 * </ol>
 */
final class PrefixTable {
  /** The longs of an entry: a needle's first word, its second, and its number above its length. */
  static final int ENTRY = 3;

  /** Slots for each needle in the first two tables, within the bounds below. */
  private static final int SPARE_BITS = 4;

  /** Beyond a level 2 cache's worth, prefixes get two slots each, as many needles share one. */
  private static final int CACHED_BITS = 18;

  private static final int MIN_BITS = 12;
  private static final int MAX_BITS = 24;

  /** By the hash of a prefix, bit n - 1 is set if a head of n bytes may have it. */
  final byte[] lengths;

  /** By the hash of a head, a bit that is set if some needle may have it. */
  private final long[] heads;

  /** Bucket b is {@code entries[buckets[b], buckets[b + 1])}. */
  final int[] buckets;

  final long[] entries;

  /** The bits of eight bytes of text that belong to a key, and those of them in the prefix. */
  final long keyMask;

  final long prefixMask;

  PrefixTable(NeedleTable table, int[] members, int keyMask) {
    int prefix = Long.BYTES;
    for (int needle : members) {
      prefix = Math.min(prefix, table.length(needle));
    }
    this.keyMask = keyMask * Swar.ONES;
    this.prefixMask = this.keyMask & Swar.lowBytes(prefix);
    int needleBits = Swar.bitsFor(members.length);
    int bits = Math.max(MIN_BITS, Math.min(MAX_BITS, needleBits + SPARE_BITS));
    this.lengths = new byte[1 << Math.min(bits, Math.max(CACHED_BITS, needleBits + 1))];
    this.heads = new long[(1 << bits) / Long.SIZE];
    this.buckets =
        new int[(1 << Math.min(bits, Math.max(needleBits, Math.min(needleBits + 2, 14)))) + 1];
    this.entries = new long[Math.multiplyExact(members.length, ENTRY)];

    // A counting sort by bucket.
    int[] bucketOf = new int[members.length];
    for (int i = 0; i < members.length; i++) {
      long head = table.word(members[i], 0) & this.keyMask;
      int lengthBit = Math.min(Long.BYTES, table.length(members[i])) - 1;
      int hash = hashOfHead(head, lengthBit);
      lengths[hash(head & prefixMask) & (lengths.length - 1)] |= (byte) (1 << lengthBit);
      heads[hash >>> 6 & (heads.length - 1)] |= 1L << hash;
      bucketOf[i] = bucket(hash);
      buckets[bucketOf[i]] += ENTRY;
    }
    for (int b = 1; b < buckets.length; b++) {
      buckets[b] += buckets[b - 1];
    }
    for (int i = members.length - 1; i >= 0; i--) {
      int entry = buckets[bucketOf[i]] -= ENTRY;
      entries[entry] = table.word(members[i], 0) & this.keyMask;
      entries[entry + 1] = table.word(members[i], Long.BYTES) & this.keyMask;
      entries[entry + 2] = (long) members[i] << 32 | table.length(members[i]);
    }
  }

  /** Returns {@link #MAX_BITS} bits that depend on all of a key's. */
  static int hash(long key) {
    return (int) ((key * Swar.MIX) >>> (Long.SIZE - MAX_BITS));
  }

  /** Hashes the first {@code lengthBit + 1} bytes of a key, and their number. */
  static int hashOfHead(long key, int lengthBit) {
    // The bytes go to the top to drop the rest, and come back down so that the product mixes them.
    long head = key << (56 - 8 * lengthBit);
    return hash((head ^ head >>> 29) + lengthBit);
  }

  /** Returns the bits of {@link #lengths} for the text that starts with this word. */
  int headLengths(long word) {
    return lengths[hash(word & prefixMask) & (lengths.length - 1)] & 0xFF;
  }

  /** Returns 1 if some needle's head may have this hash, and otherwise 0. */
  int mayHaveHead(int hash) {
    return (int) (heads[hash >>> 6 & (heads.length - 1)] >>> hash) & 1;
  }

  int bucket(int hash) {
    return hash & (buckets.length - 2);
  }
}
