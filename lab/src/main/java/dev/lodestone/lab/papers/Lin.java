package dev.lodestone.lab.papers;

import static java.util.stream.Collectors.joining;

import dev.lodestone.lab.papers.LinCounts.Work;
import dev.lodestone.lab.race.Heat;
import dev.lodestone.lab.race.Race;
import dev.lodestone.lab.race.Result;
import dev.lodestone.lab.race.Text;
import dev.lodestone.lab.show.Chart;
import dev.lodestone.lab.show.Grid;
import dev.lodestone.lab.show.Html;
import dev.lodestone.lab.show.Numbers;
import dev.lodestone.lab.show.Part;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Faster Quick Search against three others, on random texts of many alphabets and on real ones. */
final class Lin implements Experiment {
  static final String FQS = "fqs";
  static final String QUICK = "quick-search";
  private static final String FJS = "fjs";
  private static final String HORSPOOL = "horspool";
  private static final List<String> FIELD = List.of(FQS, QUICK, HORSPOOL, FJS);
  private static final int PATTERNS = 50;
  private static final int RANDOM_SYMBOLS = 100_000_000;

  private final List<Race> random = new ArrayList<>();
  private final List<Race> real = new ArrayList<>();
  private final List<LinCounts> counts = new ArrayList<>();
  private final Setup setup;

  Lin(Setup setup) {
    this.setup = setup;
    for (int sigma : setup.quick() ? List.of(16, 128) : List.of(2, 4, 8, 16, 32, 64, 128, 256)) {
      // A search's time falls about as the alphabet grows, so each text gets a like share of the
      // run.
      int size = setup.size(Math.min(sigma, 40) * 60_000, RANDOM_SYMBOLS);
      random.add(
          race(Text.of("random, σ = " + sigma, Text.random(sigma, size, setup.seed()).bytes())));
    }
    int genome = LinCounts.E_COLI.symbols();
    Text dna =
        setup.text(
            Setup.Kind.DNA,
            "generated DNA",
            "ACGT",
            setup.size(genome, genome) / (setup.quick() ? 2 : 1));
    addReal(LinCounts.E_COLI, dna, 350_000);
    addReal(LinCounts.BIBLE, setup.english(LinCounts.BIBLE.symbols()), 2_000_000);
    Text world = setup.corpus().get(Setup.Kind.WORLD192);
    if (world != null) {
      addReal(LinCounts.WORLD192, world.prefix(LinCounts.WORLD192.symbols()), 2_000_000);
    }
  }

  private void addReal(LinCounts.Table table, Text text, int timed) {
    counts.add(new LinCounts(table, text, PATTERNS, setup.seed()));
    real.add(race(text.prefix(setup.size(timed, table.symbols()))));
  }

  private Race race(Text text) {
    IntStream lengths =
        setup.quick()
            ? IntStream.of(10, 30, 100, 300, 1000)
            : IntStream.iterate(10, m -> m <= 1000, m -> m + (m < 100 ? 10 : 100));
    List<Heat> heats =
        lengths.mapToObj(m -> Heat.cut(m, text, setup.patterns(PATTERNS), setup.seed())).toList();
    return setup.race(text, FIELD, heats, false);
  }

  @Override
  public Paper paper() {
    return Paper.LIN;
  }

  @Override
  public List<Race> races() {
    return Stream.concat(random.stream(), real.stream()).toList();
  }

  @Override
  public String method() {
    return "The paper used 100 MB of random text for each alphabet size σ, and E. coli, the Bible and World192, with"
        + " 50 patterns of each length cut from the text. Timed here, with "
        + setup.patterns(PATTERNS)
        + " patterns: "
        + races().stream()
            .map(
                race ->
                    race.text().name() + " (" + Numbers.whole(race.text().length()) + " symbols)")
            .collect(joining(", "))
        + ". Counted, with 50: "
        + counts.stream().map(String::valueOf).collect(joining(", "))
        + (setup.corpus().containsKey(Setup.Kind.WORLD192) ? "." : ". World192 was not run.");
  }

  @Override
  public List<Claim> claims() {
    List<Claim> claims = new ArrayList<>();
    claims.add(
        Claim.always(
            "fqs makes fewer attempts than quick-search on real text", fewer(Work::attempts)));
    claims.add(
        Claim.always(
            "fqs makes fewer comparisons, counted as the table does", fewer(Work::tabled)));
    claims.add(
        Claim.always(
            "fqs makes fewer comparisons, counted as the prose says", fewer(Work::comparisons)));
    counts.forEach(each -> claims.add(each.reproduces()));
    claims.addAll(
        List.of(
            Claim.mostly(
                "fqs is the fastest for σ ≤ 64",
                cases(random(sigma -> sigma <= 64), m -> true, fastest(FQS))),
            Claim.mostly("fqs is the fastest on real text", cases(real, m -> true, fastest(FQS))),
            Claim.mostly(
                "fqs is competitive, within 10% of the best, for σ ≥ 128",
                cases(random(sigma -> sigma >= 128), m -> true, Lin::competitive)),
            Claim.mostly(
                "fqs gains on quick-search as patterns grow", races().stream().map(Lin::gain)),
            Claim.mostly(
                "fjs is the fastest for short patterns, m ≤ 30, and σ ≥ 32",
                cases(random(sigma -> sigma >= 32), m -> m <= 30, fastest(FJS))),
            Claim.mostly(
                "quick-search is the fastest for m ≥ 100 and σ ≥ 128",
                cases(random(sigma -> sigma >= 128), m -> m >= 100, fastest(QUICK)))));
    return claims;
  }

  private Stream<Case> fewer(ToDoubleFunction<Work> measure) {
    return counts.stream().flatMap(each -> each.fewer(measure));
  }

  private List<Race> random(IntPredicate sigma) {
    return random.stream().filter(race -> sigma.test(race.text().alphabetSize())).toList();
  }

  private static Stream<Case> cases(
      List<Race> races, IntPredicate length, Function<Result, Case> test) {
    return races.stream()
        .flatMap(
            race ->
                race.results().stream()
                    .filter(result -> length.test(result.heat().length()))
                    .map(
                        result ->
                            test.apply(result)
                                .at(race.text().name() + ", " + result.heat().label())));
  }

  private static Function<Result, Case> fastest(String id) {
    return result -> Case.fastest(result, id, FIELD);
  }

  private static Case competitive(Result result) {
    String best =
        FIELD.stream().min(Comparator.comparingDouble(id -> result.time(id).mean())).orElseThrow();
    return Case.atMost(1.1, FQS, result.time(FQS), best, result.time(best));
  }

  /** Compares fqs's share of quick-search's time at the longest patterns and at the shortest. */
  private static Case gain(Race race) {
    List<Double> shares =
        race.results().stream()
            .map(result -> result.time(FQS).mean() / result.time(QUICK).mean())
            .toList();
    double first = shares.get(0);
    double last = shares.get(shares.size() - 1);
    String detail =
        "its share of the time goes from "
            + Numbers.percent(first)
            + " to "
            + Numbers.percent(last);
    return Case.falls(first, last, detail).at(race.text().name());
  }

  @Override
  public List<Part> figures() {
    List<Part> parts = new ArrayList<>();
    parts.add(
        Html.gallery(races().stream().map(race -> Chart.speed(race.text().name(), race)).toList()));
    parts.add(
        new Grid(
            "fqs's record on time",
            "over every text and length; measured (printed, of 209)",
            List.of("against", "wins", "ties", "losses"),
            List.of(
                record(FJS, 156, 40, 13),
                record(HORSPOOL, 194, 15, 0),
                record(QUICK, 167, 34, 8))));
    parts.add(Html.gallery(counts.stream().flatMap(each -> each.tables().stream()).toList()));
    return parts;
  }

  private List<String> record(String rival, int wins, int ties, int losses) {
    List<Case> cases =
        cases(races(), m -> true, result -> Case.faster(result, FQS, rival)).toList();
    return List.of(
        rival,
        Claim.count(cases, 1) + " (" + wins + ")",
        Claim.count(cases, 0) + " (" + ties + ")",
        Claim.count(cases, -1) + " (" + losses + ")");
  }
}
