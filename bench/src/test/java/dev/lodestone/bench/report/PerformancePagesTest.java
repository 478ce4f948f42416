package dev.lodestone.bench.report;

import static dev.lodestone.bench.report.PerformancePages.SUMMARY;
import static dev.lodestone.bench.report.PerformancePages.TABLES;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lodestone.bench.report.SpeedTarget.Reading;
import dev.lodestone.bench.report.SpeedTarget.Verdict;
import dev.lodestone.bench.results.BenchResults;
import dev.lodestone.bench.results.BenchSection;
import dev.lodestone.bench.results.CommandJob;
import dev.lodestone.bench.results.Jobs;
import dev.lodestone.bench.results.Jobs.TextSize;
import dev.lodestone.bench.results.Measurement;
import dev.lodestone.bench.results.SectionRun;
import dev.lodestone.bench.results.TargetBound;
import dev.lodestone.bench.work.CorpusText;
import dev.lodestone.bench.work.JavaRunners;
import dev.lodestone.bench.work.StringCase;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class PerformancePagesTest {
  private final List<Measurement> measurements = new ArrayList<>();

  private void add(String job, String runner, double seconds, long memory) {
    measurements.add(new Measurement(job, runner, "1", seconds, 1_000_000_000, 100, memory, ""));
  }

  private BenchResults results(BenchSection section) {
    SectionRun run =
        new SectionRun("2026-01-01", "standard", 60, "a machine", List.of("JDK 17"), measurements);
    return new BenchResults(Map.of(section, run));
  }

  private String page(BenchSection section, String name) throws IOException {
    return new PerformancePages(results(section)).markdown(name);
  }

  private String terminal(BenchSection section) {
    return new TerminalReport(results(section)).of(section).replaceAll(" {2,}", " | ");
  }

  private static SpeedTarget target(TargetBound bound, double... values) {
    return new SpeedTarget(
        "", bound, "×", Arrays.stream(values).mapToObj(value -> new Reading("", value)).toList());
  }

  @Test
  void oneReadingMissesATargetAndOnlyAllMeetIt() {
    assertThat(target(TargetBound.atLeast(2), 2, 3).verdict()).isEqualTo(Verdict.MET);
    assertThat(target(TargetBound.over(2), 2, 3).verdict()).isEqualTo(Verdict.MISSED);
    assertThat(target(TargetBound.atMost(2), 2, Double.NaN).verdict()).isEqualTo(Verdict.NOT_RUN);
    assertThat(target(TargetBound.under(2), 2, Double.NaN).verdict()).isEqualTo(Verdict.MISSED);
    assertThat(target(TargetBound.atMost(2), 1, 4, 3, 2).measured())
        .isEqualTo("worst 4×; missed in 2 of 4");
  }

  @Test
  void withoutResultsNothingIsMetAndNoPageSpeaksOfTargets() throws IOException {
    for (BenchSection section : BenchSection.values()) {
      assertThat(new TerminalReport(results(section)).score())
          .matches("0 of (\\d+) targets met, 0 missed, \\1 not run");
      assertThat(page(section, SUMMARY) + page(section, TABLES) + terminal(section))
          .doesNotContain("NaN", "{{", "target", "MISSED");
    }
    assertThat(page(BenchSection.SETS, TABLES)).contains("Not measured. `bench/run fresh`");
  }

  @Test
  void takesTheGeometricMeanAndShowsALostCell() throws IOException {
    for (int m : Jobs.TARGET_LENGTHS) {
      String job = Jobs.fresh(CorpusText.DNA, TextSize.LARGE, m);
      add(job, JavaRunners.INDEX_OF, 1, 0);
      add(job, Jobs.BYTES, m == 4 ? 2 : m == 8 ? 1 / 32.0 : 1 / 4.0, 0);
    }
    assertThat(page(BenchSection.FRESH, SUMMARY)).contains("| 4×, –, – | –, –, – |");
    assertThat(page(BenchSection.FRESH, TABLES)).contains("DNA | **0.5× ▼** | 32× | 4× |");
    assertThat(terminal(BenchSection.FRESH)).contains("≥ 8× | MISSED | 4× (JDK 17, vectors)");
  }

  @Test
  void oneSlowNeedleInProseWeighsItsFullTime() {
    for (int i = 0; i < Jobs.PROSE_NEEDLES; i++) {
      add(Jobs.prose(4, i), Jobs.MEMCHR, 1, 0);
      add(Jobs.prose(4, i), JavaRunners.LODESTONE, i == 0 ? 11 : 1, 0);
    }
    assertThat(terminal(BenchSection.PROSE)).contains("≥ 0.9× | MISSED | 0.5×");
  }

  @Test
  void judgesAStringByTimeAndByAllocation() {
    String job = Jobs.string(StringCase.RANGE, 5, 200);
    add(job, JavaRunners.INDEX_OF, 1, 0);
    add(job, JavaRunners.LODESTONE, 1.2, 2400);
    assertThat(terminal(BenchSection.STRINGS))
        .contains("≤ 1.1× | MISSED | worst 1.2×", "< 1 B | MISSED | worst 24 B");
  }

  @Test
  void judgesACommandByTimeAndByMemory() throws IOException {
    String primer = CommandJob.of(BenchSection.COMMAND).get(0).name();
    add(primer, JavaRunners.LODESTONE, 0.25, 300_000_000);
    add(primer, Jobs.PEER, 5, 700_000_000);
    assertThat(page(BenchSection.COMMAND, TABLES)).contains("| 5 | 700 | 20× |");
    assertThat(terminal(BenchSection.COMMAND)).contains("≥ 18× | met", "≤ 256 MB | MISSED");
  }
}
