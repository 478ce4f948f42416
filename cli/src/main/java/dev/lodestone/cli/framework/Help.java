package dev.lodestone.cli.framework;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The text of {@code --help}. */
public final class Help {
  static final String TAGLINE = "find every occurrence of a pattern in genomes and other files";

  private static final int WIDTH = 80;
  private static final int OPTION_COLUMN = 30;
  private static final int COMMAND_COLUMN = 14;

  private Help() {}

  /** The list of commands, with the first example of each. */
  public static String overview(Map<String, Usage> commands) {
    StringBuilder text = new StringBuilder("lodestone: " + TAGLINE + "\n\n");
    text.append("Usage: lodestone COMMAND [OPTION...] [FILE...]\n");
    text.append("       lodestone COMMAND --help\n       lodestone --version\n\nCommands:\n");
    List<Usage.Example> examples = new ArrayList<>();
    commands.forEach(
        (name, usage) -> {
          entry(text, "  " + name, usage.summary(), COMMAND_COLUMN);
          usage.examples().stream().limit(1).forEach(examples::add);
        });
    return examples(text, examples);
  }

  /** Everything about one command. */
  public static String of(String name, Usage usage) {
    StringBuilder text = new StringBuilder("Usage: " + synopsis(name, usage) + "\n\n");
    for (String paragraph : paragraphs(usage)) {
      entry(text, "", paragraph, 0);
      text.append('\n');
    }
    String group = "";
    for (Option option : options(usage)) {
      if (!option.group().equals(group)) {
        text.append(group.isEmpty() ? "" : "\n").append(option.group()).append(":\n");
        group = option.group();
      }
      String indent = option.letter().isEmpty() ? "      " : "  ";
      entry(text, indent + forms(option), option.help(), OPTION_COLUMN);
    }
    return examples(text, usage.examples());
  }

  static String synopsis(String name, Usage usage) {
    return ("lodestone " + name + " [OPTION...] " + usage.operands()).strip();
  }

  static List<String> paragraphs(Usage usage) {
    return List.of(usage.description().strip().split("\n\n"));
  }

  /** The options group by group, in the order in which the groups first occur. */
  static List<Option> options(Usage usage) {
    Map<String, List<Option>> groups = new LinkedHashMap<>();
    groups.put(Option.MAIN, new ArrayList<>());
    for (Option option : usage.options()) {
      groups.computeIfAbsent(option.group(), unused -> new ArrayList<>()).add(option);
    }
    List<Option> options = new ArrayList<>();
    groups.forEach(
        (group, members) -> {
          options.addAll(members);
          if (group.equals(Option.MAIN)) {
            options.add(Option.HELP);
          }
        });
    return options;
  }

  static String forms(Option option) {
    String letter = option.letter().isEmpty() ? "" : "-" + option.letter() + ", ";
    return (letter + "--" + option.name() + " " + option.valueName()).strip();
  }

  private static String examples(StringBuilder text, List<Usage.Example> examples) {
    text.append(examples.isEmpty() ? "" : "\nExamples:\n");
    for (Usage.Example example : examples) {
      text.append("  # ").append(example.purpose()).append('\n');
      text.append("  ").append(example.commandLine()).append('\n');
    }
    return text.toString();
  }

  /** Appends a term and, wrapped from the given column on, its meaning. */
  private static void entry(StringBuilder text, String term, String meaning, int column) {
    StringBuilder line = new StringBuilder(term);
    if (column > 0 && term.length() + 2 > column) {
      text.append(term).append('\n');
      line.setLength(0);
    }
    for (String word : meaning.strip().split("\\s+", -1)) {
      if (line.length() > column && line.length() + 1 + word.length() > WIDTH) {
        text.append(line).append('\n');
        line.setLength(0);
      }
      line.append(" ".repeat(line.length() > column ? 1 : column - line.length())).append(word);
    }
    text.append(line).append('\n');
  }
}
