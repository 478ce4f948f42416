package dev.lodestone.cli.framework;

import java.util.List;

/**
 * An option of a command.
 *
 * @param letter the short form without its dash, or empty
 * @param name the long form without its dashes
 * @param valueName what help calls the value, or empty for a flag; {@code FILE} completes to paths
 * @param choices the only values allowed, or empty for any
 * @param repeats whether several values may be given
 * @param writes whether the value names a file that is created or replaced
 * @param group the heading under which help lists it
 */
public record Option(
    String letter,
    String name,
    String valueName,
    String help,
    List<String> choices,
    boolean repeats,
    boolean writes,
    String group) {

  /** The group of an option that was put in no other. */
  public static final String MAIN = "Options";

  static final Option HELP = flag('h', "help", "show this help");

  public static Option flag(char letter, String name, String help) {
    return value(letter, name, "", help);
  }

  public static Option flag(String name, String help) {
    return value(name, "", help);
  }

  public static Option value(char letter, String name, String valueName, String help) {
    return new Option(String.valueOf(letter), name, valueName, help, List.of(), false, false, MAIN);
  }

  public static Option value(String name, String valueName, String help) {
    return new Option("", name, valueName, help, List.of(), false, false, MAIN);
  }

  /** An option that names a file to write. */
  public static Option output(char letter, String name, String help) {
    return new Option(String.valueOf(letter), name, "FILE", help, List.of(), false, true, MAIN);
  }

  /** This option, allowed more than once. */
  public Option repeatable() {
    return new Option(letter, name, valueName, help, choices, true, writes, group);
  }

  /** This option, limited to the given values. They are matched in any case. */
  public Option oneOf(String... values) {
    return new Option(letter, name, valueName, help, List.of(values), repeats, writes, group);
  }

  /** This option, listed under another heading. */
  public Option under(String heading) {
    return new Option(letter, name, valueName, help, choices, repeats, writes, heading);
  }

  /** This option, with another line of help. */
  public Option describedAs(String text) {
    return new Option(letter, name, valueName, text, choices, repeats, writes, group);
  }

  /** This option, for a command that has another use for its letter. */
  public Option withoutLetter() {
    return new Option("", name, valueName, help, choices, repeats, writes, group);
  }

  boolean takesValue() {
    return !valueName.isEmpty();
  }

  /** The option as a message names it: {@code -p/--pattern}. */
  @Override
  public String toString() {
    return (letter.isEmpty() ? "" : "-" + letter + "/") + "--" + name;
  }
}
