package dev.lodestone.cli.lab;

import dev.lodestone.cli.framework.Console;
import dev.lodestone.cli.framework.UsageException;
import dev.lodestone.lab.show.Grid;
import java.io.IOException;
import java.util.function.Supplier;

/** What the lab's commands share. */
final class Shell {
  private Shell() {}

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
