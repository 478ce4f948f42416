package dev.lodestone.engine.probe;

import dev.lodestone.engine.NeedleTable;

/** Chooses how many positions of a needle to probe, and which. */
public final class ProbePicker {
  /** Three more probes cost about as much as a false candidate in this many windows a lane. */
  private static final int WINDOWS_PER_LANE = 16;

  /** A sample of the text is this many runs of this many bytes, spread evenly. */
  private static final int RUNS = 16;

  private static final int RUN_LENGTH = 32;

  /** Only positions this near an end of the needle compete, so that choosing takes fixed time. */
  private static final int REACH = 24;

  /** Neighbouring letters predict each other, so a probe beside another filters this much worse. */
  private static final float NEIGHBOUR_PENALTY = 2;

  private ProbePicker() {}

  /** Returns up to four probes for a text not yet seen: the ends, and positions between them. */
  public static Probes blind(NeedleTable needle, int count) {
    int length = needle.length(0);
    int[] positions = {0, length - 1, length / 3, length - 1 - length / 3};
    return new Probes(needle, positions, Math.min(length, count), false);
  }

  /** Returns a probe for every position of a needle of {@link Probes#MAX_COUNTED} at most. */
  public static Probes whole(NeedleTable needle) {
    return new Probes(needle, new int[] {0, 1, 2, 3, 4, 5, 6, 7}, needle.length(0), false);
  }

  /**
   * Returns the needle's rarest positions in {@code text[from, to)}, as many as pay off. If the
   * probes before were already chosen so, it takes as many as it can, and first the position at
   * which a candidate has just failed.
   */
  public static Probes fit(
      NeedleTable needle, byte[] text, int from, int to, Probes before, int failedAt) {
    int failed = before.fitted ? failedAt : -1;
    int length = needle.length(0);
    int[] rivals = new int[Math.min(length, 2 * REACH)];
    for (int i = 0; i < rivals.length; i++) {
      rivals[i] = i < REACH ? i : length - rivals.length + i;
    }
    if (failed >= REACH && failed < length - REACH) {
      rivals[REACH] = failed;
    }
    float[] shares = shares(needle, rivals, text, from, to);

    int[] chosen = new int[Probes.MAX];
    int count = 0;
    float passing = 1;
    while (count < Math.min(length, Probes.MAX) && (failed >= 0 || !areEnough(count, passing))) {
      int best = 0;
      for (int i = 1; i < rivals.length; i++) {
        boolean rarer =
            (count == 0 && failed >= 0) ? rivals[i] == failed : shares[i] < shares[best];
        best = rarer ? i : best;
      }
      chosen[count++] = rivals[best];
      passing *= shares[best];
      shares[best] = Float.POSITIVE_INFINITY;
      for (int i = Math.max(0, best - 1); i <= best + 1 && i < rivals.length; i++) {
        shares[i] *= NEIGHBOUR_PENALTY;
      }
    }
    return new Probes(needle, chosen, count, true);
  }

  /** Tells whether the kernel's next larger number of probes would cost more than it saves. */
  private static boolean areEnough(int count, float passing) {
    float falseCandidates = passing * WINDOWS_PER_LANE * Probes.KERNEL.lanes();
    // The step from two probes to three adds a third as much as that from three to six.
    return (count == Probes.FEW && falseCandidates <= 1)
        || (count == Probes.KERNEL.fewestProbes() && falseCandidates <= 1 / 6f);
  }

  /** Estimates the share of the text that would pass a probe at each of these positions. */
  private static float[] shares(
      NeedleTable needle, int[] positions, byte[] text, int from, int to) {
    char[] seen = new char[256];
    int gap = (to - from) / RUNS;
    int runLength = Math.min(gap, RUN_LENGTH);
    for (int run = 0; run < RUNS; run++) {
      for (int i = 0; i < runLength; i++) {
        seen[text[from + run * gap + i] & 0xFF]++;
      }
    }
    float[] shares = new float[positions.length];
    for (int i = 0; i < positions.length; i++) {
      int symbol = needle.symbolAt(positions[i]);
      byte[] members = needle.classes.members(symbol);
      int free = ~needle.classes.sharedBits(symbol) & 0xFF;
      int passing = 1 + seen[members[0] & 0xFF & ~free];
      for (int bits = free; bits != 0; bits = (bits - 1) & free) {
        passing += seen[(members[0] & 0xFF & ~free) | bits];
      }
      shares[i] = passing / (1f + RUNS * runLength);
    }
    return shares;
  }
}
