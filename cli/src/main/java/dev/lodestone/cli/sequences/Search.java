package dev.lodestone.cli.sequences;

import dev.lodestone.Searcher;
import dev.lodestone.classic.Algorithm;
import dev.lodestone.cli.framework.Arguments;
import dev.lodestone.cli.framework.Console;
import dev.lodestone.cli.framework.Option;
import dev.lodestone.cli.framework.Progress;
import dev.lodestone.cli.framework.UsageException;
import dev.lodestone.seq.io.output.Output;
import dev.lodestone.seq.io.source.Source;
import dev.lodestone.seq.pattern.Patterns;
import dev.lodestone.seq.pattern.Query;
import dev.lodestone.seq.pattern.Settings;
import dev.lodestone.seq.pattern.list.PatternLists;
import dev.lodestone.seq.report.Report;
import dev.lodestone.seq.scan.SequenceFile;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** One run of a {@link SearchCommand}: its patterns, inputs and outputs. */
final class Search {
  private final Arguments arguments;
  private final Console console;
  private final int threads;
  private final List<String> everythingRead = new ArrayList<>();
  private final Query query;

  Search(Arguments arguments, Console console) throws IOException {
    this.arguments = arguments;
    this.console = console;
    int cores = Runtime.getRuntime().availableProcessors();
    threads = arguments.integer(SearchCommand.THREADS, 1, 4096, cores);
    Settings settings = settings(arguments);
    everythingRead.addAll(arguments.inputs());
    everythingRead.addAll(settings.patternFiles());
    if (Collections.frequency(everythingRead, "-") > 1) {
      throw new UsageException(
          "standard input can be read only once; name a file for the patterns or the sequences");
    }
    Function<byte[], Searcher> algorithm = algorithm(arguments);
    Patterns patterns = new Patterns(settings, console);
    for (String name : settings.patternFiles()) {
      try (Source list = open(name)) {
        patterns.add(list.name(), PatternLists.read(list, settings.listOptions(), console));
      }
    }
    query = new Query(patterns, algorithm, console);
  }

  private static Settings settings(Arguments arguments) {
    Map<String, List<String>> given = new HashMap<>();
    for (Option option : SearchCommand.MATCHING) {
      if (arguments.has(option)) {
        boolean flag = option.valueName().isEmpty();
        given.put(option.name(), flag ? List.of("true") : arguments.values(option));
      }
    }
    return Settings.of(given);
  }

  private static @Nullable Function<byte[], Searcher> algorithm(Arguments arguments) {
    if (!arguments.has(SearchCommand.ALGORITHM)) {
      return null;
    }
    try {
      return Algorithm.byId(arguments.required(SearchCommand.ALGORITHM))::compile;
    } catch (IllegalArgumentException unknown) {
      throw new UsageException(String.valueOf(unknown.getMessage()), unknown);
    }
  }

  Patterns patterns() {
    return query.patterns();
  }

  /** Opens the file that an option names, or else standard output. */
  Output create(Option option) throws IOException {
    return console.create(arguments.value(option).orElse("-"), everythingRead);
  }

  Source open(String name) throws IOException {
    return console.open(name, threads);
  }

  SequenceFile sequences(Source source) throws IOException {
    return new SequenceFile(source, query, threads, SequenceFile.BLOCK_SIZE, console);
  }

  Progress progress(Source source, SequenceFile file) {
    return console.progress(
        source.name(),
        source.rawSize(),
        // Not a lambda, whose first use would slow a short run.
        new LongSupplier() {
          @Override
          public long getAsLong() {
            return file.progress();
          }
        });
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
  private void refuseMissingInputs() throws IOException {
    for (String name : arguments.inputs()) {
      File file = new File(name);
      if (!name.equals("-") && (!file.exists() || file.isDirectory())) {
        // Opening it words the error.
        open(name).close();
      }
    }
  }
}
