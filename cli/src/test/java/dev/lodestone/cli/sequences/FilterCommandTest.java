package dev.lodestone.cli.sequences;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lodestone.cli.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FilterCommandTest {
  @TempDir Path folder;

  private static Outcome filter(String input, String options, Path... files) {
    StringBuilder line = new StringBuilder(("filter -p GATC " + options).replace(' ', '\n'));
    for (Path file : files) {
      line.append('\n').append(file);
    }
    return Outcome.of(input.getBytes(UTF_8), line.toString().split("\n", -1));
  }

  @Test
  void seqkitsSwitchForSequencesChangesNothing() {
    assertThat(filter(">a\nGATC\n>GATC\nAA\n", "-s")).isEqualTo(new Outcome(0, ">a\nGATC\n", ""));
  }

  @Test
  void oneInputHoldsInterleavedPairs() {
    String reads = ">a/1\nAA\n>a/2\nGATC\n>b/1\nAA\n>b/2\nCC\n";
    assertThat(filter(reads, "--paired")).isEqualTo(new Outcome(0, ">a/1\nAA\n>a/2\nGATC\n", ""));
    Path second = folder.resolve("2.fa");
    assertThat(filter(reads, "-v -O", second)).isEqualTo(new Outcome(0, ">b/1\nAA\n", ""));
    assertThat(second).hasContent(">b/2\nCC\n");
  }

  @Test
  void theCheckOfNamesCanBeSkippedButNotThatOfCounts() throws IOException {
    String one = ">left\nAA\n";
    String two = ">right\nGATC\n";
    Path second = Files.writeString(folder.resolve("2.fa"), two);
    assertThat(filter(one, "--paired -", second).err()).contains("add --no-mate-check");
    assertThat(filter(one, "--paired --no-mate-check -", second))
        .isEqualTo(filter(one + two, "--paired --no-mate-check"))
        .isEqualTo(new Outcome(0, one + two, ""));
    assertThat(filter(one + one, "--paired --no-mate-check -", second).err()).contains("has none");
    assertThat(filter(one, "--no-mate-check").status()).isEqualTo(2);
  }
}
