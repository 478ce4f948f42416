package dev.lodestone.bench.rounds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lodestone.bench.results.Measurement;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class ComparisonTest {
  private final StringBuilder order = new StringBuilder();

  private LapRunner taking(String name, double... seconds) {
    return round -> {
      order.append(name);
      return new Lap(7 + round, seconds[round], 0);
    };
  }

  @Test
  void runnersTakeTurnsToGoFirstAndTheMedianIsKept() throws IOException {
    List<Measurement> medians =
        new Comparison("job", 0, 1)
            .with("a", taking("a", 9, 1, 2))
            .with("b", taking("b", 3, 4, 50))
            .time(3);
    assertThat(order).hasToString("abbaab");
    assertThat(medians).extracting(Measurement::seconds).containsExactly(2.0, 4.0);
  }

  @Test
  void aDisagreementInAnyRoundIsAnError() {
    Comparison comparison =
        new Comparison("job", 0, 1)
            .with("a", round -> new Lap(5, 1, 0))
            .with("b", round -> new Lap(round == 2 ? 4 : 5, 1, 0));
    assertThatThrownBy(() -> comparison.time(3)).hasMessageContaining("disagree on job");
  }

  @Test
  void aLapCountsWhatItsPassAllocates() throws IOException {
    byte[][] kept = new byte[1][];
    LapRunner allocating =
        LapRunner.repeating(
            () -> {
              kept[0] = new byte[10_000];
              return kept[0].length;
            });
    assertThat(allocating.run(0).allocated()).isBetween(10_000L, 20_000L);
    assertThat(LapRunner.repeating(() -> 1).run(0).allocated()).isZero();
  }

  @Test
  void codeCountsAsCompiledOnlyWhenTheNewestInUseIsOfC2() {
    String c2 = "12 4 0 a.B.count(I)J [0x1, 0x2 - 0x3]\n";
    String c1 = "11 3 0 a.B.count(I)J [0x1, 0x2 - 0x3]\n";
    String discardedC1 = "13 3 2 a.B.count(I)J [0x1, 0x2 - 0x3]\n";
    assertThat(OptimizingCompiler.isNewestC2(discardedC1 + c2, "a.B.count")).isTrue();
    assertThat(OptimizingCompiler.isNewestC2(c2 + c1, "a.B.count")).isTrue();
    assertThat(OptimizingCompiler.isNewestC2(c1 + c2.replace("4 0", "4 2"), "a.B.count")).isFalse();
    assertThat(OptimizingCompiler.isNewestC2(c2, "a.B.coun")).isFalse();
  }
}
