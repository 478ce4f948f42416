package dev.lodestone.engine.edit;

import dev.lodestone.engine.edit.FilterCosts.Estimate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Groups needles of like length, and gives each group the filter that is estimated to be fastest.
 */
final class GroupPlanner {
  /** At four bytes each: enough for both strands of 100,000 guides with 3 edits. */
  private static final long MAX_KEYS = 40_000_000;

  /** An entry of a sliding filter takes as much memory as so many keys. */
  private static final int KEYS_PER_ENTRY = 9;

  /** With more errors in a piece, its keys are too many to list. */
  private static final int MAX_PIECE_ERRORS = 3;

  private static final int[] STRIDES = {1, 2, 3, 5, 8};

  /** So many needles of a group show how ambiguous its pieces are. */
  private static final int SAMPLE = 8;

  /** A needle so many times more ambiguous than the sample waits for another group. */
  private static final int OUTLIER = 4;

  private final MatchRules rules;
  private final Coding coding;
  private final FilterCosts costs;
  private final PiecePlacer placer;
  private final int maxKeyLength;

  /** For each needle: its positions that accept one code, and whether it has a group yet. */
  private final int[] plain;

  private final boolean[] grouped;
  private final List<NeedleGroup> groups = new ArrayList<>();

  GroupPlanner(MatchRules rules, Coding coding) {
    this.rules = rules;
    this.coding = coding;
    costs = new FilterCosts(rules, coding);
    placer = new PiecePlacer(rules, coding);
    maxKeyLength = Integer.SIZE / coding.bits;
    plain = new int[rules.needles().size()];
    grouped = new boolean[plain.length];
    for (int needle = 0; needle < plain.length; needle++) {
      plain[needle] = placer.plainPositions(needle);
    }
  }

  List<NeedleGroup> groups() {
    for (int[] rest = waiting(Integer.MAX_VALUE); rest.length > 0; ) {
      int least = Integer.MAX_VALUE;
      for (int needle : rest) {
        least = Math.min(least, plain[needle]);
      }
      // Longer needles join the shortest if that costs less than a pass of their own would, or if
      // the shortest already fill their keys.
      int[] members = rest;
      Estimate best = bestFilter(members);
      boolean cheap = best != null && best.cost() < FilterCosts.SLIDING_LOOK_UP;
      if (!cheap && least < (rules.maxErrors() + 1L) * maxKeyLength) {
        members = waiting(least + least / 5);
        best = members.length == rest.length ? best : bestFilter(members);
      }
      add(members, best);
      rest = waiting(Integer.MAX_VALUE);
    }
    return groups;
  }

  private int[] waiting(int mostPlain) {
    int[] found = new int[plain.length];
    int count = 0;
    for (int needle = 0; needle < plain.length; needle++) {
      if (!grouped[needle] && plain[needle] <= mostPlain) {
        found[count++] = needle;
      }
    }
    return Arrays.copyOf(found, count);
  }

  /** Returns null if no filter beats running a verifier over the whole text. */
  private @Nullable Estimate bestFilter(int[] members) {
    int shortest = Integer.MAX_VALUE;
    for (int needle : members) {
      shortest = Math.min(shortest, rules.needles().length(needle));
    }
    List<Estimate> estimates = new ArrayList<>();
    for (int stride : STRIDES) {
      for (PiecePlan plan : plans(shortest, stride)) {
        estimates.add(
            costs.sliding(plan, members.length, shortest, ambiguity(members, plan, false)));
      }
    }
    int flank = ExactParts.length(rules.parts().anchor());
    if (flank > 0) {
      int mirrored = firstMirrored(members);
      int strands = mirrored > 0 && mirrored < members.length ? 2 : 1;
      for (PiecePlan plan : plans(Math.min(shortest, WordAligner.reach(rules, coding)), 1)) {
        double ambiguity = ambiguity(members, plan, true);
        estimates.add(costs.byFlank(plan, members.length, strands, shortest, ambiguity));
      }
    }
    // The tables of all groups together take at most a third of the heap.
    double allowed =
        (double) Math.min(MAX_KEYS, Runtime.getRuntime().maxMemory() / 3 / Integer.BYTES)
            * members.length
            / plain.length;
    double lowest = members.length * costs.withoutFilter(shortest);
    Estimate best = null;
    for (Estimate estimate : estimates) {
      // One key for each piece is always allowed: that is in proportion to the needles themselves.
      double pieces = (double) members.length * estimate.plan().pieces();
      double kept = KEYS_PER_ENTRY * pieces * estimate.plan().shifts(rules.indels());
      boolean fits = estimate.keys() <= Math.max(pieces, allowed - kept);
      if (fits && estimate.cost() < lowest) {
        lowest = estimate.cost();
        best = estimate;
      }
    }
    return best;
  }

  /** The ways to cut so many positions into pieces of which one must be within its allowance. */
  private List<PiecePlan> plans(int room, int stride) {
    List<PiecePlan> plans = new ArrayList<>();
    int longestKey =
        Math.min(maxKeyLength, coding.perWord - (SlidingFilter.KEYS_PER_WORD - 1) * stride);
    int shares = rules.maxErrors() + 1;
    for (int errors = 0; errors <= Math.min(MAX_PIECE_ERRORS, rules.maxErrors()); errors++) {
      int pieces = (shares + errors) / (errors + 1);
      int longPieces = shares - pieces * errors;
      int shortPieces = pieces - longPieces;
      for (int key = errors + 2; key <= longestKey && longPieces > 0; key++) {
        // With indels, a position more than the key has saves padding the key after a deletion.
        for (int extra = 0; extra <= Math.min(errors, rules.drift()); extra++) {
          int length = key + stride - 1 + extra;
          long spare = room - (long) longPieces * length;
          int shortLength = (int) Math.min(length, spare / Math.max(1, shortPieces));
          if (spare >= 0 && (shortPieces == 0 || shortLength >= errors + stride)) {
            plans.add(new PiecePlan(key, stride, pieces, longPieces, errors, length, shortLength));
          }
        }
      }
    }
    return plans;
  }

  private double ambiguity(int[] members, PiecePlan plan, boolean byFlank) {
    int sampled = Math.min(SAMPLE, members.length);
    double total = 0;
    for (int i = 0; i < sampled; i++) {
      total += ambiguity(members[(int) ((long) i * members.length / sampled)], plan, byFlank);
    }
    return total / sampled;
  }

  private double ambiguity(int needle, PiecePlan plan, boolean byFlank) {
    boolean isPlain = plain[needle] == rules.needles().length(needle);
    return isPlain ? 1 : placer.ambiguity(needle, plan, byFlank);
  }

  /** The index among the members of the first needle of the other strand. */
  private int firstMirrored(int[] members) {
    int found = Arrays.binarySearch(members, rules.firstMirrored());
    return found < 0 ? -found - 1 : found;
  }

  private void add(int[] members, @Nullable Estimate chosen) {
    int count = 0;
    for (int needle : members) {
      if (chosen == null
          || ambiguity(needle, chosen.plan(), chosen.byFlank()) <= OUTLIER * chosen.ambiguity()) {
        grouped[needle] = true;
        members[count++] = needle;
      }
    }
    int[] kept = Arrays.copyOf(members, count);
    if (chosen == null) {
      addGroup(kept, null);
    } else if (!chosen.byFlank()) {
      addGroup(kept, new SlidingFilter(rules, coding, kept, chosen.plan(), chosen.keys()));
    } else {
      int mirrored = firstMirrored(kept);
      addByFlank(Arrays.copyOfRange(kept, 0, mirrored), chosen);
      addByFlank(Arrays.copyOfRange(kept, mirrored, count), chosen);
    }
  }

  private void addByFlank(int[] strand, Estimate chosen) {
    if (strand.length > 0) {
      addGroup(strand, new FlankFilter(rules, coding, strand, chosen.plan(), chosen.ambiguity()));
    }
  }

  private void addGroup(int[] members, @Nullable PieceFilter filter) {
    double withoutFilter = 0;
    for (int needle : members) {
      withoutFilter += costs.withoutFilter(rules.needles().length(needle));
    }
    groups.add(new NeedleGroup(members, filter, withoutFilter / costs.check()));
  }
}
