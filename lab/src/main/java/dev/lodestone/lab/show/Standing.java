package dev.lodestone.lab.show;

import dev.lodestone.lab.race.Measure;
import dev.lodestone.lab.race.Result;
import dev.lodestone.lab.race.Sample;
import dev.lodestone.lab.race.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One runner in one heat: a row of CSV or an object of JSON. docs/lab.md defines the fields. */
record Standing(
    String pattern,
    int length,
    int rank,
    String runner,
    double prepareNanos,
    double prepareDeviation,
    double searchNanos,
    double searchDeviation,
    double gigabytesPerSecond,
    @Nullable Double speedUp,
    @Nullable Double pValue,
    String versusBaseline,
    double matches,
    @Nullable Double attempts,
    @Nullable Double comparisons,
    @Nullable Double filterTests,
    @Nullable Double averageShift,
    @Nullable Double shiftPerComparison,
    @Nullable Double tableBytes,
    @Nullable Double states) {

  /** Returns the heat's standings, fastest first. */
  static List<Standing> of(Result result, Text text, String baseline) {
    Optional<Sample> base = result.find(baseline, Measure.SEARCH_NANOS);
    List<Standing> standings = new ArrayList<>();
    for (String runner : result.ranking()) {
      Sample prepare = result.get(runner, Measure.PREPARE_NANOS);
      Sample search = result.time(runner);
      boolean isBaseline = runner.equals(baseline);
      standings.add(
          new Standing(
              result.heat().typed(),
              result.heat().length(),
              standings.size() + 1,
              runner,
              prepare.mean(),
              prepare.deviation(),
              search.mean(),
              search.deviation(),
              text.length() / search.mean(),
              base.map(other -> other.mean() / search.mean()).orElse(null),
              isBaseline ? null : base.map(search::pValue).orElse(null),
              isBaseline ? "baseline" : base.map(other -> versus(search, other)).orElse(""),
              result.get(runner, Measure.MATCHES).mean(),
              mean(result, runner, Measure.ATTEMPTS),
              mean(result, runner, Measure.COMPARISONS),
              mean(result, runner, Measure.FILTER_TESTS),
              mean(result, runner, Measure.SHIFT_PER_ATTEMPT),
              mean(result, runner, Measure.SHIFT_PER_COMPARISON),
              mean(result, runner, Measure.TABLE_BYTES),
              mean(result, runner, Measure.STATES)));
    }
    return standings;
  }

  private static String versus(Sample time, Sample baseline) {
    return switch (time.versus(baseline, Sample.TIME_MARGIN)) {
      case -1 -> "faster";
      case 1 -> "slower";
      default -> "level";
    };
  }

  private static @Nullable Double mean(Result result, String runner, Measure measure) {
    return result.find(runner, measure).map(Sample::mean).orElse(null);
  }
}
