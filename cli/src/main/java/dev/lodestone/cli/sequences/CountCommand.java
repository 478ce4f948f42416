package dev.lodestone.cli.sequences;

import dev.lodestone.cli.framework.Arguments;
import dev.lodestone.cli.framework.Console;
import dev.lodestone.cli.framework.Option;
import dev.lodestone.cli.framework.Usage;
import dev.lodestone.cli.framework.Usage.Example;
import dev.lodestone.cli.framework.UsageException;
import dev.lodestone.seq.io.output.Output;
import dev.lodestone.seq.report.CountLayout;
import dev.lodestone.seq.report.CountReport;
import java.io.IOException;
import java.util.List;

/** {@code lodestone count}. */
public final class CountCommand extends SearchCommand {
  private static final String SCREENS = "Screens and barcodes";

  private static final Option PER_RECORD =
      Option.flag("per-record", "a row for each record and pattern that has hits");
  private static final Option BEST =
      Option.flag("best", "count a record only for its closest pattern").under(SCREENS);
  private static final Option PER_FILE =
      Option.flag("per-file", "a column of records for each file").under(SCREENS);
  private static final Option MAGECK =
      Option.flag("mageck", "as --per-file, with genes, for 'mageck test'").under(SCREENS);
  private static final Option SUMMARY =
      new Option(
          "",
          "summary",
          "FILE",
          "write what became of each file's records",
          List.of(),
          false,
          true,
          SCREENS);

  @Override
  public Usage usage() {
    return new Usage(
        "count the hits of each pattern",
        "[FILE...]",
        "Prints, for each pattern, how many rows locate would give and in how many records.\n\n"
            + INPUTS,
        options(PER_RECORD, BEST, PER_FILE, MAGECK, SUMMARY),
        List.of(
            new Example(
                "sites of three enzymes, each site once",
                "lodestone count -p GAATTC,GGATCC,AAGCTT --merge-palindromes examples/lambda.fa"),
            new Example("reads per guide", "lodestone count -f guides.csv reads.fq.gz"),
            new Example(
                "a screen's table for MAGeCK, with one mismatch allowed",
                "lodestone count -P -f guides.csv -m 1 --best --mageck day0.fq.gz day14.fq.gz"),
            new Example(
                "telomere repeats per contig",
                "lodestone count -p TTAGGG --per-record genome.fa")));
  }

  @Override
  void search(Arguments arguments, Console console) throws IOException, InterruptedException {
    CountLayout layout = layout(arguments);
    boolean summarises = arguments.has(SUMMARY);
    if (summarises) {
      checkSummary(arguments.required(SUMMARY), arguments.value(OUT_FILE).orElse("-"));
    }
    SearchRun search = new SearchRun(arguments, console);
    if (layout == CountLayout.MAGECK) {
      CountReport.checkForMageck(search.patterns(), console);
    }
    try (Output out = search.create(OUT_FILE);
        Output summary = summarises ? search.create(SUMMARY) : null) {
      CountReport report = new CountReport(search.patterns(), layout, arguments.has(BEST), out);
      search.refuseMissingInputs();
      CountInputs inputs = new CountInputs(arguments.inputs(), search, console, report);
      if (layout != CountLayout.PER_RECORD && inputs.gainFromSideBySide()) {
        inputs.countSideBySide();
      } else {
        inputs.countInOrder();
      }
      if (summary != null) {
        // First, so that it is there even if "head" cuts the table off.
        report.writeSummary(summary);
        summary.commit();
      }
      report.finish();
      out.commit();
    }
  }

  private static void checkSummary(String summary, String out) throws IOException {
    if (OutputNames.areSame(out, summary)) {
      throw new UsageException("-o and --summary are the same; name two files");
    }
    // Whoever takes the option for a flag would lose the file that follows it.
    if (summary.matches("(?i).*\\.(f[nas]?[aq]|fast[aq]|[bs]am)(\\.(b?gz|zst|xz|bz2))?")) {
      throw new UsageException(
          "--summary would write over the sequence file "
              + summary
              + "; give it a name, as in --summary summary.tsv");
    }
  }

  private static CountLayout layout(Arguments arguments) {
    boolean mageck = arguments.has(MAGECK);
    if (!mageck && !arguments.has(PER_FILE)) {
      return arguments.has(PER_RECORD) ? CountLayout.PER_RECORD : CountLayout.TOTALS;
    }
    if (arguments.has(PER_RECORD)) {
      throw new UsageException(
          PER_RECORD
              + " and "
              + (mageck ? MAGECK : PER_FILE)
              + " give different tables; choose one");
    }
    return mageck ? CountLayout.MAGECK : CountLayout.PER_FILE;
  }
}
