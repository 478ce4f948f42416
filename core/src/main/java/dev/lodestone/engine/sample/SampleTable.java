package dev.lodestone.engine.sample;

import dev.lodestone.engine.Swar;

/**
 * The q-grams of some needles, looked up by a hash of a q-gram of text: first in a filter that
 * turns nearly all text away, then in flat buckets that say which needle has the q-gram, and where.
 */
final class SampleTable {
  final SampleShape shape;
  final QGramFilter filter;

  /** Bucket b is {@code entries[buckets[b], buckets[b + 1])}, a needle's offsets descending. */
  final int[] buckets;

  /**
   * Each is a needle (32 bits), the q-gram's offset in it (16) and a check on the hash (16). A
   * spare one ends the array, so that any bucket's end can be read.
   */
  final long[] entries;

  /** The least and the greatest offset of any entry. */
  final int minOffset;

  final int maxOffset;

  /** One needle can be proposed twice at one place. */
  final boolean repeats;

  private final int bucketShift;

  SampleTable(SeedRegions regions, int[] needles, SampleShape shape) {
    this.shape = shape;
    this.filter = new QGramFilter(regions.keys, shape);
    // Small tables get spare buckets: with one entry in each, the loop over it is predictable.
    int entryBits = Swar.bitsFor((long) shape.entries());
    int bucketBits = Math.max(Math.min(entryBits + 2, 16), Math.min(entryBits - 1, 26));
    this.bucketShift = 64 - bucketBits;
    this.buckets = new int[(1 << bucketBits) + 1];

    // A counting sort, which lists the q-grams twice so that nothing but the result is stored.
    Counter counter = new Counter(regions);
    counter.listAll(needles);
    for (int b = 1; b < buckets.length; b++) {
      buckets[b] = Math.addExact(buckets[b], buckets[b - 1]);
    }
    this.entries = new long[buckets[buckets.length - 1] + 1];
    new Placer(regions).listAll(needles);
    this.minOffset = counter.least;
    this.maxOffset = counter.greatest;
    this.repeats = entries.length - 1 > (long) needles.length * shape.stride();
  }

  private final class Counter extends QGramLister {
    int least = Integer.MAX_VALUE;
    int greatest;

    Counter(SeedRegions regions) {
      super(regions, shape);
    }

    @Override
    void accept(int needle, int offset, byte[] keys, int at) {
      buckets[bucket(filter.add(keys, at))]++;
      least = Math.min(least, offset);
      greatest = Math.max(greatest, offset);
    }
  }

  private final class Placer extends QGramLister {
    Placer(SeedRegions regions) {
      super(regions, shape);
    }

    @Override
    void accept(int needle, int offset, byte[] keys, int at) {
      long hash = filter.hash(keys, at);
      entries[--buckets[bucket(hash)]] = (long) needle << 32 | (long) offset << 16 | check(hash);
    }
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

  @Override
  public String toString() {
    return shape.toString();
  }
}
