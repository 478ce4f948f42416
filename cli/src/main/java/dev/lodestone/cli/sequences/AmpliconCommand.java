package dev.lodestone.cli.sequences;

import static dev.lodestone.cli.sequences.LocateCommand.BED;
import static dev.lodestone.cli.sequences.LocateCommand.MAX_HITS;
import static dev.lodestone.cli.sequences.LocateCommand.WITH_FILE;

import dev.lodestone.cli.framework.Arguments;
import dev.lodestone.cli.framework.Console;
import dev.lodestone.cli.framework.Option;
import dev.lodestone.cli.framework.Usage;
import dev.lodestone.cli.framework.Usage.Example;
import dev.lodestone.seq.io.output.Output;
import dev.lodestone.seq.report.CoverageReport;
import dev.lodestone.seq.report.LocateReport;
import dev.lodestone.seq.report.RowLayout;
import dev.lodestone.seq.search.SearchOption;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** {@code lodestone amplicon}. */
public final class AmpliconCommand extends SearchCommand {
  private static final Option FASTA = Option.flag("fasta", "write the products as FASTA");
  private static final Option HIDE_PRODUCT =
      Option.flag('M', "hide-matched", "leave out the column product");
  private static final Option COUNT =
      Option.flag("count", "for each pair, count its products and the records that give one");

  @Override
  public Usage usage() {
    return new Usage(
        "list what pairs of primers amplify",
        "[FILE...]",
        "Prints one row for each product: a site of the forward primer and, further along the same"
            + " strand, the reverse complement of a site of the reverse primer. Every such pair"
            + " within the limits on length is a row. Primers may hold IUPAC codes, and errors are"
            + " allowed for each primer.\n\n"
            + "A list of pairs is a table of name, forward and reverse, or has names that end in _F"
            + " and _R, or _LEFT and _RIGHT. The inputs are those of locate.",
        options(
            searchOptions(),
            flagOf(SearchOption.TRIM_PRIMERS),
            FASTA,
            BED,
            COUNT,
            HIDE_PRODUCT,
            WITH_FILE,
            MAX_HITS),
        List.of(
            new Example(
                "the V4 region of 16S genes",
                "lodestone amplicon -F GTGYCAGCMGCCGCGGTAA -R GGACTACNVGGGTWTCTAAT genome.fa"),
            new Example(
                "what else a panel could amplify",
                "lodestone amplicon -f primers.tsv -m 3 --exact-end 3 -M genome.fa"),
            new Example(
                "how much of a database each pair covers",
                "lodestone amplicon -f primers.tsv -m 1 --count database.fa.gz")));
  }

  private static List<Option> searchOptions() {
    List<Option> options = new ArrayList<>();
    options.add(flagOf(SearchOption.FORWARD));
    options.add(flagOf(SearchOption.REVERSE));
    options.add(flagOf(SearchOption.PATTERN_FILE).describedAs("a list of pairs"));
    options.add(flagOf(SearchOption.MIN_LENGTH));
    options.add(
        flagOf(SearchOption.MAX_LENGTH)
            .describedAs("the longest; 4,000 by default")
            .under(Option.MAIN));
    for (SearchOption option : SearchOption.values()) {
      switch (option) {
        case PATTERN, PATTERN_FILE, MAX_LENGTH, PAM, PAM_5, CIGAR, USE_REGEXP, IL -> {}
        // Here -R is the reverse primer.
        case REGION -> options.add(flagOf(option).withoutLetter());
        case EXACT_END -> options.add(flagOf(option).under(Option.MAIN));
        default -> {
          if (!option.isForProducts()) {
            options.add(flagOf(option));
          }
        }
      }
    }
    return options;
  }

  @Override
  void search(Arguments arguments, Console console) throws IOException, InterruptedException {
    arguments.refuseWith(COUNT, FASTA, BED, WITH_FILE, MAX_HITS);
    arguments.refuseWith(FASTA, BED, HIDE_PRODUCT, WITH_FILE);
    arguments.refuseWith(BED, WITH_FILE);
    RowLayout.Style style = arguments.has(BED) ? RowLayout.Style.BED : RowLayout.Style.PRODUCTS;
    RowLayout layout =
        new RowLayout(
            arguments.has(FASTA) ? RowLayout.Style.FASTA : style,
            arguments.has(HIDE_PRODUCT),
            List.of(),
            0,
            arguments.has(WITH_FILE));
    long maxHits = arguments.number(MAX_HITS, 1, Long.MAX_VALUE, Long.MAX_VALUE);
    SearchRun search = new SearchRun(arguments, console, true);
    OutputNames.warnIfNamedFor(BED, arguments, console, ".bed");
    OutputNames.warnIfNamedFor(FASTA, arguments, console, ".fa", ".fasta", ".fna");
    try (Output out = search.create(OUT_FILE)) {
      search.run(
          arguments.has(COUNT)
              ? new CoverageReport(search.patterns(), out)
              : new LocateReport(search.patterns(), layout, maxHits, out),
          out);
    }
  }
}
