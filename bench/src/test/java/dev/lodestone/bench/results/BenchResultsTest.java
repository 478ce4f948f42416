package dev.lodestone.bench.results;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BenchResultsTest {
  private static Measurement answered(String job, String runner, String answer) {
    return new Measurement(job, runner, answer, 0.5, 2_000_000_000L, 0, 0, "");
  }

  private static SectionRun run(Measurement... measurements) {
    return new SectionRun(
        "2026-01-01", "standard", 1, "a machine", List.of(), List.of(measurements));
  }

  @Test
  void readsBackWhatItSaved(@TempDir Path directory) throws IOException {
    SectionRun run =
        run(answered("{\"job\": 'a'", "lodestone", "7"), answered("b", "lodestone", "7"));
    BenchResults.save(run, directory.resolve("needle.json"));
    BenchResults results = BenchResults.load(directory);
    assertThat(results.run(BenchSection.NEEDLE)).contains(run);
    assertThat(results.speed("b", "lodestone")).isEqualTo(4);
    assertThat(results.speed("b", "memmem")).isNaN();
  }
}
