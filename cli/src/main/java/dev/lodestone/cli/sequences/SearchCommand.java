package dev.lodestone.cli.sequences;

import dev.lodestone.cli.framework.Arguments;
import dev.lodestone.cli.framework.Command;
import dev.lodestone.cli.framework.Console;
import dev.lodestone.cli.framework.Option;
import dev.lodestone.cli.framework.UsageException;
import dev.lodestone.seq.pattern.SettingsException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** What locate, count and filter have in common: the options that say what to look for. */
abstract class SearchCommand implements Command {
  /** The options that become {@link dev.lodestone.seq.pattern.Settings}, by their long names. */
  static final List<Option> MATCHING =
      List.of(
          Option.value('p', "pattern", "PATTERN", "what to find; repeat it, or list with commas")
              .repeatable(),
          Option.value('f', "pattern-file", "FILE", "patterns as FASTA, one a line, TSV or CSV")
              .repeatable(),
          Option.value(
                  "pattern-column", "COLUMNS", "the table's sequence columns: headings or numbers")
              .repeatable(),
          Option.value("name-column", "COLUMN", "the table's name column: heading or number"),
          Option.value('t', "seq-type", "TYPE", "what the files hold; auto by default")
              .oneOf("auto", "dna", "rna", "protein"),
          Option.flag('P', "only-positive-strand", "leave out the minus strand"),
          Option.value('m', "max-mismatch", "K", "allow up to K substitutions"),
          Option.flag('c', "circular", "also find hits across the origin"),
          Option.flag('G', "non-greedy", "no overlaps within one pattern and strand"),
          Option.flag("merge-palindromes", "give a palindrome's + hit only"),
          Option.flag("literal", "codes stand for themselves, so NNNN finds gaps"),
          Option.flag("case-sensitive", "tell small letters from capitals"),
          Option.flag("il", "in proteins, I equals L"));

  static final Option ALGORITHM =
      Option.value('a', "algorithm", "ID", "search with one of 'lodestone algorithms'");
  static final Option THREADS = Option.value('j', "threads", "N", "threads; all cores by default");
  static final Option OUT_FILE =
      Option.output('o', "out-file", "write here, compressed as the suffix says");

  static final String INPUTS =
      "Reads FASTA or FASTQ, compressed or not, from the files or standard input. Both strands are"
          + " searched, case is ignored and U equals T. A pattern may hold IUPAC codes, [ST] for"
          + " either letter, {P} for any other, and (3) for a repeat.";

  /** The shared options with a command's own among them, in the order of its help. */
  static List<Option> options(Option... own) {
    List<Option> options = new ArrayList<>(MATCHING);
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
