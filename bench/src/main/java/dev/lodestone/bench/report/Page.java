package dev.lodestone.bench.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lodestone.bench.report.Target.Verdict;
import dev.lodestone.bench.results.Results;
import dev.lodestone.bench.results.Run;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Fills in the template, performance.md among this package's resources. */
public final class Page {
  private static final Pattern SLOT = Pattern.compile("\\{\\{(\\w+)}}");

  private final Results results;
  private final List<Target> targets;
  private final CommandTable commands;

  Page(Results results) {
    this.results = results;
    this.targets = LibraryTargets.of(results);
    this.commands = new CommandTable(results);
  }

  /** Writes the page and its plots, and returns a line that says how the targets stand. */
  public static String write(Results results, Path docs) throws IOException {
    Path images = Files.createDirectories(docs.resolve("images"));
    Files.writeString(images.resolve("speed.svg"), Plots.speed(results));
    Files.writeString(images.resolve("lengths.svg"), Plots.lengths(results));
    Page page = new Page(results);
    return Files.writeString(docs.resolve("performance.md"), page.markdown()) + ": " + page.score();
  }

  String markdown() throws IOException {
    LibraryTables tables = new LibraryTables(results);
    Map<String, Object> slots =
        Map.ofEntries(
            Map.entry("score", score()),
            Map.entry("conditions", conditions()),
            Map.entry("targets", targetTable()),
            Map.entry("commands", commands),
            Map.entry("grid", tables.grid()),
            Map.entry("jvms", tables.jvms()),
            Map.entry("sizes", tables.sizes()),
            Map.entry("inputs", tables.inputs()),
            Map.entry("wide", tables.wideStrings()),
            Map.entry("short", tables.shortHaystacks()),
            Map.entry("hostile", tables.hostile()),
            Map.entry("sets", tables.sets()),
            Map.entry("compile", tables.compile()));
    try (InputStream template =
        Objects.requireNonNull(Page.class.getResourceAsStream("performance.md"))) {
      return SLOT.matcher(new String(template.readAllBytes(), UTF_8))
          .replaceAll(
              slot ->
                  Matcher.quoteReplacement(
                      Objects.requireNonNull(slots.get(slot.group(1))).toString()));
    }
  }

  String score() {
    List<Verdict> verdicts =
        Stream.concat(targets.stream(), commands.targets().stream()).map(Target::verdict).toList();
    int notRun = Collections.frequency(verdicts, Verdict.NOT_RUN);
    return String.format(
        Locale.ROOT,
        "%d of %d targets met, %d missed%s.",
        Collections.frequency(verdicts, Verdict.MET),
        verdicts.size(),
        Collections.frequency(verdicts, Verdict.MISSED),
        notRun > 0 ? ", " + notRun + " not run" : "");
  }

  private Table targetTable() {
    Table table = new Table("what", "target", "measured", "result");
    targets.forEach(
        target -> table.row(target.what(), target.wanted(), target.measured(), target.verdict()));
    return table;
  }

  private String conditions() {
    List<Run> runs = results.runs();
    if (runs.isEmpty()) {
      return "No section has been run yet.";
    }
    return String.format(
        Locale.ROOT,
        "Measured on %s, at %s effort, in %d minutes: %s.\nSoftware: %s. The Java peers' versions are in bench/pom.xml.",
        distinct(runs.stream().map(Run::date), " and "),
        distinct(runs.stream().map(Run::effort), " and "),
        Math.round(runs.stream().mapToLong(Run::seconds).sum() / 60.0),
        distinct(runs.stream().map(Run::machine), " and "),
        distinct(runs.stream().flatMap(run -> run.software().stream()), ", "));
  }

  private static String distinct(Stream<String> values, String separator) {
    return values
        .distinct()
        .sorted(String.CASE_INSENSITIVE_ORDER)
        .collect(Collectors.joining(separator));
  }
}
