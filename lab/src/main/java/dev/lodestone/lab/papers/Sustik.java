package dev.lodestone.lab.papers;

import static dev.lodestone.lab.race.Measure.PREPARE_NANOS;
import static dev.lodestone.lab.race.Measure.SHIFT_PER_COMPARISON;
import static dev.lodestone.lab.race.Measure.STATES;

import dev.lodestone.classic.Algorithm;
import dev.lodestone.lab.race.Measure;
import dev.lodestone.lab.race.Race;
import dev.lodestone.lab.race.Result;
import dev.lodestone.lab.race.Sample;
import dev.lodestone.lab.race.Text;
import dev.lodestone.lab.show.Chart;
import dev.lodestone.lab.show.Html;
import dev.lodestone.lab.show.Numbers;
import dev.lodestone.lab.show.Part;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Five automata on random text of four letters. */
final class Sustik implements Experiment {
  private static final String PLAIN = "bm-automaton";
  private static final String BLOCKS = "2block";
  private static final String CUT = "cut";
  private static final String SMART = "smart";
  private static final String SCUT = "scut";
  private static final int SYMBOLS = 100_000_000;

  /** The paper has ten, whose mean is too loose to compare with. */
  private static final int PATTERNS = 40;

  /** So much of the text is traced to see what is read. */
  private static final int TRACED = 5_000;

  private static final Printed SHIFTS =
      new Printed(
          """
          m              10   20   30    40    50   100   150   200
          bm-automaton 3.86 5.26 5.37  6.73  6.74  9.22 10.49 11.51
          2block       4.35 6.98 9.51 11.64 14.01 24.08 33.52 42.42
          cut          4.48 7.27 9.80 12.14 14.25 24.34 33.82 42.38
          smart        3.47 5.73 7.69  9.67 11.89 20.73 29.43 37.01
          scut         3.80 6.18 8.08 10.46 12.39 21.47 30.52 37.97
          """);
  private static final Printed STATE_COUNTS =
      new Printed(
          """
          m      10  20  30  40   50  100  150   200
          2block 55 186 398 697 1096 4263 9477 16443
          cut    25  69 122 198  275 1126 2370  4145
          smart  19  34  49  64   88  159  233   305
          scut    9  19  25  33   38   80  121   160
          """);
  private static final Printed SECONDS =
      new Printed(
          """
          m              10   20   30   40   50  100   150    200
          bm-automaton 3.62 3.04 3.18 2.74 2.71 2.50  2.38   2.33
          2block       3.18 2.58 2.56 2.38 2.46 8.57 52.14 172.53
          cut          3.32 2.66 2.58 2.28 2.21 2.64  9.05  30.28
          smart        4.12 3.00 2.81 2.46 2.30 2.13  1.59   1.28
          scut         3.90 2.93 2.78 2.38 2.27 2.04  1.60   1.29
          """);

  private final Race race;

  Sustik(Setup setup) {
    Text text = Text.random(4, setup.size(3_000_000, SYMBOLS), setup.seed());
    List<Integer> lengths = setup.quick() ? List.of(10, 20, 50, 100, 200) : SHIFTS.lengths();
    race = setup.race(text, SHIFTS.algorithms(), setup.drawn(lengths, text, PATTERNS), true);
  }

  @Override
  public Paper paper() {
    return Paper.SUSTIK;
  }

  @Override
  public List<Race> races() {
    return List.of(race);
  }

  @Override
  public String method() {
    return "The paper searched 100 million random symbols of four letters for ten random patterns of each length."
        + " Here: "
        + race.text()
        + " and "
        + race.heats().get(0).patterns().size()
        + " patterns. Times include building the table, with the search scaled to the paper's length,"
        + " which overstates the cost of loading a large table into the caches. The average"
        + " shift is distance per comparison. The paper defines cut and smart only loosely, and our rules for them"
        + " were fitted to its tables up to m = 100, so agreement there is not independent evidence.";
  }

  @Override
  public List<Claim> claims() {
    List<String> own = STATE_COUNTS.algorithms();
    return List.of(
        Claim.always("2block reads each text symbol at most once", atEach(this::readsOnce)),
        Claim.always(
            "2block's shift keeps growing with m",
            grows("the shift", result -> result.mean(BLOCKS, SHIFT_PER_COMPARISON))),
        Claim.mostly(
            "bm-automaton's shift falls ever further behind",
            grows(
                "2block's multiple of it",
                result ->
                    result.mean(BLOCKS, SHIFT_PER_COMPARISON)
                        / result.mean(PLAIN, SHIFT_PER_COMPARISON))),
        Claim.always("cut has fewer states than 2block", less(STATES, CUT, BLOCKS)),
        Claim.mostly("cut has larger shifts than 2block", less(SHIFT_PER_COMPARISON, BLOCKS, CUT)),
        Claim.always(
            "smart and scut have fewer states than 2block and cut",
            Stream.concat(less(STATES, SMART, BLOCKS), less(STATES, SCUT, CUT))),
        Claim.always(
            "they pay for it with smaller shifts",
            Stream.concat(
                less(SHIFT_PER_COMPARISON, SMART, BLOCKS), less(SHIFT_PER_COMPARISON, SCUT, CUT))),
        Claim.always(
            "smart or scut is the fastest from m = 100",
            race.results().stream()
                .filter(result -> result.heat().length() >= 100)
                .map(this::smartWins)),
        Claim.always(
            "their tables make 2block and cut slower at m = 200 than at 50 (ours are built far faster)",
            Stream.of(BLOCKS, CUT).map(this::suffers)),
        Claim.mostly(
            "the printed shifts of 2block, cut, smart and scut come out within 10%",
            SHIFTS.near(race.lengths(), own, 0.1, mean(SHIFT_PER_COMPARISON))),
        Claim.mostly(
            "the printed shifts of bm-automaton come out within 10%",
            SHIFTS.near(race.lengths(), List.of(PLAIN), 0.1, mean(SHIFT_PER_COMPARISON))),
        Claim.mostly(
            "the printed state counts come out within 20%",
            STATE_COUNTS.near(race.lengths(), own, 0.2, mean(STATES))));
  }

  private Stream<Case> atEach(Function<Result, Case> test) {
    return race.results().stream().map(result -> test.apply(result).at(result));
  }

  private Case readsOnce(Result result) {
    List<Integer> reads =
        Algorithm.byId(BLOCKS)
            .trace(result.heat().patterns().get(0), race.text().prefix(TRACED).bytes())
            .steps()
            .stream()
            .flatMap(
                step -> step.comparisons().stream().map(test -> step.window() + test.position()))
            .toList();
    long distinct = reads.stream().distinct().count();
    return Case.exactly(
        distinct == reads.size(), reads.size() + " traced reads of " + distinct + " positions");
  }

  private Stream<Case> grows(String name, ToDoubleFunction<Result> value) {
    List<Result> results = race.results();
    return IntStream.range(1, results.size())
        .mapToObj(
            i -> {
              double before = value.applyAsDouble(results.get(i - 1));
              double after = value.applyAsDouble(results.get(i));
              String detail =
                  name + " goes from " + Numbers.brief(before) + " to " + Numbers.brief(after);
              return Case.below(before, after, detail).at(results.get(i));
            });
  }

  private Stream<Case> less(Measure measure, String name, String rival) {
    return atEach(
        result -> Case.fewer(name, result.get(name, measure), rival, result.get(rival, measure)));
  }

  private Case smartWins(Result result) {
    String best =
        Stream.of(SMART, SCUT)
            .min(Comparator.comparingDouble(id -> seconds(result, id).mean()))
            .orElseThrow();
    return Case.weakest(
            Stream.of(PLAIN, BLOCKS, CUT)
                .map(
                    rival ->
                        Case.faster(best, seconds(result, best), rival, seconds(result, rival)))
                .toList())
        .at(result);
  }

  private Case suffers(String id) {
    double early = seconds(race.result(50), id).mean();
    double late = seconds(race.result(200), id).mean();
    return Case.falls(
        late,
        early,
        id + " goes from " + Numbers.brief(early) + " s to " + Numbers.brief(late) + " s");
  }

  /** The time for ten tables and ten searches of the paper's text. */
  private Sample seconds(Result result, String id) {
    return result
        .time(id)
        .times((double) SYMBOLS / race.text().length())
        .plus(result.get(id, PREPARE_NANOS))
        .times(10 / 1e9);
  }

  private ToDoubleBiFunction<String, Integer> mean(Measure measure) {
    return (id, m) -> race.result(m).mean(id, measure);
  }

  @Override
  public List<Part> figures() {
    Chart shifts =
        Chart.of(
            "Average shift", "symbols per comparison", race, SHIFT_PER_COMPARISON, value -> value);
    for (String id : List.of(PLAIN, BLOCKS, SCUT)) {
      shifts = shifts.withPrinted(id, SHIFTS.row(id, race.results()));
    }
    Chart states = Chart.of("States", "reachable over four letters", race, STATES, value -> value);
    for (String id : STATE_COUNTS.algorithms()) {
      states = states.withPrinted(id, STATE_COUNTS.row(id, race.results()));
    }
    List<Integer> run = race.lengths();
    return List.of(
        Html.gallery(
            List.of(
                shifts,
                states,
                Chart.speed("Search speed", race),
                Chart.of(
                    "Preprocessing",
                    "µs; the engine's is mostly in its search",
                    race,
                    PREPARE_NANOS,
                    nanos -> nanos / 1e3))),
        SHIFTS.beside("Average shift", "symbols per comparison", run, mean(SHIFT_PER_COMPARISON)),
        STATE_COUNTS.beside("States", "reachable over four letters", run, mean(STATES)),
        SECONDS.beside(
            "Seconds",
            "for ten tables and searches, scaled to 100 million symbols",
            run,
            (id, m) -> seconds(race.result(m), id).mean()));
  }
}
