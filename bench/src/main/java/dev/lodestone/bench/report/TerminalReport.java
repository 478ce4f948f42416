package dev.lodestone.bench.report;

import dev.lodestone.bench.report.SpeedTarget.Verdict;
import dev.lodestone.bench.results.BenchResults;
import dev.lodestone.bench.results.BenchSection;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a run prints. Targets are for contributors, so they appear here and on no page. */
public record TerminalReport(BenchResults results) {
  /** Returns the section's tables, and how its targets stand. */
  public String of(BenchSection section) {
    MarkdownTable targets = new MarkdownTable("target", "wanted", "result", "measured");
    for (SpeedTarget target : SectionTargets.of(section, results)) {
      targets.row(target.what(), target.wanted(), target.verdict(), target.measured());
    }
    return Stream.concat(SectionTables.of(section, results).stream(), Stream.of(targets))
        .map(MarkdownTable::aligned)
        .filter(text -> !text.isEmpty())
        .collect(Collectors.joining("\n\n", "\n", "\n"));
  }

  /** Returns a line that says how the targets of all sections stand. */
  public String score() {
    List<Verdict> verdicts =
        Arrays.stream(BenchSection.values())
            .flatMap(section -> SectionTargets.of(section, results).stream())
            .map(SpeedTarget::verdict)
            .toList();
    return String.format(
        Locale.ROOT,
        "%d of %d targets met, %d missed, %d not run",
        Collections.frequency(verdicts, Verdict.MET),
        verdicts.size(),
        Collections.frequency(verdicts, Verdict.MISSED),
        Collections.frequency(verdicts, Verdict.NOT_RUN));
  }
}
