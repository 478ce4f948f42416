package dev.lodestone.bench.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lodestone.bench.results.Measurement;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class SessionTest {
  private final Session session = new Session(Effort.CAREFUL, Path.of("unused"));

  private static Measurement took(String runner, double seconds, String answer) {
    return new Measurement("job", runner, answer, seconds, 0, 0, "");
  }

  @Test
  void keepsEachRunnersFastestRound() {
    session.add(took("a", 3, "7"));
    session.add(took("b", 1, "7"));
    session.add(took("a", 2, "7"));
    session.add(took("b", 4, "7"));
    assertThat(session.measurements()).containsExactly(took("a", 2, "7"), took("b", 1, "7"));
  }

  @Test
  void refusesAnAnswerThatChangesBetweenRounds() {
    session.add(took("a", 1, "7"));
    assertThatThrownBy(() -> session.add(took("a", 2, "8"))).hasMessageContaining("changed");
  }
}
