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
import dev.lodestone.seq.report.Filter;
import dev.lodestone.seq.report.PairFilter;
import dev.lodestone.seq.scan.SequenceFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** {@code lodestone filter}. */
public final class FilterCommand extends SearchCommand {
  private static final Option INVERT =
      Option.flag('v', "invert-match", "keep the records without a hit");
  private static final Option PAIRED =
      Option.flag("paired", "the two files hold mates; pairs are written interleaved");
  private static final Option OUT_FILE_2 =
      Option.value('O', "out-file2", "FILE", "as --paired, but write the second mates here");

  @Override
  public Usage usage() {
    return new Usage(
        "keep the records that have a hit",
        "[FILE...]",
        "Copies the records that have a hit, byte for byte. Given two files of mates, with --paired"
            + " or -O, it keeps a pair when either mate has a hit.\n\n"
            + INPUTS,
        options(INVERT, PAIRED, OUT_FILE_2),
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
    Search search = new Search(arguments, console);
    try (Output out = search.create(OUT_FILE)) {
      search.run(new Filter(arguments.has(INVERT), Filter.MEMORY_LIMIT, out), out);
    }
  }

  private static void filterPairs(Arguments arguments, Console console)
      throws IOException, InterruptedException {
    List<String> inputs = arguments.inputs();
    if (inputs.size() != 2) {
      throw new UsageException("mates come in two files; name exactly two, as in R1.fq R2.fq");
    }
    boolean apart = arguments.has(OUT_FILE_2);
    if (apart && isSame(arguments.value(OUT_FILE).orElse("-"), arguments.required(OUT_FILE_2))) {
      throw new UsageException("-o and -O are the same; name two files, or use --paired alone");
    }
    Search search = new Search(arguments, console);
    try (Output firstOut = search.create(OUT_FILE);
        Output secondOut = apart ? search.create(OUT_FILE_2) : null;
        Source firstSource = search.open(inputs.get(0));
        Source secondSource = search.open(inputs.get(1))) {
      SequenceFile first = search.sequences(firstSource);
      SequenceFile second = search.sequences(secondSource);
      try (Progress ignored = search.progress(firstSource, first)) {
        new PairFilter(first, second, arguments.has(INVERT), firstOut, secondOut).run();
      }
      if (secondOut != null) {
        // A full disk should show before either file appears.
        firstOut.flush();
        secondOut.commit();
      }
      firstOut.commit();
    }
  }

  private static boolean isSame(String one, String other) throws IOException {
    if (one.equals("-") || other.equals("-")) {
      return one.equals(other);
    }
    Path first = resolved(one);
    return first.equals(resolved(other)) && (!Files.exists(first) || Files.isRegularFile(first));
  }

  /** The path with links followed, as far as it exists. */
  private static Path resolved(String name) throws IOException {
    Path path = Path.of(name).toAbsolutePath();
    if (Files.isRegularFile(path)) {
      return path.toRealPath();
    }
    Path folder = path.getParent();
    return folder != null && Files.exists(folder)
        ? folder.toRealPath().resolve(path.getFileName())
        : path;
  }
}
