package dev.lodestone.engine.plan;

import dev.lodestone.engine.NeedleTable;
import dev.lodestone.engine.prefix.Teddy;
import dev.lodestone.engine.probe.Probes;
import dev.lodestone.engine.sample.SeedRegions;
import dev.lodestone.engine.single.Sampling;
import dev.lodestone.engine.trie.CharTriePass;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Chooses how to search. One needle is probed if it is short and sampled if it is long. A set of
 * short, exact needles over many letters, such as words or peptides, is found by prefixes. Any
 * other set is left to the {@link SeedPlanner}.
 */
public final class Planner {
  /** With fewer bits of a byte to go by, a key no longer tells the letters of a text apart. */
  private static final int LEAST_KEY_BITS = 6;

  /** From this length of the shortest needle, seeds allow strides that prefixes cannot match. */
  private static final int LONG_NEEDLES = 16;

  /** Teddy's eight buckets pass too much of a text beyond this many needles (bench/run sets). */
  private static final int TEDDY_NEEDLES = 48;

  /** Needles below this length get a pass apart, as they would weaken the filter for all. */
  private static final int SHORT_NEEDLE = 4;

  /** Up to this many needles, probing for each is faster than a pass for all. */
  private static final int PROBED_NEEDLES = 2;

  /** So many q-grams of three and of four letters pass a few percent of prose (bench/run sets). */
  private static final int THREE_GRAMS = 64;

  private static final int FOUR_GRAMS = 8192;

  /** So many words of one or two chars and up start at most chars of a text (bench/run text). */
  private static final int DICTIONARY_WORDS = 10_000;

  final NeedleTable needles;
  private @Nullable SeedRegions seedRegions;

  public Planner(NeedleTable needles) {
    this.needles = needles;
  }

  /** Returns the plan for these needles on this JVM. */
  public SearchPlan plan() {
    if (needles.size() == 0) {
      return new SearchPlan(List.of());
    }
    int keyMask = needles.classes.sharedBits();
    boolean hasKeys = needles.mismatches == 0 && Integer.bitCount(keyMask) >= LEAST_KEY_BITS;
    if (needles.size() == 1 && (hasKeys || isTooShortToSample(needles))) {
      return new SearchPlan(
          List.of(new SearchPlan.Step(alone(needles, 0), lengthsBetween(1, Integer.MAX_VALUE))));
    }
    if (hasKeys
        && needles.areExact()
        && needles.minLength() < LONG_NEEDLES
        && !needles.haveFewLetters()) {
      return byPrefixes(keyMask);
    }
    return new SeedPlanner(seedRegions()).plan();
  }

  /**
   * The same for needles and texts of two bytes a char, where matches at odd indices may be left
   * out.
   */
  public SearchPlan planForWideChars() {
    boolean isDictionary =
        needles.size() >= DICTIONARY_WORDS && needles.minLength() <= SHORT_NEEDLE;
    return isDictionary && needles.areExact() && needles.total() / 2 <= CharTriePass.MAX_CHARS
        ? new SearchPlan(
            List.of(
                new SearchPlan.Step(
                    new SearchPlan.CharTrie(), lengthsBetween(1, Integer.MAX_VALUE))))
        : plan();
  }

  SeedRegions seedRegions() {
    if (seedRegions == null) {
      seedRegions = new SeedRegions(needles);
    }
    return seedRegions;
  }

  private static boolean isTooShortToSample(NeedleTable needle) {
    return needle.mismatches == 0 && needle.length(0) < 2 * Long.BYTES;
  }

  /** Returns the strategy for a needle that has a searcher of its own. */
  static SearchPlan.Alone alone(NeedleTable needles, int needle) {
    int length = needles.length(needle);
    int keyMask = needles.classes.sharedBits();
    if (length < Long.BYTES || Integer.bitCount(keyMask) < LEAST_KEY_BITS) {
      return new SearchPlan.Alone(null);
    }
    // A longer q-gram shortens the stride, but must be rare: q = 4 passes 2% of DNA at a stride of
    // 5, and q = 5 about 1% of English at a stride of 12. Few letters also need twice the probes.
    boolean fewLetters = needles.haveFewLetters();
    int q = Math.min(Long.BYTES, (fewLetters ? 2 + length / 4 : 3 + length / 8));
    int stride = Math.min(length - q + 1, Costs.MAX_STRIDE);
    int breakEven = Probes.KERNEL.breakEvenStride() / (fewLetters ? 2 : 1);
    return new SearchPlan.Alone(stride >= breakEven ? new Sampling(q, stride, keyMask) : null);
  }

  private SearchPlan byPrefixes(int keyMask) {
    List<SearchPlan.Step> steps = new ArrayList<>();
    BitSet shorter = lengthsBetween(1, SHORT_NEEDLE - 1);
    BitSet longer = lengthsBetween(SHORT_NEEDLE, Integer.MAX_VALUE);
    if (Teddy.isAvailable() && needles.size() <= TEDDY_NEEDLES / 4) {
      longer.or(shorter); // With a bucket for each needle or two, a short one weakens few others.
    } else if (!shorter.isEmpty()) {
      steps.add(prefixStep(shorter, keyMask));
    }
    if (!longer.isEmpty()) {
      steps.add(prefixStep(longer, keyMask));
    }
    return new SearchPlan(List.copyOf(steps));
  }

  private SearchPlan.Step prefixStep(BitSet group, int keyMask) {
    int count = group.cardinality();
    if (count <= PROBED_NEEDLES) {
      return new SearchPlan.Step(new SearchPlan.Alone(null), group);
    }
    if (count <= TEDDY_NEEDLES && Teddy.isAvailable()) {
      return new SearchPlan.Step(new SearchPlan.TeddyPrefixes(keyMask), group);
    }
    int head = Long.BYTES;
    for (int needle = group.nextSetBit(0); needle >= 0; needle = group.nextSetBit(needle + 1)) {
      head = Math.min(head, needles.length(needle));
    }
    int stride = 4;
    while (stride > 1 && head - stride + 1 < leastQ(count * (long) stride)) {
      stride--;
    }
    return new SearchPlan.Step(
        new SearchPlan.HashedPrefixes(keyMask, head - stride + 1, stride), group);
  }

  /** Returns the length at which this many q-grams still turn most of a text away. */
  private static int leastQ(long grams) {
    return grams <= THREE_GRAMS ? 3 : grams <= FOUR_GRAMS ? 4 : 5;
  }

  private BitSet lengthsBetween(int least, int most) {
    BitSet group = new BitSet(needles.size());
    for (int needle = 0; needle < needles.size(); needle++) {
      if (needles.length(needle) >= least && needles.length(needle) <= most) {
        group.set(needle);
      }
    }
    return group;
  }
}
