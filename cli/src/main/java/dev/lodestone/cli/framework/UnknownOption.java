package dev.lodestone.cli.framework;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The advice for an option that a command does not have. */
final class UnknownOption {
  private UnknownOption() {}

  /**
   * Suggests an option that writes a file only for a slip of one key. After a looser guess, the
   * next word on the line may well be an input, which following the advice would overwrite.
   */
  static String advice(String word, Usage usage, Map<String, Usage> commands, String seeHelp) {
    if (word.length() <= 3) {
      for (Option option : usage.options()) {
        if (word.equalsIgnoreCase("-" + option.letter()) && !option.writes()) {
          return "did you mean " + option + "?";
        }
      }
      return seeHelp;
    }
    List<String> slips = new ArrayList<>();
    List<String> harmless = new ArrayList<>();
    for (Option option : usage.options()) {
      String name = "--" + option.name();
      if (Spelling.isSlip(word, name)) {
        slips.add(name);
      }
      if (!option.writes()) {
        harmless.add(name);
      }
    }
    if (!slips.isEmpty()) {
      return Spelling.suggest(word, slips, seeHelp);
    }
    List<String> owners = new ArrayList<>();
    commands.forEach(
        (command, other) -> {
          if (other.options().stream().anyMatch(option -> word.equals("--" + option.name()))) {
            owners.add(command);
          }
        });
    return owners.isEmpty()
        ? Spelling.suggest(word, harmless, seeHelp)
        : "it belongs to " + String.join(", ", owners) + "; " + seeHelp;
  }
}
