package dev.lodestone.lab.papers;

import static dev.lodestone.lab.race.Measure.COMPARISONS;
import static dev.lodestone.lab.race.Measure.SEARCH_NANOS;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.lodestone.lab.race.Heat;
import dev.lodestone.lab.race.Measure;
import dev.lodestone.lab.race.Race;
import dev.lodestone.lab.race.Result;
import dev.lodestone.lab.race.Text;
import dev.lodestone.lab.show.Chart;
import dev.lodestone.lab.show.Grid;
import dev.lodestone.lab.show.Html;
import dev.lodestone.lab.show.Numbers;
import dev.lodestone.lab.show.Part;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Variants of Quick Search against Boyer-Moore, in the worst case and on English. */
final class Chandraseta implements Experiment {
  private static final String BM = "boyer-moore";
  private static final String HORSPOOL = "horspool";
  private static final String QUICK = "quick-search";
  private static final String ENDS = "bmhsp";
  private static final String MIDDLE = "bmhst";
  private static final String RANDOM = "bmhs-random";
  private static final String BOTH = "bmhs0";
  private static final List<String> FIELD =
      List.of(BM, HORSPOOL, QUICK, ENDS, MIDDLE, RANDOM, BOTH);
  private static final Pattern WORD = Pattern.compile("\\b[A-Za-z]{7}\\b");
  private static final int WORDS = 100;

  // The paper's graphs were not available; these percentages of Boyer-Moore are from its prose.
  private static final Map<String, Integer> WORST_COMPARISONS =
      Map.of(HORSPOOL, 700, QUICK, 700, ENDS, 100, BOTH, 100);
  private static final Map<String, Integer> ENGLISH_COMPARISONS = Map.of(BOTH, 80);
  private static final Map<String, Integer> ENGLISH_TIMES = Map.of(QUICK, 90, RANDOM, 400);

  private final Race worst;
  private final Race english;

  Chandraseta(Setup setup) {
    Text same = Text.of("all B", "B".repeat(65_536).getBytes(ISO_8859_1));
    worst = setup.race(same, FIELD, List.of(Heat.given("ABBBBBB", same, 20)), true);
    Text text = setup.english(710_000);
    english = setup.race(text, FIELD, List.of(words(text, setup)), true);
  }

  private static Heat words(Text text, Setup setup) {
    List<String> words =
        WORD.matcher(new String(text.bytes(), ISO_8859_1))
            .results()
            .map(MatchResult::group)
            .distinct()
            .toList();
    if (words.isEmpty()) {
      throw new IllegalArgumentException(
          text.name() + " has no word of seven letters; use English prose");
    }
    return new Heat(
        "",
        new SplittableRandom(setup.seed())
            .ints(setup.patterns(WORDS), 0, words.size())
            .mapToObj(index -> words.get(index).getBytes(ISO_8859_1))
            .toList());
  }

  @Override
  public Paper paper() {
    return Paper.CHANDRASETA;
  }

  @Override
  public List<Race> races() {
    return List.of(worst, english);
  }

  @Override
  public String method() {
    return "The paper timed C++ with patterns of seven symbols, on 64 KB in which only the leftmost position"
        + " mismatches and on 710 KB of English. Here: ABBBBBB in 65,536 B's, and "
        + english.heats().get(0).patterns().size()
        + " seven-letter words of "
        + english.text()
        + ".";
  }

  @Override
  public List<Claim> claims() {
    Result bad = worst.results().get(0);
    Result usual = english.results().get(0);
    double saved = percent(usual, BOTH, COMPARISONS) / 100;
    return List.of(
        Claim.always(
            "worst case: horspool and quick-search compare about 7 times as much as boyer-moore",
            Stream.of(HORSPOOL, QUICK).map(id -> near(bad, id, COMPARISONS, 700, 0.1))),
        Claim.always(
            "worst case: bmhsp and bmhs0 compare as much as boyer-moore",
            Stream.of(ENDS, BOTH).map(id -> near(bad, id, COMPARISONS, 100, 0.1))),
        Claim.always("worst case: bmhst compares more than bmhsp", fewer(bad, ENDS, MIDDLE)),
        Claim.always(
            "English: horspool compares more than boyer-moore", fewer(usual, BM, HORSPOOL)),
        Claim.always(
            "English: horspool is faster than boyer-moore", Case.faster(usual, HORSPOOL, BM)),
        Claim.always(
            "English: quick-search takes at most 90% of boyer-moore's time",
            Case.atMost(0.9, QUICK, usual.time(QUICK), BM, usual.time(BM))),
        Claim.always("English: bmhsp compares less than quick-search", fewer(usual, ENDS, QUICK)),
        Claim.always("English: bmhsp is faster than quick-search", Case.faster(usual, ENDS, QUICK)),
        Claim.always("English: bmhst is faster still", Case.faster(usual, MIDDLE, ENDS)),
        Claim.always(
            "English: bmhs-random takes about 400% of boyer-moore's time",
            near(usual, RANDOM, SEARCH_NANOS, 400, 0.25)),
        Claim.always("English: bmhs0 compares less than quick-search", fewer(usual, BOTH, QUICK)),
        Claim.always(
            "English: bmhs0 compares nearly 20% less than boyer-moore, taken as 15% or more",
            Case.below(saved, 0.85, Case.share(BOTH, saved, BM))),
        Claim.always(
            "English: bmhs0 is the best overall, taken as the fastest",
            Case.fastest(usual, BOTH, FIELD)));
  }

  private static Case fewer(Result result, String name, String rival) {
    return Case.fewer(name, result.get(name, COMPARISONS), rival, result.get(rival, COMPARISONS));
  }

  private static Case near(
      Result result, String id, Measure measure, int printed, double tolerance) {
    return Case.near(id + "'s percentage", percent(result, id, measure), printed, tolerance);
  }

  private static double percent(Result result, String id, Measure measure) {
    return 100 * result.mean(id, measure) / result.mean(BM, measure);
  }

  @Override
  public List<Part> figures() {
    List<List<String>> rows =
        english.runners().stream()
            .map(
                id ->
                    List.of(
                        id,
                        cell(worst, id, COMPARISONS, WORST_COMPARISONS),
                        cell(worst, id, SEARCH_NANOS, Map.of()),
                        cell(english, id, COMPARISONS, ENGLISH_COMPARISONS),
                        cell(english, id, SEARCH_NANOS, ENGLISH_TIMES)))
            .toList();
    return List.of(
        Html.gallery(List.of(Chart.speed("Worst case", worst), Chart.speed("English", english))),
        new Grid(
            "Work and time",
            "as a percentage of boyer-moore's; measured (printed)",
            List.of(
                "algorithm",
                "worst case, comparisons",
                "worst case, time",
                "English, comparisons",
                "English, time"),
            rows));
  }

  private static String cell(Race race, String id, Measure measure, Map<String, Integer> printed) {
    Result result = race.results().get(0);
    if (result.find(id, measure).isEmpty()) {
      return "-";
    }
    return Numbers.brief(percent(result, id, measure))
        + (printed.containsKey(id) ? " (" + printed.get(id) + ")" : "");
  }
}
