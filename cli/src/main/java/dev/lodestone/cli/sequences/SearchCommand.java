package dev.lodestone.cli.sequences;

import dev.lodestone.cli.framework.Arguments;
import dev.lodestone.cli.framework.Command;
import dev.lodestone.cli.framework.Console;
import dev.lodestone.cli.framework.Option;
import dev.lodestone.cli.framework.UsageException;
import dev.lodestone.seq.pattern.SettingsException;
import dev.lodestone.seq.search.SearchOption;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** What locate, count and filter have in common: the options that say what to look for. */
abstract class SearchCommand implements Command {

  static final Option ALGORITHM =
      Option.value('a', "algorithm", "ID", "search with one of 'lodestone algorithms'");
  static final Option THREADS = Option.value('j', "threads", "N", "threads; all cores by default");
  static final Option OUT_FILE =
      Option.output('o', "out-file", "write here, compressed as the suffix says");

  static final String INPUTS =
      "Reads FASTA or FASTQ, compressed or not, from the files or standard input. Both strands are"
          + " searched, case is ignored and U equals T. A pattern may hold IUPAC codes, [ST] for"
          + " either letter, {P} for any other, and (3) for a repeat.";

  /** The command's form of an option that says what to look for. */
  static Option flagOf(SearchOption option) {
    return new Option(
        option.letter,
        option.longName,
        option.valueName,
        option.help,
        option.choices(),
        option.repeats(),
        false);
  }

  /** The shared options with a command's own among them, in the order of its help. */
  static List<Option> options(Option... own) {
    List<Option> options = new ArrayList<>();
    for (SearchOption option : SearchOption.values()) {
      options.add(flagOf(option));
    }
    options.addAll(List.of(own));
    options.add(OUT_FILE);
    options.add(THREADS);
    options.add(ALGORITHM);
    options.add(Option.flag('i', "ignore-case", "changes nothing; accepted as seqkit has it"));
    options.add(Option.flag('d', "degenerate", "changes nothing; accepted as seqkit has it"));
    return options;
  }

  @Override
  public final void run(Arguments arguments, Console console)
      throws IOException, InterruptedException {
    try {
      search(arguments, console);
    } catch (SettingsException e) {
      throw new UsageException(String.valueOf(e.getMessage()), e);
    }
  }

  abstract void search(Arguments arguments, Console console)
      throws IOException, InterruptedException;
}
