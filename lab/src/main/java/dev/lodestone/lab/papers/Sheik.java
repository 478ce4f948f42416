package dev.lodestone.lab.papers;

import static dev.lodestone.lab.race.Measure.ATTEMPTS;
import static dev.lodestone.lab.race.Measure.COMPARISONS;

import dev.lodestone.lab.race.Race;
import dev.lodestone.lab.race.Result;
import dev.lodestone.lab.race.Text;
import dev.lodestone.lab.show.Chart;
import dev.lodestone.lab.show.Html;
import dev.lodestone.lab.show.Part;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** SSABS against four others, on DNA and on protein. */
final class Sheik implements Experiment {
  static final int DNA_SYMBOLS = 826_310_000;
  private static final int PROTEIN_SYMBOLS = 191_240_000;
  private static final int PATTERNS = 50;
  private static final String SSABS = "ssabs";
  private static final String QUICK = "quick-search";

  /** The paper's frequencies, in thousandths. */
  private static final String BASES = "AT".repeat(283) + "CG".repeat(217);

  // Mean times in hundredths of a second.
  private static final Printed DNA =
      new Printed(
          """
          m               4    6    8   10   12   14   16   18   20
          quick-search 1972 1796 1732 1774 1817 1656 1806 1783 1670
          horspool     1259 1140 1109 1092 1125 1129 1126 1140 1098
          raita        1143 1009  980  985  991  953  984  971  967
          boyer-moore  1195 1065 1016 1038 1001  967 1001  960  930
          ssabs         999  950  918  939  934  899  954  929  900
          """);
  private static final Printed PROTEIN =
      new Printed(
          """
          m              2   4   6   8  10  12  14  16  18  20
          quick-search 384 293 255 233 220 211 204 199 194 190
          horspool     214 175 166 157 154 151 150 149 147 147
          raita        207 174 165 159 156 153 151 151 151 148
          boyer-moore  238 189 175 166 163 157 154 153 152 151
          ssabs        170 158 154 150 148 147 147 146 145 144
          """);

  private static final List<String> FIELD = DNA.algorithms();

  private final Race dna;
  private final Race protein;

  Sheik(Setup setup) {
    int size = setup.size(500_000, DNA_SYMBOLS);
    dna = race(setup, DNA, setup.text(Setup.Kind.DNA, "generated DNA", BASES, size));
    size = setup.size(1_000_000, PROTEIN_SYMBOLS);
    protein =
        race(
            setup,
            PROTEIN,
            setup.text(Setup.Kind.PROTEIN, "generated protein", "ACDEFGHIKLMNPQRSTVWY", size));
  }

  private static Race race(Setup setup, Printed printed, Text text) {
    List<Integer> lengths =
        printed.lengths().stream().filter(m -> !setup.quick() || m % 4 == 0).toList();
    return setup.race(text, FIELD, setup.drawn(lengths, text, PATTERNS), true);
  }

  @Override
  public Paper paper() {
    return Paper.SHEIK;
  }

  @Override
  public List<Race> races() {
    return List.of(dna, protein);
  }

  @Override
  public String method() {
    return "The paper timed unoptimised C on 826 MB of DNA and 191 MB of protein, with 50 random patterns of each"
        + " length. Here: "
        + dna.text()
        + " and "
        + protein.text()
        + ", with "
        + dna.heats().get(0).patterns().size()
        + " random patterns of each length, drawn with the text's letter frequencies.";
  }

  @Override
  public List<Claim> claims() {
    return List.of(
        Claim.always("ssabs is the fastest of the five at every length on DNA", fastest(dna)),
        Claim.always(
            "ssabs is the fastest of the five at every length on protein", fastest(protein)),
        Claim.mostly(
            "ssabs's times spread less than the others' on average", onBoth(Sheik::spread)),
        Claim.always(
            "ssabs makes as many attempts as quick-search, so only the order of tests separates them",
            onBoth(result -> Case.same(result.get(SSABS, ATTEMPTS), result.get(QUICK, ATTEMPTS)))),
        Claim.mostly(
            "that order saves comparisons",
            onBoth(
                result ->
                    Case.fewer(
                        SSABS,
                        result.get(SSABS, COMPARISONS),
                        QUICK,
                        result.get(QUICK, COMPARISONS)))));
  }

  private static Stream<Case> fastest(Race race) {
    return race.results().stream().map(result -> Case.fastest(result, SSABS, FIELD).at(result));
  }

  private static Case spread(Result result) {
    double others =
        FIELD.stream()
            .filter(id -> !id.equals(SSABS))
            .mapToDouble(id -> result.time(id).deviation())
            .average()
            .orElseThrow();
    double own = result.time(SSABS).deviation();
    return Case.below(own, others, Case.share("its deviation", own / others, "theirs"));
  }

  private Stream<Case> onBoth(Function<Result, Case> test) {
    return Stream.concat(
        dna.results().stream()
            .map(result -> test.apply(result).at("DNA, " + result.heat().label())),
        protein.results().stream()
            .map(result -> test.apply(result).at("protein, " + result.heat().label())));
  }

  @Override
  public List<Part> figures() {
    return List.of(
        Html.gallery(List.of(Chart.speed("DNA", dna), Chart.speed("Protein", protein))),
        times("Time on DNA", dna, DNA),
        times("Time on protein", protein, PROTEIN));
  }

  private static Part times(String title, Race race, Printed printed) {
    return printed.beside(
        title,
        "as a percentage of ssabs's",
        race.lengths(),
        (id, m) -> 100 * race.result(m).time(id).mean() / race.result(m).time(SSABS).mean(),
        printed.percentOf(SSABS));
  }
}
