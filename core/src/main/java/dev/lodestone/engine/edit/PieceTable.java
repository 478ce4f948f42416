package dev.lodestone.engine.edit;

/**
 * From a key of the text to the pieces that may begin with it. A bit for each slot answers most
 * look-ups from the cache; the slots that are set lead to buckets of entries.
 *
 * <p>It is filled in two rounds that give the same keys: {@link #count}, then after {@link
 * #allocate}, {@link #insert}.
 */
final class PieceTable {
  /** Sixteen megabytes of buckets and eight of slots. */
  private static final int MAX_BUCKET_BITS = 22;

  private static final int MAX_SLOT_BITS = 26;

  /** Even a few keys get 32 KB of slots, which still fit the level 1 cache. */
  private static final int SLOT_BITS_PER_BUCKET = 7;

  /** So many entries fit the level 2 cache, and need no fetching ahead. */
  private static final int CACHED_ENTRIES = 1 << 16;

  private static final int MAX_MARKED_BITS = 16;

  /** It ends in as many zeros as an int has bits above the key, so it also cuts those off. */
  private final int multiplier;

  private final int slotShift;
  private final int bucketShift;
  private final long[] slots;

  /** Short keys have a byte each instead, which spares the hash and two shifts. Otherwise empty. */
  private final byte[] marks;

  /** Where each bucket's entries begin, and then where the last ends. */
  private final int[] buckets;

  int[] entries = {};

  PieceTable(int keyBits, double expectedKeys) {
    int wanted = Long.SIZE - Long.numberOfLeadingZeros((long) expectedKeys) + 2;
    int bucketBits = Math.min(keyBits, Math.min(wanted, MAX_BUCKET_BITS));
    int slotBits = Math.min(keyBits, Math.min(bucketBits + SLOT_BITS_PER_BUCKET, MAX_SLOT_BITS));
    multiplier = (0x9E3779B1 >>> (Integer.SIZE - keyBits) | 1) << (Integer.SIZE - keyBits);
    slotShift = Integer.SIZE - slotBits;
    bucketShift = Integer.SIZE - bucketBits;
    marks = new byte[keyBits <= MAX_MARKED_BITS ? 1 << keyBits : 0];
    slots = new long[marks.length > 0 ? 0 : (1 << slotBits) / Long.SIZE];
    buckets = new int[(1 << bucketBits) + 1];
  }

  void count(Neighbourhood piece) {
    for (int i = 0; i < piece.size; i++) {
      int hash = piece.keys[i] * multiplier;
      if (marks.length > 0) {
        marks[piece.keys[i] & (marks.length - 1)] = 1;
      } else {
        slots[hash >>> slotShift >>> 6] |= 1L << (hash >>> slotShift);
      }
      buckets[hash >>> bucketShift]++;
    }
  }

  /** Leaves each bucket at its end. Inserting then moves it back to its start. */
  void allocate() {
    for (int i = 1; i < buckets.length; i++) {
      buckets[i] += buckets[i - 1];
    }
    entries = new int[buckets[buckets.length - 1]];
  }

  void insert(Neighbourhood piece, int entry) {
    for (int i = 0; i < piece.size; i++) {
      entries[--buckets[(piece.keys[i] * multiplier) >>> bucketShift]] = entry;
    }
  }

  /** Returns 1 if the key in the low bits may have entries, and otherwise 0. */
  int mayHave(int codes) {
    if (marks.length > 0) {
      return marks[codes & (marks.length - 1)];
    }
    int slot = (codes * multiplier) >>> slotShift;
    return (int) (slots[slot >>> 6] >>> slot) & 1;
  }

  /**
   * Notes the range of entries for the first keys of a batch. In a large table each step is a cache
   * miss, so it is made for all keys before the next, and the misses overlap.
   *
   * @param words what the caller will read for an entry, at {@code entry * wordsPerEntry}
   */
  void find(Candidates batch, int count, long[] words, int wordsPerEntry) {
    int[] firsts = batch.firstEntries;
    for (int i = 0; i < count; i++) {
      int bucket = (batch.keys[i] * multiplier) >>> bucketShift;
      firsts[i] = buckets[bucket];
      batch.endEntries[i] = buckets[bucket + 1];
    }
    if (entries.length > CACHED_ENTRIES) {
      long sum = 0;
      for (int i = 0; i < count; i++) {
        sum += entries[firsts[i]] + entries[batch.endEntries[i] - 1];
      }
      for (int i = 0; i < count; i++) {
        sum += words[wordsPerEntry * entries[firsts[i]]];
        sum += words[wordsPerEntry * entries[batch.endEntries[i] - 1]];
      }
      batch.prefetched = sum;
    }
  }
}
