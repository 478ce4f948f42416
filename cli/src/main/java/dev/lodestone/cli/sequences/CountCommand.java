package dev.lodestone.cli.sequences;

import dev.lodestone.cli.framework.Arguments;
import dev.lodestone.cli.framework.Console;
import dev.lodestone.cli.framework.Option;
import dev.lodestone.cli.framework.Usage;
import dev.lodestone.cli.framework.Usage.Example;
import dev.lodestone.seq.io.output.Output;
import dev.lodestone.seq.report.CountReport;
import java.io.IOException;
import java.util.List;

/** {@code lodestone count}. */
public final class CountCommand extends SearchCommand {
  private static final Option PER_RECORD =
      Option.flag("per-record", "a row for each record and pattern that has hits");

  @Override
  public Usage usage() {
    return new Usage(
        "count the hits of each pattern",
        "[FILE...]",
        "Prints, for each pattern, how many rows locate would give and in how many records.\n\n"
            + INPUTS,
        options(PER_RECORD),
        List.of(
            new Example(
                "sites of three enzymes, each site once",
                "lodestone count -p GAATTC,GGATCC,AAGCTT --merge-palindromes examples/lambda.fa"),
            new Example("reads per guide", "lodestone count -f guides.csv reads.fq.gz"),
            new Example(
                "telomere repeats per contig",
                "lodestone count -p TTAGGG --per-record genome.fa")));
  }

  @Override
  void search(Arguments arguments, Console console) throws IOException, InterruptedException {
    SearchRun search = new SearchRun(arguments, console);
    try (Output out = search.create(OUT_FILE)) {
      search.run(new CountReport(search.patterns(), arguments.has(PER_RECORD), out), out);
    }
  }
}
