package dev.lodestone.bench.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lodestone.bench.results.BenchResults;
import dev.lodestone.bench.results.BenchSection;
import dev.lodestone.bench.results.SectionRun;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Fills in the pages' templates, which are this package's resources. */
public final class PerformancePages {
  static final String SUMMARY = "performance.md";
  static final String TABLES = "performance-tables.md";

  /** A slot is a section's name, or one of the few others in {@link #fill}. */
  private static final Pattern SLOT = Pattern.compile("\\{\\{(\\w+)}}");

  private final BenchResults results;

  PerformancePages(BenchResults results) {
    this.results = results;
  }

  /** Writes the pages and their plots, and returns the first page. */
  public static Path write(BenchResults results, Path docs) throws IOException {
    Path images = Files.createDirectories(docs.resolve("images"));
    Files.writeString(images.resolve("speed.svg"), Plots.speed(results));
    Files.writeString(images.resolve("lengths.svg"), Plots.lengths(results));
    PerformancePages pages = new PerformancePages(results);
    Files.writeString(docs.resolve(TABLES), pages.markdown(TABLES));
    return Files.writeString(docs.resolve(SUMMARY), pages.markdown(SUMMARY));
  }

  String markdown(String page) throws IOException {
    try (InputStream template =
        Objects.requireNonNull(PerformancePages.class.getResourceAsStream(page))) {
      return SLOT.matcher(new String(template.readAllBytes(), UTF_8))
          .replaceAll(slot -> Matcher.quoteReplacement(fill(slot.group(1))));
    }
  }

  private String fill(String slot) {
    return switch (slot) {
      case "summary" -> SummaryTable.of(results).toString();
      case "commandSummary" -> new CommandTable(results).summary().toString();
      case "machine" -> distinct(SectionRun::machine);
      case "runs" -> runs().toString();
      default -> tables(BenchSection.valueOf(slot.toUpperCase(Locale.ROOT)));
    };
  }

  private String tables(BenchSection section) {
    if (results.run(section).isEmpty()) {
      return "Not measured. `bench/run " + section.id() + "` fills this in.";
    }
    return SectionTables.of(section, results).stream()
        .map(MarkdownTable::toString)
        .collect(Collectors.joining("\n\n"));
  }

  private MarkdownTable runs() {
    MarkdownTable table = new MarkdownTable("section", "date", "effort", "took, s", "software");
    for (BenchSection section : BenchSection.values()) {
      String name = "`" + section.id() + "`";
      results
          .run(section)
          .ifPresentOrElse(
              run ->
                  table.row(
                      name,
                      run.date(),
                      run.effort(),
                      run.seconds(),
                      String.join(", ", run.software())),
              () -> table.row(name, "not measured", "", "", ""));
    }
    return table;
  }

  private String distinct(Function<SectionRun, String> fact) {
    List<String> facts =
        Arrays.stream(BenchSection.values())
            .flatMap(section -> results.run(section).stream())
            .map(fact)
            .distinct()
            .toList();
    return facts.isEmpty() ? Figures.NONE : String.join(" and ", facts);
  }
}
