package dev.lodestone.cli.sequences;

import dev.lodestone.cli.framework.Arguments;
import dev.lodestone.cli.framework.Command;
import dev.lodestone.cli.framework.Console;
import dev.lodestone.cli.framework.Option;
import dev.lodestone.cli.framework.UsageException;
import dev.lodestone.seq.pattern.SettingsException;
import dev.lodestone.seq.search.OptionMixes;
import dev.lodestone.seq.search.SearchOption;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** What the commands for sequences have in common: the options that say what to look for. */
abstract class SearchCommand implements Command {

  static final String OUTPUT = "Output";
  static final String OTHERS = "Others";

  static final Option ALGORITHM =
      Option.value('a', "algorithm", "ID", "search with one of 'lodestone algorithms'");
  static final Option THREADS = Option.value('j', "threads", "N", "threads; all cores by default");
  static final Option OUT_FILE =
      Option.output('o', "out-file", "write here, compressed as the suffix says");

  private static final String UNUSED = "changes nothing; accepted as seqkit has it";

  static final String INPUTS =
      "Reads FASTA, FASTQ, GenBank, EMBL, UniProt text, SAM, BAM or 2bit, compressed or not, from"
          + " the files or standard input. Both strands are searched, case is ignored and U equals"
          + " T. A pattern may hold IUPAC codes, [ST] for either letter, {P} for any other, (3) or"
          + " (2,4) for a repeat, and < and > for the ends of a record.";

  /** The command's form of an option that says what to look for. */
  static Option flagOf(SearchOption option) {
    return new Option(
        option.letter,
        option.longName,
        option.valueName,
        option.help,
        option.choices(),
        option.repeats(),
        false,
        group(option));
  }

  private static String group(SearchOption option) {
    return switch (option) {
      case PATTERN, PATTERN_FILE, MAX_MISMATCH, MAX_EDITS, ONLY_POSITIVE_STRAND -> Option.MAIN;
      case FORWARD, REVERSE, MIN_LENGTH, AMPLICON -> Option.MAIN;
      case CIGAR, TRIM_PRIMERS -> OUTPUT;
      case PAM, PAM_5, EXACT_END -> "Parts that must match";
      case CIRCULAR, REGION, NON_GREEDY, OUTERMOST, MERGE_PALINDROMES -> "Which hits count";
      case USE_REGEXP, MAX_LENGTH, SEQ_TYPE, LITERAL, CASE_SENSITIVE, IL -> "How letters match";
      default -> "Pattern lists";
    };
  }

  /** The shared options with a command's own among them, in the order of its help. */
  static List<Option> options(Option... own) {
    List<Option> search = new ArrayList<>();
    for (SearchOption option : SearchOption.values()) {
      // The cigar is a column, so locate has it among its own.
      if (option != SearchOption.CIGAR && !option.isForProducts()) {
        search.add(flagOf(option));
      }
    }
    return options(search, own);
  }

  /** The same, for a command that chooses which options say what to look for. */
  static List<Option> options(List<Option> search, Option... own) {
    List<Option> options = new ArrayList<>();
    for (Option option : own) {
      options.add(option.group().equals(Option.MAIN) ? option.under(OUTPUT) : option);
    }
    options.addAll(search);
    options.add(OUT_FILE);
    options.add(THREADS.under(OTHERS));
    options.add(ALGORITHM.under(OTHERS));
    options.add(Option.flag('i', "ignore-case", UNUSED).under(OTHERS));
    options.add(Option.flag('d', "degenerate", UNUSED).under(OTHERS));
    return options;
  }

  @Override
  public final void run(Arguments arguments, Console console)
      throws IOException, InterruptedException {
    try {
      if (arguments.has(flagOf(SearchOption.MAX_MISMATCH))
          && arguments.has(flagOf(SearchOption.MAX_EDITS))) {
        throw OptionMixes.mismatchesWithEdits();
      }
      search(arguments, console);
    } catch (SettingsException e) {
      throw new UsageException(String.valueOf(e.getMessage()), e);
    }
  }

  abstract void search(Arguments arguments, Console console)
      throws IOException, InterruptedException;
}
