package dev.lodestone.engine;

/** Chooses how many positions of a needle to probe, and which. */
final class ProbePicker {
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
  static Probes blind(Patterns needle, int count) {
    int length = needle.length(0);
    int[] positions = {0, length - 1, length / 3, length - 1 - length / 3};
    return new Probes(needle, positions, Math.min(length, count), false);
  }

  /** Returns the needle's rarest positions in {@code text[from, to)}, as many as pay off. */
  static Probes fit(Patterns needle, byte[] text, int from, int to) {
    return fit(needle, text, from, to, -1);
  }

  /** As {@link #fit}; if that was tried, with every probe, one at the position that just failed. */
  static Probes refit(Patterns needle, byte[] text, int from, int to, Probes before, int failed) {
    return fit(needle, text, from, to, before.fitted ? failed : -1);
  }

  private static Probes fit(Patterns needle, byte[] text, int from, int to, int failed) {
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

    float candidates = WINDOWS_PER_LANE * Gate.KERNEL.lanes();
    while (count < Math.min(length, Probes.MAX)
        && (count != Probes.FEW || candidates > 1 || failed >= 0)) {
      int best = 0;
      for (int i = 1; i < rivals.length; i++) {
        boolean rarer =
            (count == 0 && failed >= 0) ? rivals[i] == failed : shares[i] < shares[best];
        best = rarer ? i : best;
      }
      chosen[count++] = rivals[best];
      candidates *= shares[best];
      shares[best] = Float.POSITIVE_INFINITY;
      for (int i = Math.max(0, best - 1); i <= best + 1 && i < rivals.length; i++) {
        shares[i] *= NEIGHBOUR_PENALTY;
      }
    }
    return new Probes(needle, chosen, count, true);
  }

  /** Estimates the share of the text that would pass a probe at each of these positions. */
  private static float[] shares(Patterns needle, int[] positions, byte[] text, int from, int to) {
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
      byte[] members = needle.alphabet.members(needle.symbolAt(positions[i]));
      int free = ~Probe.sharedBits(members) & 0xFF;
      int passing = 1 + seen[members[0] & 0xFF & ~free];
      for (int bits = free; bits != 0; bits = (bits - 1) & free) {
        passing += seen[(members[0] & 0xFF & ~free) | bits];
      }
      shares[i] = passing / (1f + RUNS * runLength);
    }
    return shares;
  }
}
