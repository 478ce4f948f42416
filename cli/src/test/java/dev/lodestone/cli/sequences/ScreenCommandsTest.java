package dev.lodestone.cli.sequences;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lodestone.cli.Outcome;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ScreenCommandsTest {
  private static final String READS =
      ">exact\nAAAACCCC\n>near\nAATACCGG\n>tie\nAAAACCCA\n>none\nTTTTTTTT\n";

  @TempDir Path folder;

  private String file(String name, String text) throws IOException {
    Path path = folder.resolve(name);
    Files.createDirectories(path.getParent());
    try (OutputStream plain = Files.newOutputStream(path);
        OutputStream out = name.endsWith(".gz") ? new GZIPOutputStream(plain) : plain) {
      out.write(text.getBytes(UTF_8));
    }
    return path.toString();
  }

  private static Outcome count(String options, String... more) {
    List<String> words = new ArrayList<>(List.of(("count " + options).split(" ", -1)));
    words.addAll(List.of(more));
    return Outcome.of(READS.getBytes(UTF_8), words.toArray(String[]::new));
  }

  @Test
  void aReadCountsForItsClosestPatternOrNone() throws IOException {
    String summary = folder.resolve("summary.tsv").toString();
    assertThat(count("-P -m 1 --best -p AAAACCCC -p AAAACCGG -p AAAACCCT --summary", summary))
        .isEqualTo(
            new Outcome(
                0,
                """
                patternName\tpattern\thits\trecords
                AAAACCCC\tAAAACCCC\t1\t1
                AAAACCGG\tAAAACCGG\t1\t1
                AAAACCCT\tAAAACCCT\t0\t0
                """,
                ""));
    assertThat(Files.readAllLines(Path.of(summary)))
        .containsExactly(
            "file\trecords\tassigned\tambiguous\tunmatched\tpatternsWithoutHit",
            "stdin\t4\t2\t1\t1\t1");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 8})
  void compressedFilesKeepTheirOrderOnAnyThreads(int threads) throws IOException {
    List<String> words = new ArrayList<>();
    words.add(file("guides.tsv", "g1\tAAAACCCC\tKRAS\ng2\tAAAACCGG\tTP53\n"));
    words.add(file("day0.rep1.fq.gz", READS.repeat(40_000)));
    words.add(file("b/day7.fa.gz", READS));
    words.add(file("plain.fasta", ">r\nAAAACCGG\n"));
    words.add(file("empty.fastq.gz", ""));
    words.add(file("day9.gz", READS.repeat(3)));
    assertThat(
            count("-P -m 1 --best --mageck -j " + threads + " -f", words.toArray(String[]::new))
                .out())
        .isEqualTo(
            """
            sgRNA\tGene\tday0.rep1\tday7\tplain\tempty\tday9
            g1\tKRAS\t80000\t2\t0\t0\t6
            g2\tTP53\t40000\t1\t1\t0\t3
            """);
  }

  @Test
  void filesWithOneNameAreHeadedByTheirPaths() throws IOException {
    String first = file("a/reads.fq", READS);
    String second = file("b/reads.fq.gz", READS + READS);
    assertThat(count("-P --per-file -p AAAACCCC", first, second).out())
        .isEqualTo("patternName\tpattern\t%s\t%s\nAAAACCCC\tAAAACCCC\t1\t2\n", first, second);
  }

  @Test
  void theFirstFaultyFileIsNamedAndNothingIsWritten() throws IOException {
    Path summary = folder.resolve("summary.tsv");
    Outcome outcome =
        count(
            "-j 3 --per-file -p AAAACCCC --summary",
            summary.toString(),
            file("good.fa.gz", READS),
            file("late.fa.gz", READS.repeat(40_000) + "AC?T\n"),
            file("early.fa.gz", ">r\nAC?T\n"));
    assertThat(outcome.err()).hasLineCount(1).contains("late.fa.gz: line 320001");
    assertThat(outcome.out()).isEmpty();
    assertThat(summary).doesNotExist();
  }

  @Test
  void mageckNeedsGenesAndDistinctNames() throws IOException {
    String noGenes = file("none.csv", "id,seq,locus\ng1,AAAACCCC,KRAS\n");
    assertThat(count("--mageck -f", noGenes).err()).contains("headed 'gene', or use --per-file");
    assertThat(count("--per-file -f", noGenes).out()).endsWith("\tstdin\ng1\tAAAACCCC\t1\n");
    assertThat(count("--mageck -f", file("a.csv", "id,seq,gene\ng1,AAAACCCC,KRAS\n")))
        .isEqualTo(new Outcome(0, "sgRNA\tGene\tstdin\ng1\tKRAS\t1\n", ""));

    Outcome gap = count("--mageck -f", file("b.csv", "id,seq,gene\ng1,AAAACCCC,A\nc1,AAAACCGG,\n"));
    assertThat(gap.out()).endsWith("g1\tA\t1\nc1\tc1\t0\n");
    assertThat(gap.err()).hasLineCount(1).contains("'c1' (AAAACCGG) has no gene");

    assertThat(count("--mageck -f", file("c.csv", "gene,seq\nA1,AAAACCCC\nA1,AAAACCGG\n")).err())
        .contains("add a column of distinct names");
    assertThat(count("--mageck -f", file("d.csv", "gene,seq,id\nA1,AAAACCCC,1\nA1,AAAACCGG,2\n")))
        .isEqualTo(new Outcome(0, "sgRNA\tGene\tstdin\n1\tA1\t1\n2\tA1\t0\n", ""));
  }

  @Test
  void refusesMixesWithoutAMeaning() {
    assertThat(count("-p ACGT --per-record --per-file").err())
        .contains("--per-record and --per-file");
    assertThat(count("-p ACGT --per-record --mageck").err()).contains("--per-record and --mageck");
    assertThat(count("-p ACGT --summary -").err()).contains("-o and --summary are the same");
  }

  @Test
  void aSummaryNeverReplacesReads() throws IOException {
    String reads = file("day0.fq", READS);
    assertThat(count("-p ACGT --summary", reads, file("day7.fq", READS)).err())
        .contains("would write over");
    assertThat(Path.of(reads)).hasContent(READS);
  }
}
