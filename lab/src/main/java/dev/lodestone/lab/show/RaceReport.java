package dev.lodestone.lab.show;

import static java.util.stream.Collectors.joining;

import com.google.gson.JsonElement;
import dev.lodestone.lab.race.Machine;
import dev.lodestone.lab.race.Measure;
import dev.lodestone.lab.race.Plan;
import dev.lodestone.lab.race.Race;
import dev.lodestone.lab.race.Result;
import dev.lodestone.lab.race.Sample;
import dev.lodestone.lab.race.Text;
import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import org.apache.commons.csv.CSVFormat;
import org.jspecify.annotations.Nullable;

/** The heats of a race that have finished, in each format. */
public final class RaceReport {
  private record Document(
      String text,
      int symbols,
      int alphabetSize,
      int runs,
      long seed,
      String baseline,
      String machine,
      List<Standing> results,
      List<String> refusals) {}

  private final Plan plan;
  private final Race race;
  private final Text text;

  public RaceReport(Plan plan, Race race) {
    this.plan = plan;
    this.race = race;
    text = race.text();
  }

  /** Returns a line for each runner that sat out a heat. */
  public List<String> refusals() {
    return race.results().stream().flatMap(result -> refusals(result).stream()).toList();
  }

  private static List<String> refusals(Result result) {
    return result.refusals().entrySet().stream()
        .map(each -> each.getKey() + " did not run: " + each.getValue())
        .toList();
  }

  /** Returns a table for each heat, for a terminal. */
  public String table() {
    return Grid.printable(text.toString())
        + "\n"
        + race.results().stream()
            .map(this::grid)
            .map(
                grid ->
                    "\n" + Grid.printable(grid.title() + " " + grid.note()) + "\n" + grid.aligned())
            .collect(joining())
        + "\n"
        + method().replace(". ", ".\n")
        + "\n";
  }

  public String tsv() {
    return flat().tabbed();
  }

  public String csv() {
    Grid flat = flat();
    StringBuilder csv =
        new StringBuilder(CSVFormat.RFC4180.format(flat.columns().toArray()) + "\r\n");
    flat.rows().forEach(row -> csv.append(CSVFormat.RFC4180.format(row.toArray())).append("\r\n"));
    return csv.toString();
  }

  public String json() {
    Document document =
        new Document(
            text.name(),
            text.length(),
            text.alphabetSize(),
            plan.runs(),
            plan.seed(),
            plan.baseline(),
            Machine.describe(),
            standings(),
            refusals());
    return Json.GSON.toJson(document) + "\n";
  }

  /** Returns a whole page. */
  public String html() {
    return Html.page("A race on " + text.name(), parts());
  }

  /** Returns the plots and tables. There must be a finished heat. */
  public List<Part> parts() {
    List<Chart> charts = new ArrayList<>(List.of(Chart.speed("Search speed", race)));
    if (race.heats().size() > 1) {
      charts.add(
          Chart.of(
              "Comparisons",
              "per text symbol, lower is less work",
              race,
              Measure.COMPARISONS,
              count -> count / text.length()));
    }
    List<Part> parts =
        new ArrayList<>(List.of(Html.paragraph("Searching " + text + "."), Html.gallery(charts)));
    for (Result result : race.results()) {
      parts.add(grid(result));
      refusals(result).forEach(refusal -> parts.add(Html.paragraph(refusal + ".")));
    }
    parts.add(Html.paragraph(method()));
    return parts;
  }

  private String method() {
    return "Means ± standard deviations over "
        + plan.runs()
        + " runs after warm-up, each the best of "
        + race.passes()
        + " timings; all runners found the same matches. Speed-up and p (Student's paired t-test) are against "
        + plan.baseline()
        + "; level means p ≥ "
        + Sample.SIGNIFICANCE
        + " or within "
        + Numbers.whole(100 * Sample.TIME_MARGIN)
        + "%. The engine (lodestone) builds most of its tables during the search. "
        + Machine.describe()
        + ".";
  }

  private Grid grid(Result result) {
    List<Standing> standings = Standing.of(result, text, plan.baseline());
    boolean millis = standings.get(0).searchNanos() >= 1e5;
    double unit = millis ? 1e6 : 1e3;
    List<String> columns =
        List.of(
            "runner",
            "prepare µs",
            millis ? "search ms" : "search µs",
            "GB/s",
            "speed-up",
            "p",
            "verdict",
            "attempts",
            "comparisons",
            "shift",
            "table B");
    List<List<String>> rows =
        standings.stream()
            .map(
                each ->
                    List.of(
                        each.runner(),
                        Numbers.spread(each.prepareNanos() / 1e3, each.prepareDeviation() / 1e3),
                        Numbers.spread(each.searchNanos() / unit, each.searchDeviation() / unit),
                        Numbers.brief(each.gigabytesPerSecond()),
                        cell(each.speedUp(), value -> Numbers.brief(value) + "x"),
                        cell(each.pValue(), p -> p < 0.001 ? "<0.001" : Numbers.brief(p)),
                        each.versusBaseline(),
                        cell(each.attempts(), Numbers::whole),
                        cell(each.comparisons(), Numbers::whole),
                        cell(each.averageShift(), Numbers::brief),
                        cell(each.tableBytes(), Numbers::whole)))
            .toList();
    double matches = standings.get(0).matches();
    String note =
        result.heat().typed().isEmpty()
            ? "(patterns cut from the text; mean matches: " + Numbers.brief(matches) + ")"
            : "(matches: " + Numbers.whole(matches) + ")";
    return new Grid(result.heat().label(), note, columns, rows);
  }

  private static String cell(@Nullable Double value, DoubleFunction<String> format) {
    return value == null ? "-" : format.apply(value);
  }

  private List<Standing> standings() {
    return race.results().stream()
        .flatMap(result -> Standing.of(result, text, plan.baseline()).stream())
        .toList();
  }

  /** One row for each standing, with the fields of its JSON. */
  private Grid flat() {
    List<String> columns =
        Arrays.stream(Standing.class.getRecordComponents()).map(RecordComponent::getName).toList();
    List<List<String>> rows =
        standings().stream()
            .map(standing -> Json.GSON.toJsonTree(standing).getAsJsonObject())
            .map(fields -> columns.stream().map(column -> field(fields.get(column))).toList())
            .toList();
    return new Grid("", "", columns, rows);
  }

  private static String field(JsonElement value) {
    if (value.isJsonNull()) {
      return "";
    }
    if (value.getAsJsonPrimitive().isNumber()) {
      BigDecimal rounded = value.getAsBigDecimal().round(new MathContext(10)).stripTrailingZeros();
      return rounded.scale() < 0 ? rounded.toPlainString() : rounded.toString();
    }
    // A spreadsheet would run these as formulas.
    return value.getAsString().replaceFirst("^(?=\\s*[-=+@]|[\t\r])", "'");
  }
}
