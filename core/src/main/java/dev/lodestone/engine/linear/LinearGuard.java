package dev.lodestone.engine.linear;

import dev.lodestone.engine.NeedleTable;
import dev.lodestone.engine.SetPass;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a pass over exact needles linear. The pass spends a budget of steps on verifying, and earns
 * more with each byte of text. If it runs out, {@link AhoCorasick} searches the block instead. Long
 * needles with mismatches are guarded in the same way, by a {@link BitParallelPass}.
 */
public final class LinearGuard {
  /** Steps that a match earns, so that many matches of short needles are not held against it. */
  public static final int REWARD = 8;

  /** Steps allowed per byte of text: about what the automaton takes, in the cache and out of it. */
  private static final int CACHED_STEPS = 6;

  private static final int UNCACHED_STEPS = 24;

  /** The automaton for this many positions still fits the level 2 cache. */
  private static final int CACHED_POSITIONS = 1 << 16;

  /** Steps allowed on top, so that a small block does not have the automaton built by chance. */
  private static final int CREDIT = 4096;

  /** The steps that each byte of text earns. */
  public final long stepsPerByte;

  private final NeedleTable table;
  private final int[] needles;
  private @Nullable SetPass fallback;

  public LinearGuard(NeedleTable table, int[] needles) {
    this.table = table;
    this.needles = needles;
    this.stepsPerByte = table.total() <= CACHED_POSITIONS ? CACHED_STEPS : UNCACHED_STEPS;
  }

  /** Returns the budget with which a block of this many bytes starts. */
  public long budget(int bytes) {
    if (!table.areExact() && (table.mismatches == 0 || table.maxLength() <= Long.SIZE)) {
      return Long.MAX_VALUE / 2;
    }
    // The more the automaton would cost to build, the longer a burst of candidates is put up with.
    long burst = Math.min(table.total(), stepsPerByte * bytes);
    return CREDIT + burst + stepsPerByte * table.maxLength();
  }

  /** Returns the pass that takes over, which is built when it is first needed. */
  public synchronized SetPass fallback() {
    if (fallback == null) {
      fallback =
          table.areExact() ? new AhoCorasick(table, needles) : new BitParallelPass(table, needles);
    }
    return fallback;
  }
}
