package dev.lodestone.bench.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.lodestone.bench.results.BenchSection;
import dev.lodestone.bench.results.CommandJob;
import dev.lodestone.bench.results.Effort;
import dev.lodestone.bench.results.Measurement;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@EnabledOnOs(OS.LINUX)
class CommandTimerTest {
  private static final String SAME = "check: same $OURS $THEIRS";

  @TempDir Path directory;

  private List<Measurement> time(String... lines) throws IOException {
    assumeTrue(Files.isExecutable(Path.of("/usr/bin/time")), "needs GNU time");
    String checks = Path.of("src/main/sh/checks.sh").toAbsolutePath().toString();
    CommandJob job =
        CommandJob.parse(BenchSection.COMMAND, "what: a job\n" + String.join("\n", lines)).get(0);
    return new CommandTimer(directory, Map.of("BASH_ENV", checks), directory, Effort.STANDARD)
        .time(job);
  }

  @Test
  void aSlowPeerRunsInTheMiddleAndIsScaled() throws IOException {
    Files.write(directory.resolve("whole"), new byte[500_000]);
    Files.write(directory.resolve("part"), new byte[1]);
    List<Measurement> both =
        time(
            "ours: printf o >>turns; seq 3",
            "theirs: printf t >>turns; sleep 0.01; seq 3 | tac",
            "runs: 4 and 1",
            "scale: whole whole / part",
            SAME);
    assertThat(directory.resolve("turns")).hasContent("ootoo");
    assertThat(both.get(0).memory()).isPositive();
    assertThat(both.get(1).seconds()).isGreaterThan(10_000);
  }

  @Test
  void rowsThatDifferOrAreAbsentFailTheJob() {
    assertThatThrownBy(() -> time("ours: seq 3", "theirs: seq 3; echo 3", SAME))
        .hasMessageContaining("3 rows and 4 rows; 1 differ");
    assertThatThrownBy(() -> time("ours: true", "theirs: true", SAME))
        .hasMessageContaining("0 rows and 0 rows");
    assertThatThrownBy(() -> time("ours: echo head", "theirs: echo head", "check: identical"))
        .hasMessageContaining("identical failed");
  }

  @Test
  void aFailureInsideAPipeFailsTheJob() {
    assertThatThrownBy(() -> time("ours: false | seq 3", "theirs: seq 3", SAME))
        .hasMessageContaining("false | seq 3 failed");
  }

  @Test
  void aMisspeltKeyOrAMissingCheckIsAnError() {
    assertThatThrownBy(() -> CommandJob.parse(BenchSection.COMMAND, "sped: 3"))
        .hasMessageContaining("sped");
    assertThatThrownBy(() -> CommandJob.parse(BenchSection.COMMAND, "what: a\nours: b"))
        .hasMessageContaining("check");
  }
}
