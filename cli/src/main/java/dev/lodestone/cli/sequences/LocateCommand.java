package dev.lodestone.cli.sequences;

import dev.lodestone.cli.framework.Arguments;
import dev.lodestone.cli.framework.Console;
import dev.lodestone.cli.framework.Option;
import dev.lodestone.cli.framework.Usage;
import dev.lodestone.cli.framework.Usage.Example;
import dev.lodestone.seq.io.output.Output;
import dev.lodestone.seq.report.LocateReport;
import dev.lodestone.seq.report.RowLayout;
import dev.lodestone.seq.search.OptionMixes;
import dev.lodestone.seq.search.SearchOption;
import java.io.IOException;
import java.util.List;

/** {@code lodestone locate}. */
public final class LocateCommand extends SearchCommand {
  static final Option BED = Option.flag("bed", "write BED6");
  private static final Option GTF = Option.flag("gtf", "write GTF");
  private static final Option HIDE_MATCHED =
      Option.flag('M', "hide-matched", "leave out the column matched");
  private static final Option CIGAR = flagOf(SearchOption.CIGAR);
  private static final Option FLANK =
      Option.value("flank", "N", "add the columns left and right, of N residues");
  static final Option WITH_FILE = Option.flag("with-file", "add the column file");
  static final Option MAX_HITS = Option.value("max-hits", "N", "stop after N hits");

  @Override
  public Usage usage() {
    return new Usage(
        "list where patterns occur in sequences",
        "[FILE...]",
        "Prints one row for each hit. Positions count from 1, inclusive, on the plus strand.\n\n"
            + INPUTS,
        options(BED, GTF, HIDE_MATCHED, CIGAR, FLANK, WITH_FILE, MAX_HITS),
        List.of(
            new Example("EcoRI sites", "lodestone locate -p GAATTC examples/lambda.fa"),
            new Example(
                "a degenerate primer, with up to two mismatches",
                "lodestone locate -p GTGYCAGCMGCCGCGGTAA -m 2 genome.fa.gz"),
            new Example(
                "a list of guides, as BED",
                "lodestone locate -f guides.csv --bed -o guides.bed genome.fa"),
            new Example(
                "N-glycosylation sites", "lodestone locate -p 'N-{P}-[ST]-{P}' proteins.fa")));
  }

  @Override
  void search(Arguments arguments, Console console) throws IOException, InterruptedException {
    RowLayout layout =
        new RowLayout(
            style(arguments),
            arguments.has(HIDE_MATCHED),
            OptionMixes.alignmentColumns(
                arguments.has(flagOf(SearchOption.MAX_MISMATCH)),
                arguments.has(flagOf(SearchOption.MAX_EDITS)),
                arguments.has(CIGAR)),
            arguments.integer(FLANK, 0, RowLayout.MAX_FLANK, 0),
            arguments.has(WITH_FILE));
    long maxHits = arguments.number(MAX_HITS, 1, Long.MAX_VALUE, Long.MAX_VALUE);
    SearchRun search = new SearchRun(arguments, console);
    OutputNames.warnIfNamedFor(BED, arguments, console, ".bed");
    OutputNames.warnIfNamedFor(GTF, arguments, console, ".gtf");
    try (Output out = search.create(OUT_FILE)) {
      search.run(new LocateReport(search.patterns(), layout, maxHits, out), out);
    }
  }

  private static RowLayout.Style style(Arguments arguments) {
    if (!arguments.has(BED) && !arguments.has(GTF)) {
      return RowLayout.Style.TABLE;
    }
    arguments.refuseWith(BED, GTF, CIGAR, FLANK, WITH_FILE);
    arguments.refuseWith(GTF, CIGAR, FLANK, WITH_FILE);
    return arguments.has(BED) ? RowLayout.Style.BED : RowLayout.Style.GTF;
  }
}
