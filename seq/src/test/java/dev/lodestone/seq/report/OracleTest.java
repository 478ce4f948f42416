package dev.lodestone.seq.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lodestone.Needle;
import dev.lodestone.seq.report.Oracle.Hit;
import dev.lodestone.seq.report.Sample.Entry;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.StringJoiner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Random files, patterns and options, in tiny blocks on 1 to 4 threads, against {@link Oracle}. */
class OracleTest {
  private static final int SEEDS = Integer.getInteger("seeds", 700);
  private static final List<String> FLAGS =
      List.of(
          "only-positive-strand",
          "circular",
          "non-greedy",
          "merge-palindromes",
          "literal",
          "case-sensitive",
          "il");

  @TempDir Path folder;

  @Test
  void locateCountAndFilterAgreeWithTheOracle() throws Exception {
    long total = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(seed * 7919L);
      boolean protein = random.nextInt(4) == 0;
      Run run = randomRun(random, protein);
      List<String> alphabets =
          protein
              ? List.of("ILDN", "IILLDNBJXEZil*")
              : List.of("AT", "AAAAAT", "ACGT", "AACCGGTTUacgtuRYNX-.");
      String alphabet = alphabets.get(random.nextInt(alphabets.size()));
      List<Sample> samples = new ArrayList<>();
      for (int files = 1 + random.nextInt(2); files > 0; files--) {
        samples.add(Sample.random(random, alphabet));
      }
      total += check(run, samples, "seed " + seed + " " + run);
    }
    assertThat(total).as("hits compared").isGreaterThan(20L * SEEDS);
  }

  private Run randomRun(Random random, boolean protein) {
    Run run = new Run("seq-type=" + (protein ? "protein" : random.nextBoolean() ? "dna" : "rna"));
    FLAGS.stream().filter(flag -> random.nextInt(4) == 0).forEach(run::set);
    boolean plain = random.nextInt(3) == 0;
    Set<String> patterns = new LinkedHashSet<>();
    for (int left = 1 + random.nextInt(4); left > 0; left--) {
      patterns.add(randomPattern(random, protein, plain));
    }
    patterns.forEach(pattern -> run.set("pattern=" + pattern));
    if (plain && random.nextBoolean()) {
      run.algorithm = Needle::of;
    } else if (random.nextBoolean()) {
      int shortest = patterns.stream().mapToInt(Oracle::length).min().orElseThrow();
      run.set("max-mismatch=" + random.nextInt(Math.min(shortest, 4)));
    }
    int flank = random.nextBoolean() ? 0 : 1 + random.nextInt(20);
    run.layout =
        new RowLayout(RowLayout.Style.TABLE, random.nextInt(4) == 0, List.of(), flank, false);
    run.maxRows = random.nextInt(5) == 0 ? 1 + random.nextInt(40) : Long.MAX_VALUE;
    run.folder = random.nextBoolean() ? folder : null;
    int[] sizes = {4, 20, 100, 600};
    return run.blocks(1 + random.nextInt(sizes[random.nextInt(4)]), 1 + random.nextInt(4));
  }

  private static String randomPattern(Random random, boolean protein, boolean plain) {
    String residues = protein ? "ILDN" : "AAATTTCGU";
    StringJoiner pattern = new StringJoiner(random.nextInt(4) == 0 ? "-" : "");
    for (int left = 1 + random.nextInt(random.nextInt(4) == 0 ? 12 : 4); left > 0; left--) {
      String element =
          switch (plain ? 9 : random.nextInt(10)) {
            case 0, 1 -> Sample.letters(random, protein ? "BJXZ" : "RYWSNNKMBDHV", 1);
            case 2 -> "[" + Sample.letters(random, residues, 2) + "]";
            case 3 -> "{" + Sample.letters(random, residues, 1 + random.nextInt(2)) + "}";
            default -> Sample.letters(random, residues, 1);
          };
      // A small r, m or d before a base is a supplier's mark for its sugar.
      boolean small = random.nextInt(8) == 0 && !element.matches("[RMD]");
      element = small ? element.toLowerCase(Locale.ROOT) : element;
      pattern.add(element + (random.nextInt(10) == 0 ? "(" + (1 + random.nextInt(5)) + ")" : ""));
    }
    return pattern.toString();
  }

  private static int check(Run run, List<Sample> samples, String what) throws Exception {
    Oracle oracle = new Oracle(run.options);
    List<String> patterns = run.options.get("pattern");
    List<String> rows = new ArrayList<>();
    List<String> perRecord = new ArrayList<>();
    long[] hits = new long[patterns.size()];
    long[] records = new long[patterns.size()];
    StringBuilder kept = new StringBuilder();
    StringBuilder dropped = new StringBuilder();
    for (Entry entry : samples.stream().flatMap(sample -> sample.entries().stream()).toList()) {
      List<Hit> found = oracle.hits(entry.residues(), run.layout.flank());
      long[] counts = new long[patterns.size()];
      for (Hit hit : found) {
        rows.add(row(run, entry.id(), patterns.get(hit.pattern()), hit));
        counts[hit.pattern()]++;
      }
      for (int i = 0; i < counts.length; i++) {
        if (counts[i] > 0) {
          hits[i] += counts[i];
          records[i]++;
          perRecord.add(entry.id() + "\t" + patterns.get(i) + "\t" + counts[i]);
        }
      }
      StringBuilder target = found.isEmpty() ? dropped : kept;
      target.append(target.toString().matches("(?s).*[^\r\n]") ? "\n" : "").append(entry.text());
    }
    List<String> totals = new ArrayList<>();
    for (int i = 0; i < hits.length; i++) {
      totals.add(patterns.get(i) + "\t" + patterns.get(i) + "\t" + hits[i] + "\t" + records[i]);
    }

    String[] inputs = samples.stream().map(Sample::text).toArray(String[]::new);
    assertThat(body(run.locate(inputs)))
        .as(what)
        .isEqualTo(rows.stream().limit(run.maxRows).toList());
    assertThat(body(run.count(false, inputs))).as(what).isEqualTo(totals);
    assertThat(body(run.count(true, inputs))).as(what).isEqualTo(perRecord);
    if (inputs[0].charAt(0) == inputs[inputs.length - 1].charAt(0)) {
      assertThat(run.filter(false, inputs)).as(what).isEqualTo(kept.toString());
      assertThat(run.filter(true, inputs)).as(what).isEqualTo(dropped.toString());
    } else {
      assertThatThrownBy(() -> run.filter(false, inputs)).hasMessageContaining("cannot share");
    }
    return rows.size();
  }

  private static List<String> body(String table) {
    return table.lines().skip(1).toList();
  }

  private static String row(Run run, String id, String pattern, Hit hit) {
    return String.join(
            "\t", id, pattern, pattern, "" + hit.strand(), "" + hit.start(), "" + hit.end())
        + (run.layout.hideMatched() ? "" : "\t" + hit.matched())
        + (run.options.containsKey("max-mismatch") ? "\t" + hit.mismatches() : "")
        + (run.layout.flank() > 0 ? "\t" + hit.left() + "\t" + hit.right() : "");
  }
}
