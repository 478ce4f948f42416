package dev.lodestone.seq.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lodestone.seq.pattern.list.NamedPattern;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** Every table of {@code count}, against counts made letter by letter, in blocks of any size. */
class CountOracleTest {
  private final Random random = new Random(19);
  private final List<NamedPattern> guides = new ArrayList<>();
  private int mismatches;
  private boolean bothStrands;
  private boolean best;

  @Test
  void tablesAndSummaryAgreeWithANaiveCount() throws IOException, InterruptedException {
    List<CountLayout> layouts = List.of(CountLayout.values());
    long ambiguous = 0;
    for (int trial = 0; trial < 300; trial++) {
      mismatches = random.nextInt(3);
      bothStrands = random.nextBoolean();
      best = random.nextInt(4) > 0;
      chooseGuides();
      List<List<String>> files = List.of(reads(), reads());
      CountLayout layout = layouts.get(trial % layouts.size());
      Expected expected = new Expected(files);
      ambiguous += expected.allAmbiguous;

      Run run = new Run("pattern-file=list", "max-mismatch=" + mismatches, "seq-type=dna");
      run.set("only-positive-strand=" + !bothStrands);
      run.list = guides;
      run.blocks(8 << random.nextInt(8), 1 + random.nextInt(3));
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      CountReport report = new CountReport(run.search().patterns(), layout, best, out);
      for (int file = 0; file < files.size(); file++) {
        report.add(run.open("f" + file + ".fq", text(files.get(file))));
      }
      report.finish();
      report.writeSummary(out);
      assertThat(out.toString(UTF_8))
          .as("%s, best %s, %s in %s", run, best, guides, files)
          .isEqualTo(expected.table(layout) + expected.summary);
    }
    assertThat(ambiguous).isGreaterThan(100);
  }

  private void chooseGuides() {
    guides.clear();
    for (int i = 1 + random.nextInt(25); i > 0; i--) {
      String text =
          guides.isEmpty() || random.nextInt(5) > 0
              ? bases(4 + random.nextInt(5))
              : guides.get(random.nextInt(guides.size())).text().toLowerCase(Locale.ROOT);
      NamedPattern.Annotation gene = new NamedPattern.Annotation("gene" + i / 3, 0, 0);
      guides.add(new NamedPattern("g" + i, text, 1, false, gene));
    }
  }

  private String bases(int length) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < length; i++) {
      text.append("ACGT".charAt(random.nextInt(4)));
    }
    return text.toString();
  }

  private List<String> reads() {
    List<String> reads = new ArrayList<>();
    for (int i = random.nextInt(15); i > 0; i--) {
      String guide = random.nextBoolean() ? guides.get(random.nextInt(guides.size())).text() : "";
      reads.add(bases(random.nextInt(1 << random.nextInt(8))) + guide + bases(random.nextInt(3)));
    }
    return reads;
  }

  private String text(List<String> reads) {
    boolean fastq = random.nextBoolean();
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < reads.size(); i++) {
      text.append(fastq ? "@r" : ">r").append(i).append('\n').append(reads.get(i)).append('\n');
      text.append(fastq ? "+\n" + "F".repeat(reads.get(i).length()) + "\n" : "");
    }
    return text.toString();
  }

  /** How many hits a guide has in a read with each number of mismatches. */
  private int[] hitsByErrors(String guide, String read) {
    int[] hits = new int[mismatches + 1];
    String plus = read.toUpperCase(Locale.ROOT);
    StringBuilder minus = new StringBuilder();
    plus.chars().forEach(base -> minus.insert(0, "TGCA".charAt("ACGT".indexOf(base))));
    for (String strand : bothStrands ? List.of(plus, minus.toString()) : List.of(plus)) {
      for (int start = 0; start + guide.length() <= strand.length(); start++) {
        int errors = 0;
        for (int i = 0; i < guide.length(); i++) {
          errors += Character.toUpperCase(guide.charAt(i)) == strand.charAt(start + i) ? 0 : 1;
        }
        if (errors <= mismatches) {
          hits[errors]++;
        }
      }
    }
    return hits;
  }

  /** The hits that count in a read, for each guide. */
  private int[] counted(String read) {
    int[][] all = guides.stream().map(g -> hitsByErrors(g.text(), read)).toArray(int[][]::new);
    int[] counted = new int[guides.size()];
    for (int errors = 0; errors <= mismatches; errors++) {
      for (int guide = 0; guide < counted.length; guide++) {
        counted[guide] += all[guide][errors];
      }
      if (best && Arrays.stream(counted).sum() > 0) {
        break;
      }
    }
    return counted;
  }

  private final class Expected {
    final long[] hits = new long[guides.size()];
    final long[][] records = new long[2][guides.size()];
    final StringBuilder perRecord = new StringBuilder("seqID\tpatternName\thits\n");
    String summary = "file\trecords\tassigned\tambiguous\tunmatched\tpatternsWithoutHit\n";
    long allAmbiguous;

    Expected(List<List<String>> files) {
      for (int file = 0; file < files.size(); file++) {
        // Assigned, ambiguous and unmatched.
        int[] fates = new int[3];
        for (int read = 0; read < files.get(file).size(); read++) {
          fates[book(file, read, counted(files.get(file).get(read)))]++;
        }
        allAmbiguous += fates[1];
        long withoutHit = Arrays.stream(records[file]).filter(count -> count == 0).count();
        summary +=
            "f%d.fq\t%d\t%d\t%d\t%d\t%d\n"
                .formatted(file, files.get(file).size(), fates[0], fates[1], fates[2], withoutHit);
      }
    }

    private int book(int file, int read, int[] counted) {
      Set<String> sequences = new HashSet<>();
      for (int guide = 0; guide < counted.length; guide++) {
        if (counted[guide] > 0) {
          sequences.add(guides.get(guide).text().toUpperCase(Locale.ROOT));
        }
      }
      if (best && sequences.size() > 1) {
        return 1;
      }
      for (int guide = 0; guide < counted.length; guide++) {
        if (counted[guide] > 0) {
          hits[guide] += counted[guide];
          records[file][guide]++;
          perRecord.append(
              "r%d\t%s\t%d\n".formatted(read, guides.get(guide).name(), counted[guide]));
        }
      }
      return sequences.isEmpty() ? 2 : 0;
    }

    String table(CountLayout layout) {
      if (layout == CountLayout.PER_RECORD) {
        return perRecord.toString();
      }
      boolean totals = layout == CountLayout.TOTALS;
      boolean mageck = layout == CountLayout.MAGECK;
      StringBuilder table = new StringBuilder(mageck ? "sgRNA\tGene" : "patternName\tpattern");
      table.append(totals ? "\thits\trecords\n" : "\tf0\tf1\n");
      for (int i = 0; i < hits.length; i++) {
        NamedPattern guide = guides.get(i);
        table.append(
            "%s\t%s\t%d\t%d\n"
                .formatted(
                    guide.name(),
                    mageck ? guide.annotation().gene() : guide.text(),
                    totals ? hits[i] : records[0][i],
                    totals ? records[0][i] + records[1][i] : records[1][i]));
      }
      return table.toString();
    }
  }
}
