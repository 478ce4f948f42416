package dev.lodestone.bench.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lodestone.bench.report.Target.Reading;
import dev.lodestone.bench.report.Target.Verdict;
import dev.lodestone.bench.results.Bound;
import dev.lodestone.bench.results.Contest;
import dev.lodestone.bench.results.Jobs;
import dev.lodestone.bench.results.Measurement;
import dev.lodestone.bench.results.Results;
import dev.lodestone.bench.results.Run;
import dev.lodestone.bench.work.Runners;
import dev.lodestone.bench.work.Text;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class PageTest {
  private final List<Measurement> measurements = new ArrayList<>();

  private void add(String job, String runner, double seconds, long memory) {
    measurements.add(new Measurement(job, runner, "1", seconds, 1_000_000_000, memory, ""));
  }

  private String page() throws IOException {
    Run run = new Run("2026-01-01", "standard", 60, "a machine", List.of("JDK 17"), measurements);
    return new Page(new Results(List.of(run))).markdown();
  }

  private static Target target(Bound bound, double... values) {
    return new Target(
        "", bound, "×", Arrays.stream(values).mapToObj(value -> new Reading("", value)).toList());
  }

  @Test
  void oneReadingMissesATargetAndOnlyAllMeetIt() {
    assertThat(target(Bound.atLeast(2), 2, 3).verdict()).isEqualTo(Verdict.MET);
    assertThat(target(Bound.over(2), 2, 3).verdict()).isEqualTo(Verdict.MISSED);
    assertThat(target(Bound.atMost(2), 2, Double.NaN).verdict()).isEqualTo(Verdict.NOT_RUN);
    assertThat(target(Bound.under(2), 2, Double.NaN).verdict()).isEqualTo(Verdict.MISSED);
    assertThat(target(Bound.atMost(2), 1, 4, 3, 2).measured())
        .isEqualTo("worst 4×; missed in 2 of 4");
  }

  @Test
  void withoutResultsNothingIsMet() throws IOException {
    assertThat(page())
        .containsPattern("\\*\\*0 of (\\d+) targets met, 0 missed, \\1 not run")
        .doesNotContain("NaN", "{{");
  }

  @Test
  void takesTheGeometricMeanAndShowsALostCell() throws IOException {
    for (int m : Jobs.TARGET_LENGTHS) {
      add(Jobs.count(Text.DNA, m), Runners.INDEX_OF, 1, 0);
      add(Jobs.count(Text.DNA, m), Runners.LODESTONE, m == 4 ? 2 : m == 8 ? 1 / 32.0 : 1 / 4.0, 0);
    }
    assertThat(page())
        .contains("| DNA: speed over `indexOf`, mean | ≥ 8× | 4× (JDK 17) | **missed** |")
        .contains("| over the best on the JVM | – | – | **0.5× ▼** | 32× | 4× |")
        .contains("| DNA 4: **0.5× ▼** |");
  }

  @Test
  void judgesACommandByTimeAndByMemory() throws IOException {
    Contest primer = Contest.all().get(0);
    add(primer.ours().job(), primer.ours().line(), 0.25, 300_000_000);
    add(primer.theirs().job(), primer.theirs().line(), 5, 700_000_000);
    assertThat(page()).contains("| 5 | 700 | 20× as fast | ≥ 15× met; ≤ 256 MB **missed** |");
  }
}
