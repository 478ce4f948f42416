package dev.lodestone.engine.plan;

import dev.lodestone.engine.sample.SampleShape;
import dev.lodestone.engine.single.Sampling;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How needles will be searched for: a value, which {@link Engines} turns into a searcher. */
public record SearchPlan(List<Step> steps) {
  /**
   * A strategy, and the needles that it finds. Each needle is in one step.
   *
   * @param needles their numbers, not to be changed
   */
  public record Step(Strategy strategy, BitSet needles) {}

  /** A way to find needles. */
  public sealed interface Strategy {}

  /** Each needle has a searcher of its own, which probes it, or samples if there is a plan to. */
  public record Alone(@Nullable Sampling sampling) implements Strategy {}

  /** One pass finds the needles by their first bytes, with Teddy as its filter. */
  public record TeddyPrefixes(int keyMask) implements Strategy {}

  /** The same, filtered by hashing {@code q} bytes at every {@code stride}. */
  public record HashedPrefixes(int keyMask, int q, int stride) implements Strategy {}

  /** One pass walks a trie from every char of two bytes. */
  public record CharTrie() implements Strategy {}

  /** One pass samples the text for the q-grams of the needles' seeds. */
  public record Seeds(SampleShape shape) implements Strategy {}

  /** A bit-parallel pass, as so many mismatches leave nothing to sample by. */
  public record BitParallel() implements Strategy {}
}
