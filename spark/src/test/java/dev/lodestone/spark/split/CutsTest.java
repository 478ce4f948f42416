package dev.lodestone.spark.split;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lodestone.seq.format.ParseState;
import dev.lodestone.seq.format.RecordBlock;
import dev.lodestone.spark.Command;
import dev.lodestone.spark.Samples;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Which files are cut, where, and at what cost. */
class CutsTest {
  private static final Map<String, String> OPTIONS = Map.of("pattern", "GATC");

  private final Samples samples = new Samples(new Random(1), "ACGT");
  private final String genome = ">chr\n" + "ACGGATCCAT\n".repeat(1000);

  @Test
  void cutsOneLongRecordHoweverItsLinesAre() throws IOException {
    String unwrapped = ">chr\n" + "ACGGATCCAT".repeat(1100);
    for (String text :
        List.of(genome, "\uFEFF" + genome, unwrapped, genome.replace("\n", "\r\n"))) {
      for (byte[] file : List.of(bytes(text), samples.bgzf(bytes(text), 300))) {
        assertThat(splits(file, 4)).hasSize(4);
      }
    }
  }

  @Test
  void cutsLongReads() throws IOException {
    assertThat(splits(bytes(samples.fastq(40, 20_000, 20_000, "\n")), 4)).hasSize(4);
  }

  @Test
  void leavesWholeWhatHasNoSafeCut() throws IOException {
    for (byte[] file :
        List.of(
            Samples.gzip(bytes(genome)),
            samples.bgzf(Samples.gzip(bytes(genome)), 20),
            genome.getBytes(UTF_16),
            bytes(samples.fastq(100, 200, 20, "\n")))) {
      assertThat(splits(file, 4)).containsExactly(Split.WHOLE);
    }
  }

  @Test
  void surveysLittleOfShortRecordsAndALongOneOnce() throws IOException {
    assertThat(surveyedShare(samples.fasta(4000, 100, "\n", false))).isLessThan(0.02);
    assertThat(surveyedShare(samples.fastq(4000, 100, 100, "\n"))).isLessThan(0.05);
    assertThat(surveyedShare(">chr\n" + "ACGGATCCAT\n".repeat(20_000))).isBetween(0.7, 0.85);
  }

  @Test
  void failsIfQualitiesPassForReads() throws IOException {
    String read = "@r\nGATC\n+\nIIII\n";
    String disguise = "I\nGATC\n+\nIIII\n" + "@r\nGATC\n+r\nIIII\n".repeat(50);
    String wrapped = "@w\n" + "A".repeat(disguise.replace("\n", "").length()) + "\n+\n" + disguise;
    String before = read.repeat(50) + wrapped;
    byte[] file = bytes(before + read.repeat(50));
    Splitting splitting = new Splitting(file, OPTIONS, 64);

    assertThat(splitting.rows(List.of(Split.WHOLE))).hasSize(200);
    assertThatThrownBy(() -> splitting.rows(splitting.at(before.length() - 400)))
        .hasMessageStartingWith("stdin: is sound as a whole but could not be read in parts");
  }

  @Test
  void warnsOnceOfSkippedTextAndOfAMissingEndMarker() throws IOException {
    byte[] whole = samples.bgzf(bytes("My clones, 2 of them\n" + genome), 300);
    Splitting splitting = new Splitting(Arrays.copyOf(whole, whole.length - 28), OPTIONS, 256);

    assertThat(splitting.rows(splitting.every(200))).hasSize(2000);
    assertThat(splitting.warnings)
        .satisfiesExactly(
            first -> assertThat(first).contains("skipped the text above the first header"),
            second -> assertThat(second).contains("the BGZF end marker is missing"));
  }

  @Test
  void countsPositionsPastTheRangeOfAnInt() throws IOException {
    byte[] file = bytes(genome);
    Splitting splitting = new Splitting(file, OPTIONS, 256);
    Split second = splitting.at(file.length - 20).get(1);
    // Appending a summary of 1,000 residues to itself doubles it.
    ParseState summary = second.head.format.atBoundary();
    RecordBlock block = new RecordBlock();
    block.wrap(bytes("A".repeat(1000) + "\n"), 0, 1001, false);
    second.head.format.parser("").parse(block, summary);
    for (int i = 0; i < 23; i++) {
      summary.append(summary.copy());
    }
    second.from.state().append(summary);

    assertThat(splitting.rows(List.of(second)))
        .contains("chr\tGATC\tGATC\t+\t8388617994\t8388617997\tGATC\t0");
  }

  /** Cuts the file into so many parts if it can, and checks their rows. */
  private static List<Split> splits(byte[] file, int parts) throws IOException {
    Splitting splitting = new Splitting(file, OPTIONS, 256);
    List<Split> splits = splitting.every(file.length / parts + 1);
    assertThat(splitting.rows(splits)).isNotEmpty().isEqualTo(Command.locate(OPTIONS, file).rows());
    return splits;
  }

  private static double surveyedShare(String text) throws IOException {
    Splitting splitting = new Splitting(bytes(text), OPTIONS, 256);
    splitting.bytesRead = 0;
    assertThat(splitting.every((int) splitting.length() / 4 + 1)).hasSize(4);
    return (double) splitting.bytesRead / splitting.length();
  }

  private static byte[] bytes(String text) {
    return text.getBytes(UTF_8);
  }
}
