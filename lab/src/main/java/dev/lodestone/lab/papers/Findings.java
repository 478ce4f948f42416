package dev.lodestone.lab.papers;

import static java.util.stream.Collectors.joining;

import dev.lodestone.lab.race.Machine;
import dev.lodestone.lab.race.Sample;
import dev.lodestone.lab.show.Grid;
import dev.lodestone.lab.show.Html;
import dev.lodestone.lab.show.Numbers;
import dev.lodestone.lab.show.Part;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The verdicts and the report of experiments that have run. */
public final class Findings {
  private record Judged(Experiment experiment, Paper paper, List<Claim> claims) {}

  private final Setup setup;
  private final List<Judged> papers;

  public Findings(Setup setup, List<Experiment> experiments) {
    this.setup = setup;
    papers =
        experiments.stream().map(each -> new Judged(each, each.paper(), each.claims())).toList();
  }

  /** Returns a row for each claim. */
  public Grid verdicts() {
    List<List<String>> rows = new ArrayList<>();
    for (Judged judged : papers) {
      for (Claim claim : judged.claims()) {
        rows.add(
            List.of(
                judged.paper().id(), claim.verdict().words, claim.statement(), claim.evidence()));
      }
    }
    return new Grid("", "", List.of("paper", "verdict", "claim", "evidence"), rows);
  }

  /** Returns the verdicts paper by paper, for a terminal. */
  public String summary() {
    StringBuilder text = new StringBuilder();
    for (Judged judged : papers) {
      text.append(text.isEmpty() ? "" : "\n").append(judged.paper().authors).append('\n');
      for (Claim claim : judged.claims()) {
        text.append(
            "  %-14s %s\n".formatted(claim.verdict().words, Grid.printable(claim.statement())));
        text.append("  %-14s   %s\n".formatted("", Grid.printable(claim.evidence())));
      }
    }
    return text.toString();
  }

  /** Returns the report as one page. */
  public String html() {
    List<Part> parts = new ArrayList<>();
    parts.add(
        Html.paragraph(
            "Each paper's experiments, run again in Java, with a verdict on each claim computed from this run"
                + (setup.quick()
                    ? ", which was a quick one: fewer and shorter texts, lengths and patterns"
                    : "")
                + ". Counts depend only on the algorithm and the text. Times depend on the compiler and the"
                + " processor too, so a claim about time that does not hold here may have held for its authors."));
    parts.add(
        () ->
            papers.stream()
                .map(Findings::card)
                .collect(joining("", "<nav class=\"cards\">", "</nav>\n")));
    papers.forEach(judged -> parts.add(section(judged)));
    parts.add(
        Html.section(
            "method", "Method", List.of(Html.paragraph(timing()), Html.paragraph(judging()))));
    return Html.page("String matching, put to the test", parts);
  }

  private static String card(Judged judged) {
    String tally =
        Arrays.stream(Claim.Verdict.values())
            .map(
                verdict ->
                    badge(
                        verdict,
                        ": "
                            + judged.claims().stream()
                                .filter(claim -> claim.verdict() == verdict)
                                .count()))
            .collect(joining());
    return "<a href=\"#"
        + judged.paper().id()
        + "\">"
        + Html.element("b", "", judged.paper().authors)
        + tally
        + "</a>";
  }

  private static String badge(Claim.Verdict verdict, String suffix) {
    return Html.element(
        "span", "verdict " + verdict.name(), verdict.sign + " " + verdict.words + suffix);
  }

  private static Part section(Judged judged) {
    List<Part> parts = new ArrayList<>();
    parts.add(() -> Html.element("cite", "", judged.paper().title));
    parts.add(Html.paragraph(judged.experiment().method()));
    parts.add(
        () ->
            judged.claims().stream()
                .map(
                    claim ->
                        "<li>"
                            + badge(claim.verdict(), "")
                            + Html.element("span", "", claim.statement())
                            + Html.element("small", "", claim.evidence())
                            + "</li>\n")
                .collect(joining("", "<ul class=\"claims\">", "</ul>\n")));
    parts.addAll(judged.experiment().figures());
    return Html.section(judged.paper().id(), judged.paper().authors, parts);
  }

  private String timing() {
    return Machine.describe()
        + "; seed "
        + setup.seed()
        + ", scale "
        + setup.scale()
        + ". Each runner has its own copy of the code, warmed up on slices of the text. All take each pattern in"
        + " turn, in shuffled order, and must find the same matches. A time is the best of "
        + setup.passes()
        + ", for a published algorithm each from a separate compilation, and leaves out preprocessing unless it says otherwise. The Lodestone engine is on the plots for scale"
        + " and takes no part in the verdicts.";
  }

  private static String judging() {
    return "A case is one text and pattern length. Where it compares two algorithms, it is level unless Student's"
        + " paired t-test over the patterns gives p < "
        + Sample.SIGNIFICANCE
        + " and, for times, the means differ by over "
        + Numbers.whole(100 * Sample.TIME_MARGIN)
        + "%. "
        + Claim.RULES
        + " Where a paper says “about”, “short” or “competitive”, the threshold is ours.";
  }
}
