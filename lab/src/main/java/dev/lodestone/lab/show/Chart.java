package dev.lodestone.lab.show;

import dev.lodestone.lab.race.Measure;
import dev.lodestone.lab.race.Race;
import dev.lodestone.lab.race.Result;
import dev.lodestone.lab.race.Runners;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A line chart over evenly spaced ticks, which charts.js draws. The scale is logarithmic if the
 * values span more than a factor of ten.
 *
 * @param unit what the values are
 * @param across what the ticks are
 */
public record Chart(
    String title, String unit, String across, List<String> ticks, List<Series> series)
    implements Part {
  private static final int LONGEST_TICK = 12;

  /**
   * One line.
   *
   * @param look picks colour, marker and dashes; {@link #ENGINE} is the engine's own
   * @param printed whether these are a paper's values, drawn hollow
   * @param values one for each tick, null where there is none
   */
  public record Series(String name, int look, boolean printed, List<@Nullable Double> values) {
    static final int ENGINE = -1;
  }

  /**
   * Charts each runner's speed, heat by heat; for a lone heat, its runs from slowest to fastest.
   */
  public static Chart speed(String title, Race race) {
    DoubleUnaryOperator speed = nanos -> race.text().length() / nanos;
    if (race.heats().size() > 1) {
      return of(title, "GB/s, higher is faster", race, Measure.SEARCH_NANOS, speed);
    }
    Result result = race.results().get(0);
    List<Series> series =
        result.ranking().stream()
            .map(
                runner ->
                    series(
                        race,
                        runner,
                        result.time(runner).values().stream()
                            .sorted(Comparator.reverseOrder())
                            .toList(),
                        speed::applyAsDouble))
            .toList();
    List<String> runs =
        IntStream.rangeClosed(1, result.heat().patterns().size())
            .mapToObj(String::valueOf)
            .toList();
    return new Chart(title, "GB/s, higher is faster", "runs, slowest first", runs, series);
  }

  /** Charts a function of each heat's mean, for the runners that have that measure. */
  public static Chart of(
      String title, String unit, Race race, Measure measure, DoubleUnaryOperator value) {
    List<Result> results = race.results();
    List<Series> series =
        race.runners().stream()
            .filter(
                runner -> results.stream().anyMatch(each -> each.find(runner, measure).isPresent()))
            .map(
                runner ->
                    series(
                        race,
                        runner,
                        results,
                        each ->
                            each.find(runner, measure)
                                .map(sample -> value.applyAsDouble(sample.mean()))
                                .orElse(null)))
            .toList();
    boolean typed = race.heats().stream().anyMatch(heat -> !heat.typed().isEmpty());
    List<String> ticks =
        race.heats().stream().map(heat -> typed ? cut(heat.label()) : "" + heat.length()).toList();
    return new Chart(title, unit, typed ? "pattern" : "pattern length", ticks, series);
  }

  private static <T> Series series(
      Race race, String runner, List<T> points, Function<T, @Nullable Double> value) {
    List<@Nullable Double> values = new ArrayList<>();
    points.forEach(point -> values.add(value.apply(point)));
    int look = runner.equals(Runners.ENGINE) ? Series.ENGINE : race.runners().indexOf(runner);
    return new Series(runner, look, false, values);
  }

  /** Returns this chart with a paper's values beside those of the runner. */
  public Chart withPrinted(String runner, List<Double> values) {
    List<Series> all = new ArrayList<>(series);
    series.stream()
        .filter(each -> each.name().equals(runner))
        .forEach(each -> all.add(new Series(runner, each.look(), true, new ArrayList<>(values))));
    return new Chart(title, unit, across, ticks, all);
  }

  private static String cut(String label) {
    return label.codePointCount(0, label.length()) <= LONGEST_TICK
        ? label
        : label.substring(0, label.offsetByCodePoints(0, LONGEST_TICK - 1)) + "…";
  }

  @Override
  public String html() {
    return "<figure class=\"chart\" data-chart=\""
        + Html.escape(Json.GSON.toJson(this))
        + "\">"
        + Html.caption(title, unit)
        + "</figure>\n";
  }
}
