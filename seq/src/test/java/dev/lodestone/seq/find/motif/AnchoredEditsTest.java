package dev.lodestone.seq.find.motif;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lodestone.seq.find.motif.Trial.Stretch;
import dev.lodestone.seq.report.Run;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The three rules for edits, applied to the stretches that an anchor leaves. */
class AnchoredEditsTest {
  private Trial trial;
  private int maxEdits;

  @Test
  void inTinyBlocks() throws Exception {
    int rows = 0;
    for (int seed = 0; seed < 500; seed++) {
      trial = new Trial(seed);
      if (trial.circular) {
        continue;
      }
      maxEdits = 1 + trial.random.nextInt(3);
      trial.run.set("max-edits=" + maxEdits);
      String letters = trial.letters("AT", 2 * maxEdits + 1 + trial.random.nextInt(3));
      trial.patterns.add(trial.pick("^%", "%$", "^%$").replace("%", letters));
      for (int left = 6; left > 0; left--) {
        trial.records.add(trial.letters("AAATTTC", trial.random.nextInt(trial.oneIn(2) ? 12 : 60)));
      }
      rows += trial.check(this::naive);
    }
    assertThat(rows).isGreaterThan(500);
  }

  @ParameterizedTest
  @CsvSource({
    "^ACGTCAGT max-edits=1, ACGCAGTCC, 3=1I4=",
    "^ACGTCAGT max-edits=1, CCACTGCACGT, 4=1D4=",
    "ACGTCAGT$ max-edits=1, CCACGTGAGT, 4=1X3=",
    "^ACGTCAGT max-mismatch=2, CCACTGACAA, 2X6="
  })
  void alignsInThePatternsDirection(String options, String residues, String cigar)
      throws Exception {
    assertThat(new Run(("cigar pattern=" + options).split(" ", -1)).locate(">s\n" + residues))
        .hasLineCount(2)
        .endsWith("\t" + cigar + "\n");
  }

  private List<Stretch> naive(String strand, int from, int to, int pattern, boolean minus) {
    String typed = trial.patterns.get(pattern);
    String letters = typed.replaceAll("\\W", "");
    List<Stretch> bestOfEnd = new ArrayList<>();
    for (int end = typed.endsWith("$") ? strand.length() : 0; end <= to; end++) {
      List<Stretch> stretches = new ArrayList<>();
      for (int start = from; start < (typed.startsWith("^") ? Math.min(1, end) : end); start++) {
        if (end - start <= letters.length() + maxEdits) {
          stretches.add(new Stretch(start, end, distance(letters, strand.substring(start, end))));
        }
      }
      stretches.stream()
          .min(
              Comparator.comparingInt(Stretch::errors)
                  .thenComparingInt(it -> Math.abs(it.end() - it.start() - letters.length()))
                  .thenComparingInt(Stretch::start))
          .ifPresent(bestOfEnd::add);
    }
    return bestOfEnd.stream()
        .filter(
            hit -> hit.errors() <= maxEdits && bestOfEnd.stream().noneMatch(it -> hides(it, hit)))
        .toList();
  }

  private static boolean hides(Stretch other, Stretch hit) {
    return Math.abs(other.end() - hit.end()) <= 2 * hit.errors()
        && (other.errors() < hit.errors()
            || (other.errors() == hit.errors() && other.end() > hit.end()));
  }

  private static int distance(String one, String other) {
    int[][] costs = new int[one.length() + 1][other.length() + 1];
    for (int i = 0; i <= one.length(); i++) {
      for (int j = 0; j <= other.length(); j++) {
        costs[i][j] = i + j;
        if (i > 0 && j > 0) {
          int diagonal = costs[i - 1][j - 1] + (one.charAt(i - 1) == other.charAt(j - 1) ? 0 : 1);
          costs[i][j] = Math.min(diagonal, Math.min(costs[i - 1][j], costs[i][j - 1]) + 1);
        }
      }
    }
    return costs[one.length()][other.length()];
  }
}
