package dev.lodestone.lab.papers;

import static dev.lodestone.lab.race.Measure.COMPARISONS;
import static dev.lodestone.lab.race.Measure.FILTER_TESTS;

import dev.lodestone.lab.race.Race;
import dev.lodestone.lab.race.Result;
import dev.lodestone.lab.race.Sample;
import dev.lodestone.lab.race.Text;
import dev.lodestone.lab.show.Chart;
import dev.lodestone.lab.show.Grid;
import dev.lodestone.lab.show.Html;
import dev.lodestone.lab.show.Numbers;
import dev.lodestone.lab.show.Part;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Three filters against the naive search, on a short random text. */
final class Mansi implements Experiment {
  /** What the paper says of a filter: the share of naive's time it saves, and its best length. */
  private record Filter(String id, double saving, int bestLength) {}

  private static final String NAIVE = "naive";
  private static final String FIRST = "fc-rj";
  private static final List<Filter> FILTERS =
      List.of(
          new Filter(FIRST, 0.074, 1),
          new Filter("flc-rj", 0.162, 2),
          new Filter("fmlc-rj", 0.206, 3));

  private final Race race;

  Mansi(Setup setup) {
    Text text = Text.random(26, 10_000, setup.seed());
    List<String> field = Stream.concat(Stream.of(NAIVE), FILTERS.stream().map(Filter::id)).toList();
    race =
        setup.race(
            text,
            field,
            setup.drawn(IntStream.rangeClosed(1, 14).boxed().toList(), text, 300),
            true);
  }

  @Override
  public Paper paper() {
    return Paper.MANSI;
  }

  @Override
  public List<Race> races() {
    return List.of(race);
  }

  @Override
  public String method() {
    return "The paper timed Visual Basic 6 on 10,000 random symbols of an unstated alphabet, with 300 random"
        + " patterns of each length from 1 to 14. Here: "
        + race.text()
        + " and "
        + race.heats().get(0).patterns().size()
        + " patterns. The filter pass is timed as part of the search. A processor's branch predictor can learn so"
        + " short a text, which flatters all four.";
  }

  @Override
  public List<Claim> claims() {
    List<Claim> claims = new ArrayList<>();
    for (Filter filter : FILTERS) {
      claims.add(
          Claim.always(
              filter.id()
                  + " saves at least "
                  + Numbers.percent(filter.saving())
                  + " of naive's time",
              Case.atMost(
                  1 - filter.saving(), filter.id(), total(filter.id()), NAIVE, total(NAIVE))));
    }
    claims.add(
        Claim.always(
            "the three do best against naive at m = 1, 2 and 3", FILTERS.stream().map(this::best)));
    claims.add(
        Claim.always(
            "fc-rj makes fewer comparisons than naive, its filter's tests left out as in the paper",
            race.results().stream().map(Mansi::fewer)));
    claims.add(
        Claim.always(
            "our own check: with those tests counted, fc-rj does exactly naive's work",
            race.results().stream().map(Mansi::sameWork)));
    return claims;
  }

  private static Case fewer(Result result) {
    return Case.fewer(FIRST, result.get(FIRST, COMPARISONS), NAIVE, result.get(NAIVE, COMPARISONS))
        .at(result);
  }

  private static Case sameWork(Result result) {
    return Case.same(
            result.get(FIRST, COMPARISONS).plus(result.get(FIRST, FILTER_TESTS)),
            result.get(NAIVE, COMPARISONS))
        .at(result);
  }

  /** The time of each run, summed over the lengths. */
  private Sample total(String id) {
    return race.results().stream()
        .map(result -> result.time(id))
        .reduce(Sample::plus)
        .orElseThrow();
  }

  private double share(String id, int m) {
    return race.result(m).time(id).mean() / race.result(m).time(NAIVE).mean();
  }

  private int bestLength(String id) {
    return race.lengths().stream().min(Comparator.comparingDouble(m -> share(id, m))).orElseThrow();
  }

  private Case best(Filter filter) {
    int best = bestLength(filter.id());
    double claimed = share(filter.id(), filter.bestLength());
    double least = share(filter.id(), best);
    int support =
        best == filter.bestLength() ? 1 : claimed / least - 1 > Sample.TIME_MARGIN ? -1 : 0;
    return new Case(
        support,
        claimed / least,
        Case.share(filter.id(), claimed, "naive's time")
            + " at m = "
            + filter.bestLength()
            + (support > 0 ? "" : " and " + Numbers.percent(least) + " at m = " + best));
  }

  @Override
  public List<Part> figures() {
    List<List<String>> rows =
        FILTERS.stream()
            .map(
                filter ->
                    List.of(
                        filter.id(),
                        Numbers.percent(1 - total(filter.id()).mean() / total(NAIVE).mean())
                            + " ("
                            + Numbers.percent(filter.saving())
                            + ")",
                        bestLength(filter.id()) + " (" + filter.bestLength() + ")"))
            .toList();
    return List.of(
        Html.gallery(
            List.of(
                Chart.speed("Search speed", race),
                new Grid(
                    "Against naive",
                    "measured (printed)",
                    List.of("algorithm", "time saved", "best length"),
                    rows))));
  }
}
