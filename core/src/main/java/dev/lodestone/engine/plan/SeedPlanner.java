package dev.lodestone.engine.plan;

import dev.lodestone.engine.NeedleTable;
import dev.lodestone.engine.sample.SampleShape;
import dev.lodestone.engine.sample.SeedRegions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Plans a set by the estimates in {@link Costs}. It is split by the length of its seed regions into
 * groups, so that a short needle cannot shorten the stride of the long ones. Each group is sampled
 * together or searched needle by needle, whichever costs less.
 */
final class SeedPlanner {
  /** Each region length up to this is a tier of its own; longer ones share one per doubling. */
  private static final int FINE_TIERS = 32;

  private static final int TIERS = FINE_TIERS + 12;

  /**
   * More needles than this are never searched one by one, so it matters little if some are equal.
   */
  private static final int FEW_NEEDLES = 16;

  private final SeedRegions regions;
  private final NeedleTable needles;

  SeedPlanner(SeedRegions regions) {
    this.regions = regions;
    this.needles = regions.needles;
  }

  /**
   * The needles of the tiers from {@code first} to {@code last}.
   *
   * @param shape how they are sampled, or null if each is searched by itself
   * @param cost the cost of this group and all before it
   */
  private record Group(
      int first, int last, @Nullable SampleShape shape, double cost, @Nullable Group previous) {}

  SearchPlan plan() {
    List<SearchPlan.Step> steps = new ArrayList<>();
    for (Group group = cheapestGroups(); group != null; group = group.previous) {
      BitSet members = new BitSet(needles.size());
      for (int needle = 0; needle < needles.size(); needle++) {
        int tier = tier(regions.length(needle));
        if (tier >= group.first && tier <= group.last) {
          members.set(needle);
        }
      }
      steps.add(new SearchPlan.Step(strategy(group), members));
    }
    return new SearchPlan(List.copyOf(steps));
  }

  private SearchPlan.Strategy strategy(Group group) {
    if (group.shape != null) {
      return new SearchPlan.Seeds(group.shape);
    }
    return needles.mismatches > 0 ? new SearchPlan.BitParallel() : new SearchPlan.Alone(null);
  }

  /** Cuts the tiers into groups by dynamic programming, and returns the last group. */
  private @Nullable Group cheapestGroups() {
    int[] counts = new int[TIERS];
    int[] shortest = new int[TIERS];
    double[] spellings = new double[TIERS];
    Set<String> seen = new HashSet<>();
    Arrays.fill(shortest, Integer.MAX_VALUE);
    for (int needle = 0; needle < needles.size(); needle++) {
      int tier = tier(regions.length(needle));
      // Equal needles that are searched alone share a pass.
      counts[tier] += needles.size() > FEW_NEEDLES || seen.add(needles.spelling(needle)) ? 1 : 0;
      shortest[tier] = Math.min(shortest[tier], regions.length(needle));
      spellings[tier] += regions.spellings(needle);
    }

    int mismatches = needles.mismatches;
    @Nullable Group[] bestBefore = new Group[TIERS];
    Group best = null;
    for (int last = 0; last < TIERS; last++) {
      if (counts[last] == 0) {
        continue;
      }
      bestBefore[last] = best;
      double alone = counts[last] * Costs.alone(regions.keys, shortest[last], mismatches);
      best = new Group(last, last, null, costOf(best) + alone, best);
      double spelled = 0;
      for (int first = last; first >= 0; first--) {
        spelled += spellings[first];
        SampleShape shape =
            counts[first] == 0
                ? null
                : Costs.sampling(regions.keys, shortest[first], mismatches, spelled);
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

  private static int tier(int regionLength) {
    return regionLength <= FINE_TIERS
        ? regionLength
        : FINE_TIERS + 32 - Integer.numberOfLeadingZeros(regionLength / FINE_TIERS);
  }
}
