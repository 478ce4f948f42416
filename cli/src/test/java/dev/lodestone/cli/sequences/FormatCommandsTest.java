package dev.lodestone.cli.sequences;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lodestone.cli.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FormatCommandsTest {
  private static final String BAM = "../seq/src/test/resources/formats/reads.bam";
  private static final byte[] PLASMID =
      "LOCUS  pX  12 bp  DNA  circular\nORIGIN\n  1 ttcaaaaaag aa\n//\n".getBytes(UTF_8);

  @TempDir Path folder;

  @Test
  void aPlasmidShowsASiteAcrossItsOriginWithNoOption() {
    assertThat(Outcome.of(PLASMID, "locate", "-P", "-p", "GAATTC").out())
        .endsWith("\npX\tGAATTC\tGAATTC\t+\t10\t15\tgaattc\n");
    assertThat(Outcome.of(PLASMID, "locate", "-P", "-p", "GAATTC", "--bed").out())
        .isEqualTo("pX\t9\t12\tGAATTC\t0\t+\npX\t0\t3\tGAATTC\t0\t+\n");
    assertThat(Outcome.of(PLASMID, "count", "-p", "GAATTC").out()).endsWith("\t2\t1\n");
  }

  @Test
  void filterWritesBamWhateverTheNameAndSaysSo() throws IOException {
    String bam = folder.resolve("kept.bam").toString();
    assertThat(Outcome.of("filter", "-p", "CGACGC", BAM, "-o", bam))
        .isEqualTo(new Outcome(0, "", ""));
    assertThat(Outcome.of("count", "--per-record", "-P", "-p", "A", bam))
        .isEqualTo(new Outcome(0, "seqID\tpatternName\thits\nmethylated\tA\t3\n", ""));
    Path misnamed = folder.resolve("kept.fq");
    assertThat(Outcome.of("filter", "-p", "CGACGC", BAM, "-o", misnamed.toString()).err())
        .contains("holds BAM, not FASTQ");
    assertThat(Files.mismatch(misnamed, Path.of(bam))).isEqualTo(-1);
  }

  @Test
  void mixedFormatsLeaveNoOutput() {
    Path out = folder.resolve("kept");
    Outcome outcome = Outcome.of(PLASMID, "filter", "-p", "AAA", "-", BAM, "-o", out.toString());
    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.err()).contains("BAM cannot share one output with the GenBank from stdin");
    assertThat(out).doesNotExist();
  }
}
