package dev.lodestone.cli.framework;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.apache.commons.cli.CommandLine;
import org.apache.commons.cli.DefaultParser;
import org.apache.commons.cli.MissingArgumentException;
import org.apache.commons.cli.Options;
import org.apache.commons.cli.ParseException;
import org.apache.commons.cli.UnrecognizedOptionException;

/** A parsed command line. Every method throws {@link UsageException} for a value it cannot use. */
public final class Arguments {
  private final CommandLine line;

  private Arguments(CommandLine line) {
    this.line = line;
  }

  /**
   * Parses what follows the command's name.
   *
   * @param commands all of them by name; asked for only to explain a failure
   */
  public static Arguments parse(
      String command, Usage usage, Supplier<Map<String, Usage>> commands, String... words) {
    Options options = new Options();
    declare(options, Option.HELP);
    for (Option option : usage.options()) {
      declare(options, option);
    }
    String seeHelp = "see 'lodestone " + command + " --help'";
    Arguments arguments;
    try {
      // An abbreviation that works today would break when an option is added.
      DefaultParser parser =
          DefaultParser.builder()
              .setAllowPartialMatching(false)
              .setStripLeadingAndTrailingQuotes(false)
              .get();
      arguments = new Arguments(parser.parse(options, words));
    } catch (ParseException e) {
      throw new UsageException(explain(e, usage, commands.get(), seeHelp), e);
    }
    if (!arguments.wantsHelp() && usage.operands().isEmpty() && !arguments.operands().isEmpty()) {
      throw new UsageException(
          "unexpected argument '" + arguments.operands().get(0) + "'; " + seeHelp);
    }
    return arguments;
  }

  private static void declare(Options options, Option option) {
    String letter = option.letter().isEmpty() ? null : option.letter();
    options.addOption(letter, option.name(), option.takesValue(), option.help());
  }

  private static String explain(
      ParseException failure, Usage usage, Map<String, Usage> commands, String seeHelp) {
    if (failure instanceof MissingArgumentException missing) {
      String name = "--" + missing.getOption().getLongOpt();
      return name + " needs a value; write " + name + "=VALUE if it begins with a dash";
    }
    if (failure instanceof UnrecognizedOptionException unknown) {
      String word = unknown.getOption().split("=", 2)[0];
      for (Option option : usage.options()) {
        if (word.equals("--" + option.name())) {
          return word + " takes no value; give it alone";
        }
      }
      return "unknown option " + word + "; " + UnknownOption.advice(word, usage, commands, seeHelp);
    }
    return failure.getMessage() + "; " + seeHelp;
  }

  public boolean wantsHelp() {
    return has(Option.HELP);
  }

  public boolean has(Option option) {
    return line.hasOption(option.name());
  }

  /** Refuses the option if any of the others is given too. */
  public void refuseWith(Option option, Option... others) {
    for (Option other : others) {
      if (has(option) && has(other)) {
        throw new UsageException(option + " cannot go with " + other + "; leave out one of them");
      }
    }
  }

  /** Every value of the option, in the order given. */
  public List<String> values(Option option) {
    String[] given = line.getOptionValues(option.name());
    if (given == null) {
      return List.of();
    }
    if (given.length > 1 && !option.repeats()) {
      throw new UsageException(option + " is given " + given.length + " times; give it once");
    }
    List<String> values = new ArrayList<>();
    for (String value : given) {
      values.add(option.choices().isEmpty() ? value : choice(option, value));
    }
    return values;
  }

  private static String choice(Option option, String value) {
    for (String choice : option.choices()) {
      if (choice.equalsIgnoreCase(value)) {
        return choice;
      }
    }
    String all = "choose from " + String.join(", ", option.choices());
    throw new UsageException(
        option + " cannot be '" + value + "'; " + Spelling.suggest(value, option.choices(), all));
  }

  public Optional<String> value(Option option) {
    List<String> values = values(option);
    return values.isEmpty() ? Optional.empty() : Optional.of(values.get(0));
  }

  public String required(Option option) {
    Optional<String> value = value(option);
    if (value.isEmpty()) {
      throw new UsageException(
          option + " is missing; add --" + option.name() + " " + option.valueName());
    }
    return value.get();
  }

  /** The option's value as a whole number from {@code min} to {@code max}, or {@code absent}. */
  public long number(Option option, long min, long max, long absent) {
    Optional<String> value = value(option);
    if (value.isEmpty()) {
      return absent;
    }
    try {
      long number = Long.parseLong(value.get());
      if (number >= min && number <= max) {
        return number;
      }
    } catch (NumberFormatException e) {
      throw new UsageException(notInRange(option, value.get(), min, max), e);
    }
    throw new UsageException(notInRange(option, value.get(), min, max));
  }

  /** As {@link #number}, for an {@code int}. */
  public int integer(Option option, int min, int max, int absent) {
    return (int) number(option, min, max, absent);
  }

  private static String notInRange(Option option, String value, long min, long max) {
    String range = "from " + min + (max == Long.MAX_VALUE ? " up" : " to " + max);
    return option + " cannot be '" + value + "'; give a whole number " + range;
  }

  /** The words that are not options. */
  public List<String> operands() {
    return line.getArgList();
  }

  /**
   * The operands as names for {@link Console#open}: standard input, {@code -}, if there is none.
   */
  public List<String> inputs() {
    return operands().isEmpty() ? List.of("-") : operands();
  }
}
