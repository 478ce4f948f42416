package dev.lodestone.bench.results;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResultsTest {
  private static Measurement answered(String job, String runner, String answer) {
    return new Measurement(job, runner, answer, 0.5, 2_000_000_000L, 0, "");
  }

  private static Run run(Measurement... measurements) {
    return new Run("2026-01-01", "standard", 1, "a machine", List.of(), List.of(measurements));
  }

  @Test
  void findsADisagreementAcrossSections() {
    Results results =
        new Results(
            List.of(
                run(answered("a", "lodestone", "7"), answered("b", "lodestone", "3")),
                run(
                    answered("a", "memmem", "8"),
                    answered("a", "regex", "8"),
                    answered("b", "memmem", "3"))));
    assertThat(results.disagreements()).containsExactly("a: {7=[lodestone], 8=[memmem, regex]}");
  }

  @Test
  void aLimitHasNoAnswerToDisagreeWith() {
    Run run = run(answered("a", "lodestone", "7"), answered("a", "read", ""));
    assertThat(new Results(List.of(run)).disagreements()).isEmpty();
  }

  @Test
  void readsBackWhatItSaved(@TempDir Path directory) throws IOException {
    Run run = run(answered("{\"job\": 'a'", "lodestone", "7"), answered("b", "lodestone", "7"));
    Results.save(run, directory.resolve("needle.json"));
    Results results = Results.load(directory);
    assertThat(results.runs()).containsExactly(run);
    assertThat(results.speed("b", "lodestone")).isEqualTo(4);
    assertThat(results.speed("b", "memmem")).isNaN();
  }
}
