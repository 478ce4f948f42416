package dev.lodestone.cli.lab;

import dev.lodestone.cli.framework.Console;
import dev.lodestone.cli.framework.Progress;
import dev.lodestone.cli.framework.UsageException;
import dev.lodestone.lab.race.Race;
import dev.lodestone.lab.race.Text;
import dev.lodestone.lab.show.Grid;
import dev.lodestone.seq.io.InputException;
import dev.lodestone.seq.io.source.Source;
import java.io.File;
import java.io.IOException;
import java.util.List;
import java.util.function.Supplier;

/** What the lab's commands share. */
final class Shell {
  /** A race holds its text in one array. */
  static final int MAX_SYMBOLS = 1_000_000_000;

  private Shell() {}

  /** Reads up to so many symbols of a plain or FASTA file, which may be compressed. */
  static Text read(String name, int limit, Console console) throws IOException {
    try (Source source = console.open(name, 1)) {
      Text text = Text.read(new File(source.name()).getName(), source.stream(), limit);
      if (text.length() == 0) {
        throw new InputException(
            source.name(), "there is nothing to search", "give a file with some text");
      }
      return text;
    }
  }

  /** Runs the races under one progress bar. */
  static void run(String label, List<Race> races, Console console) throws IOException {
    long total = races.stream().mapToLong(Race::total).sum();
    try (Progress unused =
        console.progress(label, total, () -> races.stream().mapToLong(Race::done).sum())) {
      for (Race race : races) {
        race.run();
      }
    }
  }

  /** Runs a step whose refusal means that the command line asked for something impossible. */
  static <T> T orUsageError(Supplier<T> step) {
    try {
      return step.get();
    } catch (IllegalArgumentException e) {
      throw new UsageException(String.valueOf(e.getMessage()), e);
    }
  }

  /** Prints a table in columns on a terminal, and tab-separated anywhere else. */
  static void print(Grid grid, Console console) throws IOException {
    console.print(console.isTerminal() ? grid.aligned() : grid.tabbed());
  }
}
