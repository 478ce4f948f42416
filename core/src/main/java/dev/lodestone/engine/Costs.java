package dev.lodestone.engine;

import org.jspecify.annotations.Nullable;

/**
 * The planner's estimates, in processor cycles per byte of text. They only have to rank the
 * strategies; NeedleSetBenchmark shows the outcome.
 */
final class Costs {
  /** Hashing and filtering a word of one long, and of two. */
  private static final double SHORT_WORD = 2.5;

  private static final double LONG_WORD = 4;

  /** Looking up a word that passed the filter. */
  private static final double PASSED_WORD = 20;

  /** Verifying one needle. */
  private static final double CANDIDATE = 40;

  /** A read from a table that has outgrown the level 2 cache, which holds this many entries. */
  private static final double CACHE_MISS = 30;

  private static final double CACHED_ENTRIES = 1 << 17;

  /** Adding one entry to a table, spread over a text the size of a chromosome. */
  private static final double ENTRY = 200.0 / (1 << 26);

  /** Tables stay under this many entries (64 MB), unless the needles alone need more. */
  private static final double MAX_ENTRIES = 1 << 23;

  /** Beyond this stride, sampling waits on memory and a larger table gains nothing. */
  private static final int MAX_STRIDE = 1024;

  /** Listing a word with more substitutions than this never pays. */
  private static final int MAX_ERRORS = 3;

  private Costs() {}

  /** Returns the cost of searching for one needle by itself. */
  static double alone(Keys keys, int coreLength, int mismatches) {
    if (mismatches > 0) {
      return CANDIDATE + 3.0 * mismatches;
    }
    double probes = Math.min(Probes.MAX, keys.chance > 0.22 ? coreLength : 3);
    double candidates = Math.pow(keys.chance, Math.min(Probes.MAX, coreLength));
    return probes / Gate.KERNEL.lanes() + candidates * (PASSED_WORD + CANDIDATE);
  }

  /**
   * Returns the cheapest way to sample needles whose cores are at least {@code coreLength} long, or
   * null if they are too short.
   *
   * @param spellings the sum over the needles of the spellings of a word
   */
  static @Nullable SampleShape sampling(
      Keys keys, int coreLength, int mismatches, double spellings) {
    SampleShape best = null;
    for (int errors = 0; errors <= Math.min(mismatches, MAX_ERRORS); errors++) {
      int pieces = mismatches / (errors + 1) + 1;
      int span = coreLength / pieces;
      double chance = 1;
      for (int word = 1; word <= Math.min(span, SampleShape.MAX_WORD); word++) {
        chance *= keys.chance;
        double perOffset = spellings * variants(word, mismatches, errors, keys.size());
        if (perOffset > Math.max(MAX_ENTRIES, errors == 0 ? 1 << 28 : 0)) {
          break;
        }
        int stride = Math.min(span - word + 1, MAX_STRIDE);
        stride = (int) Math.max(1, Math.min(stride, MAX_ENTRIES / perOffset));
        double entries = perOffset * stride;
        // Substituted keys are spread over all values, most of which real text never has.
        double letters = Math.min(keys.size(), 1 / keys.chance);
        double candidates =
            stride * spellings * variants(word, mismatches, errors, letters) * chance;
        double passing = Math.min(1, candidates + entries / (1L << WordFilter.slotBits(entries)));
        double cost = perWord(word, entries, passing, candidates) / stride + entries * ENTRY;
        if (best == null || cost < best.cost()) {
          best = new SampleShape(pieces, errors, word, stride, entries, passing, cost);
        }
      }
    }
    return best;
  }

  private static double perWord(int word, double entries, double passing, double candidates) {
    int filterBits = WordFilter.slotBits(entries);

    double miss = entries > CACHED_ENTRIES ? CACHE_MISS : 0;
    return (word <= Long.BYTES ? SHORT_WORD : LONG_WORD)
        + Math.max(0, filterBits - 18) * 0.4
        + passing * (PASSED_WORD + miss)
        + candidates * (CANDIDATE + miss);
  }

  /** Returns how many words stand for one word of each piece. */
  private static double variants(int word, int mismatches, int errors, double letters) {
    int fullPieces = mismatches / (errors + 1);
    return fullPieces * neighbours(word, errors, letters)
        + neighbours(word, mismatches % (errors + 1), letters);
  }

  /** Returns how many words differ from a given one in at most {@code errors} places. */
  private static double neighbours(int word, int errors, double letters) {
    double sum = 1;
    double term = 1;
    for (int e = 1; e <= Math.min(errors, word); e++) {
      term *= (letters - 1) * (word - e + 1) / e;
      sum += term;
    }
    return sum;
  }
}
