package dev.lodestone.bench.measure;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lodestone.bench.results.Effort;
import dev.lodestone.bench.results.Measurement;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class SectionLogTest {
  private final SectionLog log = new SectionLog(Effort.CAREFUL, Path.of("unused"));

  private static Measurement took(String runner, double seconds, String answer) {
    return new Measurement("job", runner, answer, seconds, 0, 0, 0, "");
  }

  @Test
  void keepsEachRunnersFastestRound() {
    log.add(took("a", 3, "7"));
    log.add(took("b", 1, "7"));
    log.add(took("a", 2, "7"));
    log.add(took("b", 4, "7"));
    assertThat(log.measurements()).containsExactly(took("a", 2, "7"), took("b", 1, "7"));
  }

  @Test
  void aJobWhoseAnswersDifferLosesItsFiguresAndNoOtherDoes() {
    Measurement other = new Measurement("other", "a", "8", 1, 0, 0, 0, "");
    log.add(other);
    log.add(took("a", 1, "7"));
    log.add(took("limit", 1, ""));
    assertThat(log.faults).isEmpty();
    log.add(took("b", 2, "8"));
    assertThat(log.faults).singleElement().asString().contains("answers differ");
    assertThat(log.measurements()).containsExactly(other);
  }

  @Test
  void aFailedStepIsRecordedAndTheNextOneRuns() {
    log.attempt("first", () -> Programs.output("no-such-program"));
    log.attempt("second", () -> log.add(took("a", 1, "7")));
    assertThat(log.faults).singleElement().asString().startsWith("first: ");
    assertThat(log.measurements()).hasSize(1);
  }
}
