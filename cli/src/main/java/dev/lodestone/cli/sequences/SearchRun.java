package dev.lodestone.cli.sequences;

import dev.lodestone.Searcher;
import dev.lodestone.classic.Algorithm;
import dev.lodestone.cli.framework.Arguments;
import dev.lodestone.cli.framework.Console;
import dev.lodestone.cli.framework.Option;
import dev.lodestone.cli.framework.Progress;
import dev.lodestone.cli.framework.UsageException;
import dev.lodestone.seq.SequenceSearch;
import dev.lodestone.seq.io.output.Output;
import dev.lodestone.seq.io.source.Source;
import dev.lodestone.seq.pattern.PatternSet;
import dev.lodestone.seq.report.Report;
import dev.lodestone.seq.scan.SequenceFile;
import dev.lodestone.seq.search.BuilderAccess;
import dev.lodestone.seq.search.PreparedSearch;
import dev.lodestone.seq.search.SearchOption;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;

/** One run of a {@link SearchCommand}: its patterns, inputs and outputs. */
final class SearchRun {
  private final Arguments arguments;
  private final Console console;
  private final int threads;
  private final List<String> everythingRead = new ArrayList<>();
  private final PreparedSearch search;

  SearchRun(Arguments arguments, Console console) throws IOException {
    this(arguments, console, false);
  }

  /** With {@code products}, the patterns are primer pairs. */
  SearchRun(Arguments arguments, Console console, boolean products) throws IOException {
    this.arguments = arguments;
    this.console = console;
    int cores = Runtime.getRuntime().availableProcessors();
    threads = arguments.integer(SearchCommand.THREADS, 1, 4096, cores);
    SequenceSearch.Builder builder =
        builder(arguments, console).threads(threads).amplicon(products);
    everythingRead.addAll(arguments.inputs());
    everythingRead.addAll(arguments.values(SearchCommand.flagOf(SearchOption.PATTERN_FILE)));
    if (Collections.frequency(everythingRead, "-") > 1) {
      throw new UsageException(
          "standard input can be read only once; name a file for the patterns or the sequences");
    }
    search = BuilderAccess.prepare(builder, console);
  }

  private static SequenceSearch.Builder builder(Arguments arguments, Console console) {
    SequenceSearch.Builder builder = SequenceSearch.builder();
    for (SearchOption option : SearchOption.values()) {
      Option flag = SearchCommand.flagOf(option);
      if (option.isFlag() && arguments.has(flag)) {
        option.apply(builder, "true");
      }
      for (String value : arguments.values(flag)) {
        if (option == SearchOption.PATTERN_FILE && value.equals("-")) {
          builder.patternFile("stdin", console.in());
        } else {
          option.apply(builder, value);
        }
      }
    }
    return arguments.has(SearchCommand.ALGORITHM)
        ? builder.algorithm(algorithm(arguments))
        : builder;
  }

  private static Function<byte[], Searcher> algorithm(Arguments arguments) {
    try {
      return Algorithm.byId(arguments.required(SearchCommand.ALGORITHM))::compile;
    } catch (IllegalArgumentException unknown) {
      throw new UsageException(String.valueOf(unknown.getMessage()), unknown);
    }
  }

  PatternSet patterns() {
    return search.patterns();
  }

  /** Opens the file that an option names, or else standard output. */
  Output create(Option option) throws IOException {
    return console.create(arguments.value(option).orElse("-"), everythingRead);
  }

  Source open(String name) throws IOException {
    return console.open(name, threads);
  }

  int threads() {
    return threads;
  }

  SequenceFile sequences(Source source) throws IOException {
    return sequences(source, threads);
  }

  SequenceFile sequences(Source source, int ownThreads) throws IOException {
    return new SequenceFile(source, search, ownThreads, SequenceFile.BLOCK_SIZE, console);
  }

  Progress progress(Source source, SequenceFile file) {
    return console.progress(source.name(), source.rawSize(), file.progress());
  }

  /** Gives each input to the report, and completes the output that it writes to. */
  void run(Report report, Output out) throws IOException, InterruptedException {
    refuseMissingInputs();
    for (String name : arguments.inputs()) {
      try (Source source = open(name)) {
        SequenceFile file = sequences(source);
        try (Progress ignored = progress(source, file)) {
          if (!report.add(file)) {
            break;
          }
        }
      }
    }
    report.finish();
    out.commit();
  }

  /** A mistyped last name should not wait for the search of all the files before it. */
  void refuseMissingInputs() throws IOException {
    for (String name : arguments.inputs()) {
      File file = new File(name);
      if (!name.equals("-") && (!file.exists() || file.isDirectory())) {
        // Opening it words the error.
        open(name).close();
      }
    }
  }
}
