package dev.lodestone.bench.report;

import dev.lodestone.bench.results.BenchResults;
import dev.lodestone.bench.results.BenchSection;
import java.util.List;

/** The tables that show each section, on the page and on the terminal. */
final class SectionTables {
  private SectionTables() {}

  static List<MarkdownTable> of(BenchSection section, BenchResults results) {
    AlternatingTables alternating = new AlternatingTables(results, results.setups(section));
    JmhTables jmh = new JmhTables(results);
    return switch (section) {
      case FRESH -> alternating.fresh();
      case STRINGS -> alternating.strings();
      case PROSE -> alternating.prose();
      case SETS -> alternating.sets();
      case LINES -> alternating.lines();
      case INPUTS -> alternating.inputs();
      case TEXT -> alternating.text();
      case NEEDLE -> jmh.grid();
      case SIZES -> List.of(jmh.sizes());
      case HOSTILE -> List.of(jmh.hostile());
      case TRIES -> List.of(jmh.tries(), jmh.million());
      case COMPILE -> List.of(jmh.compile());
      case CLASSIC -> List.of(jmh.classic());
      case COMMAND, RELEASE, EDITS, MOTIFS, AMPLICON, FORMATS ->
          List.of(new CommandTable(results).table(section));
    };
  }
}
