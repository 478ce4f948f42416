package dev.lodestone.seq.find.motif;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * Marks where a hit of one motif may start, 64 residues at a time. It misses none.
 *
 * <p>Ranges cut a motif into fixed parts. Going from the last part to the first, the filter keeps
 * the places where a part's letters match, and spreads them back over the range before it. It first
 * tries only the rarest letters of the most selective part. If the text has too many of those, it
 * tests all parts, so that repeats do not flood whoever verifies the starts.
 */
public final class MotifStarts {
  /**
   * Verifying one start is priced as testing a position of the motif on this many words. The price
   * is high because a verifier that is seldom called need not be compiled: {@code
   * TTGACAN(15,19)TATAAT} in 70 Mbp takes a tenth less time than at 50, and in 1 Gbp the same.
   */
  private static final int WORDS_PER_VERIFICATION = 600;

  /** When fewer places than this pass, a further test costs more than it saves. */
  private static final double RARE = 1.0 / (WORDS_PER_VERIFICATION * Long.SIZE / 2);

  /** Of a long repeat only so many positions are tested, and two more for each mismatch. */
  private static final int TESTED_REPEATS = 16;

  /** A position of the motif, at its offset when every range is at its shortest. */
  private record Probe(int set, int offset, boolean exact, double chance)
      implements Comparable<Probe> {
    @Override
    public int compareTo(Probe other) {
      return Double.compare(chance, other.chance);
    }
  }

  /** A fixed part, and by how much the ranges between it and the part before can stretch. */
  private record FixedPart(List<Probe> probes, int slack) {}

  /** One thread's rows of bits: per number of mismatches, the places that have no more. */
  public static final class Rows {
    private long[][] byErrors = {};

    private long[][] sized(int count, int words) {
      if (byErrors.length < count || byErrors[0].length < words) {
        byErrors = new long[Math.max(count, byErrors.length)][words];
      }
      return byErrors;
    }
  }

  private final int mismatches;
  private final List<FixedPart> allParts = new ArrayList<>();
  private final List<FixedPart> firstTry;
  private int allProbes;

  /** Adds the sets that it needs to {@code sets}. */
  public MotifStarts(
      List<Element> elements, int mismatches, boolean protein, LetterPlanes.Sets sets) {
    this.mismatches = mismatches;
    List<Probe> probes = new ArrayList<>();
    int offset = 0;
    int slack = 0;
    for (Element element : elements) {
      double chance = element.chance(protein);
      int tested = chance < 1 ? Math.min(element.min(), TESTED_REPEATS + 2 * mismatches) : 0;
      for (int i = 0; i < tested; i++) {
        probes.add(new Probe(sets.idOf(element.letters()), offset + i, element.exact(), chance));
      }
      allProbes += tested;
      offset += element.min();
      if (element.slack() > 0 && !probes.isEmpty()) {
        allParts.add(new FixedPart(probes, slack));
        probes = new ArrayList<>();
        slack = 0;
      }
      slack += element.slack();
    }
    if (!probes.isEmpty()) {
      allParts.add(new FixedPart(probes, slack));
    }
    firstTry = mostSelectivePart();
  }

  /** The fewest probes of one part that leave few starts; all parts if none does. */
  private List<FixedPart> mostSelectivePart() {
    List<FixedPart> best = allParts;
    double bestCost = allProbes + allParts.size();
    int slack = 0;
    for (FixedPart part : allParts) {
      slack += part.slack;
      List<Probe> rarestFirst = new ArrayList<>(part.probes);
      Collections.sort(rarestFirst);
      double[] passing = new double[mismatches + 1];
      Arrays.fill(passing, 1);
      int used = 0;
      while (used < rarestFirst.size() && passing[mismatches] * (1 + slack) > RARE) {
        Probe probe = rarestFirst.get(used++);
        for (int errors = mismatches; errors >= 0; errors--) {
          double spare = errors > 0 && !probe.exact ? passing[errors - 1] : 0;
          passing[errors] = probe.chance * passing[errors] + (1 - probe.chance) * spare;
        }
      }
      double startsPerWord = Long.SIZE * passing[mismatches] * (1 + slack);
      double cost = used + (slack > 0 ? 1 : 0) + startsPerWord * WORDS_PER_VERIFICATION;
      if (cost < bestCost) {
        bestCost = cost;
        best = List.of(new FixedPart(rarestFirst.subList(0, used), slack));
      }
    }
    return best;
  }

  /**
   * Returns a row with a bit for each of the first {@code count} residues of the planes, valid
   * until {@code rows} is used again. Later bits mean nothing. The planes must go on for the length
   * of the longest hit, unless the text ends sooner.
   */
  public long[] starts(LetterPlanes planes, int count, Rows rows) {
    long[] starts = run(firstTry, planes, count, rows);
    if (firstTry.size() < allParts.size()
        || (!firstTry.isEmpty() && firstTry.get(0).probes.size() < allProbes)) {
      int words = (count + Long.SIZE - 1) >>> 6;
      if ((long) bitCount(starts, words) * WORDS_PER_VERIFICATION > (long) allProbes * words) {
        return run(allParts, planes, count, rows);
      }
    }
    return starts;
  }

  private long[] run(List<FixedPart> parts, LetterPlanes planes, int count, Rows rows) {
    int reach = count;
    for (FixedPart part : parts) {
      reach += part.slack;
    }
    int words = Math.min((reach >>> 6) + 1, planes.readableWords());
    long[][] byErrors = rows.sized(mismatches + 1, planes.readableWords());
    for (int errors = 0; errors <= mismatches; errors++) {
      Arrays.fill(byErrors[errors], 0, words, -1L);
    }
    for (int index = parts.size() - 1; index >= 0; index--) {
      FixedPart part = parts.get(index);
      for (Probe probe : part.probes) {
        test(probe, planes, byErrors, words);
      }
      for (int errors = 0; errors <= mismatches && part.slack > 0; errors++) {
        Bits.spreadDown(byErrors[errors], words, part.slack);
      }
    }
    return byErrors[mismatches];
  }

  private void test(Probe probe, LetterPlanes planes, long[][] byErrors, int words) {
    long[] plane = planes.of(probe.set);
    int skipped = probe.offset >>> 6;
    int inText = Math.max(0, Math.min(words, planes.readableWords() - 1 - skipped));
    for (int errors = mismatches; errors >= 0; errors--) {
      long[] row = byErrors[errors];
      keep(row, plane, skipped, probe.offset & 63, inText);
      Arrays.fill(row, inText, words, 0);
      if (errors > 0 && !probe.exact) {
        or(row, byErrors[errors - 1], inText);
      }
    }
  }

  private static void keep(long[] row, long[] plane, int skipped, int shift, int words) {
    if (shift == 0) {
      for (int i = 0; i < words; i++) {
        row[i] &= plane[skipped + i];
      }
    } else {
      for (int i = 0; i < words; i++) {
        row[i] &= (plane[skipped + i] >>> shift) | (plane[skipped + i + 1] << -shift);
      }
    }
  }

  private static void or(long[] row, long[] other, int words) {
    for (int i = 0; i < words; i++) {
      row[i] |= other[i];
    }
  }

  private static int bitCount(long[] row, int words) {
    int count = 0;
    for (int i = 0; i < words; i++) {
      count += Long.bitCount(row[i]);
    }
    return count;
  }
}
