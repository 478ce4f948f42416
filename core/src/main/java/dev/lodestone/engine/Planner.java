package dev.lodestone.engine;

import dev.lodestone.Searcher;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Chooses how to search. One needle is probed if it is short and sampled if it is long. A set is
 * split by length into groups, so that a short needle cannot shorten the stride of the long ones,
 * and each group is sampled together or searched needle by needle, whichever costs less.
 */
public final class Planner {
  /** Each core length up to this is a tier of its own; longer ones share one per doubling. */
  private static final int FINE_TIERS = 32;

  private static final int TIERS = FINE_TIERS + 12;

  private Planner() {}

  /** Returns a searcher that reports every match, overlapping or not. */
  public static Searcher plan(Patterns patterns) {
    if (patterns.size() == 1 && patterns.mismatches == 0) {
      return alone(patterns);
    }
    List<Pass> passes = new ArrayList<>();
    if (patterns.size() > 0) {
      Cores cores = new Cores(patterns);
      for (Group group = cheapestGroups(cores); group != null; group = group.previous) {
        addPasses(cores, group, passes);
      }
    }
    return new SetSearcher(patterns, passes);
  }

  private static Searcher alone(Patterns needle) {
    // Four letters or fewer need twice the probes.
    int stride = Gate.KERNEL.breakEvenStride() / (hasFewSymbols(needle) ? 2 : 1);
    int threshold = Long.BYTES - 1 + stride;
    boolean samples =
        needle.length(0) >= threshold
            && (needle.arePlainBytes() || new Cores(needle).length(0) >= threshold);
    return new NeedleSearcher(needle, samples);
  }

  private static boolean hasFewSymbols(Patterns needle) {
    long seen = 0;
    for (int i = 0; i < Math.min(64, needle.length(0)); i++) {
      seen |= 1L << needle.symbolAt(i);
    }
    return Long.bitCount(seen) <= 4;
  }

  /** Returns the sampling filter of a needle that was planned to have one. */
  static Filter sampler(Patterns needle) {
    Cores cores = new Cores(needle);
    SampleShape shape = Costs.sampling(cores.keys, cores.length(0), 0, cores.spellings(0));
    return new SampleTable(cores, new int[] {0}, Objects.requireNonNull(shape));
  }

  /**
   * The needles of the tiers from {@code first} to {@code last}.
   *
   * @param shape how they are sampled, or null if each is searched by itself
   * @param cost the cost of this group and all before it
   */
  private record Group(
      int first, int last, @Nullable SampleShape shape, double cost, @Nullable Group previous) {}

  /** Cuts the tiers into runs by dynamic programming, and returns the last run. */
  private static @Nullable Group cheapestGroups(Cores cores) {
    int[] needles = new int[TIERS];
    int[] shortest = new int[TIERS];
    double[] spellings = new double[TIERS];
    Arrays.fill(shortest, Integer.MAX_VALUE);
    for (int needle = 0; needle < cores.patterns.size(); needle++) {
      int tier = tier(cores.length(needle));
      needles[tier]++;
      shortest[tier] = Math.min(shortest[tier], cores.length(needle));
      spellings[tier] += cores.spellings(needle);
    }

    int mismatches = cores.patterns.mismatches;
    @Nullable Group[] bestBefore = new Group[TIERS];
    Group best = null;
    for (int last = 0; last < TIERS; last++) {
      if (needles[last] == 0) {
        continue;
      }
      bestBefore[last] = best;
      double alone = needles[last] * Costs.alone(cores.keys, shortest[last], mismatches);
      best = new Group(last, last, null, costOf(best) + alone, best);
      double spelled = 0;
      for (int first = last; first >= 0; first--) {
        spelled += spellings[first];
        SampleShape shape =
            needles[first] == 0
                ? null
                : Costs.sampling(cores.keys, shortest[first], mismatches, spelled);
        Group before = bestBefore[first];
        if (shape != null && costOf(before) + shape.cost() < best.cost) {
          best = new Group(first, last, shape, costOf(before) + shape.cost(), before);
        }
      }
    }
    return best;
  }

  private static double costOf(@Nullable Group group) {
    return group == null ? 0 : group.cost;
  }

  private static int tier(int coreLength) {
    return coreLength <= FINE_TIERS
        ? coreLength
        : FINE_TIERS + 32 - Integer.numberOfLeadingZeros(coreLength / FINE_TIERS);
  }

  private static void addPasses(Cores cores, Group group, List<Pass> passes) {
    Patterns patterns = cores.patterns;
    int[] needles = new int[patterns.size()];
    int count = 0;
    for (int needle = 0; needle < patterns.size(); needle++) {
      int tier = tier(cores.length(needle));
      if (tier >= group.first && tier <= group.last) {
        needles[count++] = needle;
      }
    }
    needles = Arrays.copyOf(needles, count);
    if (group.shape != null) {
      passes.add(new SamplePass(cores, needles, group.shape));
    } else if (patterns.mismatches > 0) {
      passes.add(new EveryWindowPass(patterns, needles));
    } else {
      addNeedlePasses(patterns, needles, passes);
    }
  }

  /** Equal needles share a pass: most restriction sites are their own reverse complement. */
  private static void addNeedlePasses(Patterns patterns, int[] needles, List<Pass> passes) {
    Map<String, List<Integer>> bySpelling = new LinkedHashMap<>();
    for (int needle : needles) {
      String spelling = patterns.spelling(needle);
      bySpelling.putIfAbsent(spelling, new ArrayList<>());
      Objects.requireNonNull(bySpelling.get(spelling)).add(needle);
    }
    for (List<Integer> equal : bySpelling.values()) {
      int[] indices = new int[equal.size()];
      for (int i = 0; i < indices.length; i++) {
        indices[i] = equal.get(i);
      }
      passes.add(new NeedlePass(alone(patterns.only(indices[0])), indices));
    }
  }
}
