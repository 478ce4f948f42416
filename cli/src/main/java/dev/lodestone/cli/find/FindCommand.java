package dev.lodestone.cli.find;

import dev.lodestone.cli.framework.Arguments;
import dev.lodestone.cli.framework.Command;
import dev.lodestone.cli.framework.Console;
import dev.lodestone.cli.framework.Option;
import dev.lodestone.cli.framework.Usage;
import dev.lodestone.cli.framework.Usage.Example;
import dev.lodestone.seq.io.output.Output;
import dev.lodestone.seq.io.source.Source;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** {@code lodestone find}. */
public final class FindCommand implements Command {
  static final Option PATTERN =
      Option.value('p', "pattern", "TEXT", "what to find, commas and all; repeatable").repeatable();
  static final Option PATTERN_FILE =
      Option.value('f', "pattern-file", "FILE", "more patterns, one on each line that is not empty")
          .repeatable();
  static final Option HEX = Option.flag("hex", "patterns are hexadecimal, as in 'ff d8 ff'");
  static final Option IGNORE_CASE = Option.flag('i', "ignore-case", "ignore the case of A to Z");
  static final Option ALGORITHM =
      Option.value('a', "algorithm", "ID", "search with a published algorithm; same rows");
  private static final Option COUNT =
      Option.flag("count", "print file, pattern and hits instead, zeros included");
  private static final Option DECOMPRESS =
      Option.flag('z', "decompress", "search inside gzip, zstd, xz and bzip2 files");
  private static final Option THREADS =
      Option.value('j', "threads", "N", "threads to use (default: all cores)");
  private static final Option OUT_FILE =
      Option.output('o', "out-file", "write here, compressed if the suffix says so");

  @Override
  public Usage usage() {
    return new Usage(
        "find text or bytes in any file",
        "[FILE...]",
        """
        Prints a row for every occurrence, overlapping ones included: file, offset in bytes from 0,
        line from 1, and pattern. Without a file, or for -, it reads standard input.

        Files are taken byte for byte, so a pattern that a line end interrupts is not found. For
        FASTA and FASTQ use locate.""",
        List.of(
            PATTERN,
            PATTERN_FILE,
            HEX,
            IGNORE_CASE,
            COUNT,
            DECOMPRESS,
            ALGORITHM,
            THREADS,
            OUT_FILE),
        List.of(
            new Example("where a word stands", "lodestone find -p phage examples/lambda.fa"),
            new Example("how often, in any case", "lodestone find --count -i -p error *.log"),
            new Example("JPEG images in a disk image", "lodestone find --hex -p ffd8ff disk.img")));
  }

  @Override
  public void run(Arguments arguments, Console console) throws IOException, InterruptedException {
    int threads = arguments.integer(THREADS, 1, 4096, Runtime.getRuntime().availableProcessors());
    boolean decompress = arguments.has(DECOMPRESS);
    BytePatterns query = BytePatterns.of(arguments, console);
    List<String> read = new ArrayList<>(arguments.inputs());
    read.addAll(arguments.values(PATTERN_FILE));
    try (Output out = console.create(arguments.value(OUT_FILE).orElse("-"), read)) {
      FindTable table = new FindTable(out, query.names(), arguments.has(COUNT));
      for (String input : arguments.inputs()) {
        try (Source source = Source.ofBytes(console.openRaw(input), decompress, threads, console)) {
          if (source.isCompressed() && !decompress && !arguments.has(HEX)) {
            console.warn(source.name() + ": is compressed; add -z to search inside it");
          }
          table.begin(source.name());
          FindTask.run(source, query.searcher(), table, threads, console);
          table.end();
        }
      }
      out.commit();
    }
  }
}
