package dev.lodestone.cli.framework;

import java.util.List;

/**
 * What a command says about itself.
 *
 * @param summary a lower-case phrase for the list of commands
 * @param operands what follows the options, such as {@code [FILE...]}; empty if nothing may
 * @param description sentences for the help and the man page; a blank line parts paragraphs
 * @param options all but {@code -h, --help}, which every command has
 */
public record Usage(
    String summary,
    String operands,
    String description,
    List<Option> options,
    List<Example> examples) {

  /** What someone wants, and the whole command line that does it. */
  public record Example(String purpose, String commandLine) {}
}
