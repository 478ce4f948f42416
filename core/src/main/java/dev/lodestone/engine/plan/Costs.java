package dev.lodestone.engine.plan;

import dev.lodestone.engine.probe.Probes;
import dev.lodestone.engine.sample.KeyMask;
import dev.lodestone.engine.sample.QGramFilter;
import dev.lodestone.engine.sample.SampleShape;
import org.jspecify.annotations.Nullable;

/**
 * The planner's estimates, in processor cycles per byte of text. They only have to rank the
 * strategies; bench/run sets shows the outcome.
 */
final class Costs {
  /** Hashing and filtering a q-gram of one long, and of two. */
  private static final double SHORT_GRAM = 2.5;

  private static final double LONG_GRAM = 4;

  /** Looking up a q-gram that passed the filter. */
  private static final double PASSED_GRAM = 20;

  /** Verifying one needle. */
  private static final double CANDIDATE = 40;

  /** A read from a table that has outgrown the level 2 cache, which holds this many entries. */
  private static final double CACHE_MISS = 30;

  private static final double CACHED_ENTRIES = 1 << 17;

  /** Adding one entry to a table, spread over a text the size of a chromosome. */
  private static final double ENTRY = 200.0 / (1 << 26);

  /** Tables stay under this many entries (64 MB), unless the needles alone need more. */
  private static final double MAX_ENTRIES = 1 << 23;

  /** Exact needles need an entry each, and may have up to this many (2 GB). */
  private static final double MAX_EXACT_ENTRIES = 1 << 28;

  /** One probe of one step's windows: six run at 2.8 GB/s in longs and 13 in 256-bit vectors. */
  private static final double PROBE = 1;

  /** What each allowed mismatch adds to verifying a window, which then reads further. */
  private static final double MISMATCH = 3;

  /** A letter of DNA matches by this chance or more, and one of protein or prose by far less. */
  private static final double FEW_LETTERS = 0.22;

  /** A filter of 2 to this power bits is 32 KB, the size of a level 1 cache. */
  private static final int CACHED_FILTER_BITS = 18;

  /** What each doubling of a larger filter adds to a read of it, as more reads miss the cache. */
  private static final double FILTER_DOUBLING = 0.4;

  /** Beyond this stride, sampling waits on memory and a larger table gains nothing. */
  static final int MAX_STRIDE = 1024;

  /** Listing a q-gram with more substitutions than this never pays. */
  private static final int MAX_ERRORS = 3;

  private Costs() {}

  /** Returns the cost of searching for one needle by itself. */
  static double alone(KeyMask keys, int regionLength, int mismatches) {
    if (mismatches > 0) {
      return CANDIDATE + MISMATCH * mismatches;
    }
    double probes = Math.min(Probes.MAX, keys.chance > FEW_LETTERS ? regionLength : Probes.FEW);
    double candidates = Math.pow(keys.chance, Math.min(Probes.MAX, regionLength));
    return probes * PROBE / Probes.KERNEL.lanes() + candidates * (PASSED_GRAM + CANDIDATE);
  }

  /**
   * Returns the cheapest way to sample needles whose regions are at least {@code regionLength}
   * long, or null if they are too short.
   *
   * @param spellings the sum over the needles of the spellings of a q-gram
   */
  static @Nullable SampleShape sampling(
      KeyMask keys, int regionLength, int mismatches, double spellings) {
    SampleShape best = null;
    for (int errors = 0; errors <= Math.min(mismatches, MAX_ERRORS); errors++) {
      int seeds = mismatches / (errors + 1) + 1;
      int span = regionLength / seeds;
      double chance = 1;
      for (int q = 1; q <= Math.min(span, SampleShape.MAX_Q); q++) {
        chance *= keys.chance;
        double perOffset = spellings * variants(q, mismatches, errors, keys.size());
        if (perOffset > Math.max(MAX_ENTRIES, errors == 0 ? MAX_EXACT_ENTRIES : 0)) {
          break;
        }
        int stride = Math.min(span - q + 1, MAX_STRIDE);
        stride = (int) Math.max(1, Math.min(stride, MAX_ENTRIES / perOffset));
        double entries = perOffset * stride;
        // Substituted keys are spread over all values, most of which real text never has.
        double letters = Math.min(keys.size(), 1 / keys.chance);
        double candidates = stride * spellings * variants(q, mismatches, errors, letters) * chance;
        double passing = Math.min(1, candidates + entries / (1L << QGramFilter.slotBits(entries)));
        double cost = perGram(q, entries, passing, candidates) / stride + entries * ENTRY;
        if (best == null || cost < best.cost()) {
          best = new SampleShape(seeds, errors, q, stride, entries, passing, cost);
        }
      }
    }
    return best;
  }

  private static double perGram(int q, double entries, double passing, double candidates) {
    int filterBits = QGramFilter.slotBits(entries);
    double miss = entries > CACHED_ENTRIES ? CACHE_MISS : 0;
    return (q <= Long.BYTES ? SHORT_GRAM : LONG_GRAM)
        + Math.max(0, filterBits - CACHED_FILTER_BITS) * FILTER_DOUBLING
        + passing * (PASSED_GRAM + miss)
        + candidates * (CANDIDATE + miss);
  }

  /** Returns how many q-grams stand for one q-gram of each seed. */
  private static double variants(int q, int mismatches, int errors, double letters) {
    int fullSeeds = mismatches / (errors + 1);
    return fullSeeds * neighbours(q, errors, letters)
        + neighbours(q, mismatches % (errors + 1), letters);
  }

  /** Returns how many q-grams differ from a given one in at most {@code errors} places. */
  private static double neighbours(int q, int errors, double letters) {
    double sum = 1;
    double term = 1;
    for (int e = 1; e <= Math.min(errors, q); e++) {
      term *= (letters - 1) * (q - e + 1) / e;
      sum += term;
    }
    return sum;
  }
}
