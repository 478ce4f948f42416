package dev.lodestone.engine.plan;

import dev.lodestone.Searcher;
import dev.lodestone.engine.NeedleTable;
import dev.lodestone.engine.SetPass;
import dev.lodestone.engine.edit.ApproximateSearcher;
import dev.lodestone.engine.linear.BitParallelPass;
import dev.lodestone.engine.prefix.PrefixPass;
import dev.lodestone.engine.prefix.QGramStartFilter;
import dev.lodestone.engine.prefix.Teddy;
import dev.lodestone.engine.sample.SamplePass;
import dev.lodestone.engine.sets.NeedlePass;
import dev.lodestone.engine.sets.SetSearcher;
import dev.lodestone.engine.single.NeedleSearcher;
import dev.lodestone.engine.trie.CharTriePass;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Builds the searcher that a {@link SearchPlan} describes. */
public final class Engines {
  private Engines() {}

  /** Returns a searcher that reports every match of these needles, overlapping or not. */
  public static Searcher of(NeedleTable needles) {
    Planner planner = new Planner(needles);
    return of(planner, planner.plan());
  }

  /** The same for chars of two bytes, where matches at odd indices may be left out. */
  public static Searcher ofWideChars(NeedleTable needles) {
    Planner planner = new Planner(needles);
    return of(planner, planner.planForWideChars());
  }

  /** Returns a searcher that allows these needles insertions, deletions and substitutions. */
  public static ApproximateSearcher withEdits(NeedleTable needles, int limit) {
    int[] all = new int[needles.size()];
    Arrays.setAll(all, needle -> needle);
    return ApproximateSearcher.withEdits(needles.asClasses(all), limit);
  }

  /** Returns a searcher that follows a plan for the planner's needles, its own or another. */
  static Searcher of(Planner planner, SearchPlan plan) {
    NeedleTable needles = planner.needles;
    if (needles.size() == 1 && plan.steps().get(0).strategy() instanceof SearchPlan.Alone alone) {
      return new NeedleSearcher(needles, alone.sampling());
    }
    List<SetPass> passes = new ArrayList<>();
    for (SearchPlan.Step step : plan.steps()) {
      int[] members = numbers(step.needles());
      if (step.strategy() instanceof SearchPlan.Alone alone) {
        addPassForEach(needles, members, alone, passes);
      } else {
        passes.add(sharedPass(planner, step.strategy(), members));
      }
    }
    return new SetSearcher(needles, passes);
  }

  private static SetPass sharedPass(Planner planner, SearchPlan.Strategy strategy, int[] members) {
    NeedleTable needles = planner.needles;
    if (strategy instanceof SearchPlan.TeddyPrefixes teddy) {
      return new PrefixPass(needles, members, teddy.keyMask(), new Teddy(needles, members));
    }
    if (strategy instanceof SearchPlan.HashedPrefixes hashed) {
      QGramStartFilter filter =
          new QGramStartFilter(needles, members, hashed.keyMask(), hashed.q(), hashed.stride());
      return new PrefixPass(needles, members, hashed.keyMask(), filter);
    }
    if (strategy instanceof SearchPlan.CharTrie) {
      return new CharTriePass(needles, members);
    }
    if (strategy instanceof SearchPlan.Seeds seeds) {
      return new SamplePass(planner.seedRegions(), members, seeds.shape());
    }
    return new BitParallelPass(needles, members);
  }

  /** Equal needles share a pass: most restriction sites are their own reverse complement. */
  private static void addPassForEach(
      NeedleTable needles, int[] members, SearchPlan.Alone alone, List<SetPass> passes) {
    Map<String, List<Integer>> bySpelling = new LinkedHashMap<>();
    for (int needle : members) {
      String spelling = needles.spelling(needle);
      bySpelling.putIfAbsent(spelling, new ArrayList<>());
      Objects.requireNonNull(bySpelling.get(spelling)).add(needle);
    }
    for (List<Integer> equal : bySpelling.values()) {
      int[] numbers = new int[equal.size()];
      for (int i = 0; i < numbers.length; i++) {
        numbers[i] = equal.get(i);
      }
      Searcher searcher = new NeedleSearcher(needles.only(numbers[0]), alone.sampling());
      passes.add(new NeedlePass(searcher, numbers));
    }
  }

  private static int[] numbers(BitSet needles) {
    int[] numbers = new int[needles.cardinality()];
    for (int i = 0, needle = -1; i < numbers.length; i++) {
      numbers[i] = needle = needles.nextSetBit(needle + 1);
    }
    return numbers;
  }
}
