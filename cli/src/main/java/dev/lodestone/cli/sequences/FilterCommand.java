package dev.lodestone.cli.sequences;

import dev.lodestone.cli.framework.Arguments;
import dev.lodestone.cli.framework.Console;
import dev.lodestone.cli.framework.Option;
import dev.lodestone.cli.framework.Progress;
import dev.lodestone.cli.framework.Usage;
import dev.lodestone.cli.framework.Usage.Example;
import dev.lodestone.cli.framework.UsageException;
import dev.lodestone.seq.io.output.Output;
import dev.lodestone.seq.io.source.Source;
import dev.lodestone.seq.report.FilterReport;
import dev.lodestone.seq.report.InterleavedFilter;
import dev.lodestone.seq.report.OutputSuffix;
import dev.lodestone.seq.report.PairFilter;
import dev.lodestone.seq.report.Report;
import dev.lodestone.seq.scan.SequenceFile;
import java.io.IOException;
import java.util.List;

/** {@code lodestone filter}. */
public final class FilterCommand extends SearchCommand {
  private static final Option INVERT =
      Option.flag('v', "invert-match", "keep the records without a hit");
  private static final Option PAIRED =
      Option.flag("paired", "keep mates together, from two files or one interleaved");
  private static final Option OUT_FILE_2 =
      Option.output('O', "out-file2", "as --paired, but write the second mates here");
  private static final Option NO_MATE_CHECK =
      Option.flag("no-mate-check", "pair reads by their order, whatever their names");
  private static final Option BY_SEQ =
      Option.flag('s', "by-seq", "changes nothing; accepted as seqkit has it").under(OTHERS);

  @Override
  public Usage usage() {
    return new Usage(
        "keep the records that have a hit",
        "[FILE...]",
        "Copies the records that have a hit, byte for byte; those of 2bit become FASTA. With --paired or -O it keeps a pair"
            + " when either mate has a hit. Mates come in two files, or alternate in one.\n\n"
            + INPUTS,
        options(INVERT, PAIRED, OUT_FILE_2, NO_MATE_CHECK, BY_SEQ),
        List.of(
            new Example(
                "reads with a primer", "lodestone filter -p GTGYCAGCMGCCGCGGTAA reads.fq.gz"),
            new Example(
                "pairs in which neither mate has an adapter",
                "lodestone filter -v -p AGATCGGAAGAGC R1.fq.gz R2.fq.gz -o 1.fq.gz -O 2.fq.gz")));
  }

  @Override
  void search(Arguments arguments, Console console) throws IOException, InterruptedException {
    if (arguments.has(PAIRED) || arguments.has(OUT_FILE_2)) {
      filterPairs(arguments, console);
      return;
    }
    if (arguments.has(NO_MATE_CHECK)) {
      throw new UsageException(NO_MATE_CHECK + " is for pairs; add --paired, or leave it out");
    }
    SearchRun search = new SearchRun(arguments, console);
    try (Output out = search.create(OUT_FILE)) {
      Report filter = new FilterReport(arguments.has(INVERT), FilterReport.MEMORY_LIMIT, out);
      search.run(new NameCheck(filter, arguments.value(OUT_FILE).orElse("-"), console), out);
    }
  }

  /** Checks the output's name against the first input. */
  private static final class NameCheck implements Report {
    private final Report filter;
    private final String output;
    private final Console console;
    private boolean checked;

    NameCheck(Report filter, String output, Console console) {
      this.filter = filter;
      this.output = output;
      this.console = console;
    }

    @Override
    public boolean add(SequenceFile file) throws IOException, InterruptedException {
      if (!checked) {
        checked = true;
        OutputSuffix.check(output, file, console);
      }
      return filter.add(file);
    }

    @Override
    public void finish() throws IOException {
      filter.finish();
    }
  }

  private static void filterPairs(Arguments arguments, Console console)
      throws IOException, InterruptedException {
    List<String> inputs = arguments.inputs();
    if (inputs.size() > 2) {
      throw new UsageException(
          "too many files of mates; name exactly two, or one in which the mates alternate");
    }
    boolean apart = arguments.has(OUT_FILE_2);
    if (apart
        && OutputNames.areSame(
            arguments.value(OUT_FILE).orElse("-"), arguments.required(OUT_FILE_2))) {
      throw new UsageException("-o and -O are the same; name two files, or use --paired alone");
    }
    SearchRun search = new SearchRun(arguments, console);
    try (Output firstOut = search.create(OUT_FILE);
        Output secondOut = apart ? search.create(OUT_FILE_2) : null;
        Source firstSource = search.open(inputs.get(0));
        Source secondSource = inputs.size() == 2 ? search.open(inputs.get(1)) : null) {
      SequenceFile first = search.sequences(firstSource);
      SequenceFile second = secondSource == null ? null : search.sequences(secondSource);
      OutputSuffix.check(arguments.value(OUT_FILE).orElse("-"), first, console);
      OutputSuffix.check(
          arguments.value(OUT_FILE_2).orElse("-"), second == null ? first : second, console);
      boolean invert = arguments.has(INVERT);
      boolean checkNames = !arguments.has(NO_MATE_CHECK);
      try (Progress ignored = search.progress(firstSource, first)) {
        if (second == null) {
          new InterleavedFilter(first, invert, checkNames, firstOut, secondOut).run(console);
        } else {
          new PairFilter(first, second, invert, checkNames, firstOut, secondOut).run();
        }
      }
      if (secondOut != null) {
        // A full disk should show before either file appears.
        firstOut.flush();
        secondOut.commit();
      }
      firstOut.commit();
    }
  }
}
