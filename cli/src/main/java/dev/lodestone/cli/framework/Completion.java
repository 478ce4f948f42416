package dev.lodestone.cli.framework;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The scripts with which shells complete commands, options and their values. */
public final class Completion {
  private static final String BASH =
      """
      # Completion for lodestone.
      _lodestone() {
        local word=${COMP_WORDS[COMP_CWORD]} before=${COMP_WORDS[COMP_CWORD-1]} words=
        COMPREPLY=()
        if ((COMP_CWORD == 1)); then
          words='%s --help --version'
        else
          case "${COMP_WORDS[1]} $before" in
      %s    *) [[ $word == -* ]] && case ${COMP_WORDS[1]} in
      %s    esac ;;
          esac
        fi
        [[ -z $words ]] || COMPREPLY=($(compgen -W "$words" -- "$word"))
      }
      complete -o default -F _lodestone lodestone
      """;

  private Completion() {}

  public static String bash(Map<String, Usage> commands) {
    StringBuilder values = new StringBuilder();
    StringBuilder options = new StringBuilder();
    commands.forEach(
        (name, usage) -> {
          List<String> all = new ArrayList<>();
          for (Option option : Help.options(usage)) {
            all.add("--" + option.name());
            if (!option.choices().isEmpty()) {
              List<String> cases = forms(option).stream().map(f -> quote(name + " " + f)).toList();
              values.append(bashCase(String.join(" | ", cases), option.choices()));
            }
          }
          options.append("  ").append(bashCase(name, all));
        });
    return BASH.formatted(String.join(" ", commands.keySet()), values, options);
  }

  private static String bashCase(String pattern, List<String> words) {
    return "    " + pattern + ") words=" + quote(String.join(" ", words)) + " ;;\n";
  }

  public static String zsh(Map<String, Usage> commands) {
    StringBuilder script = new StringBuilder("#compdef lodestone\n\nlocal -a subcommands=(\n");
    commands.forEach(
        (name, usage) -> script.append("  " + quote(name + ":" + usage.summary()) + "\n"));
    script.append(")\nif ((CURRENT == 2)); then\n  _describe command subcommands\n  return\nfi\n");
    script.append("shift words\n((CURRENT--))\ncase $words[1] in\n");
    commands.forEach(
        (name, usage) -> {
          script.append("  ").append(name).append(") _arguments -s");
          for (Option option : Help.options(usage)) {
            for (String form : forms(option)) {
              script.append(" \\\n    ").append(quote(zshSpec(option, form)));
            }
          }
          script.append(usage.operands().isEmpty() ? " ;;\n" : " \\\n    '*:file:_files' ;;\n");
        });
    return script.append("esac\n").toString();
  }

  private static String zshSpec(Option option, String form) {
    String help = option.help().replaceAll("\\s+", " ").replaceAll("[\\[\\]\\\\]", "\\\\$0");
    String spec = (option.repeats() ? "*" : "") + form + "[" + help + "]";
    if (!option.takesValue()) {
      return spec;
    }
    String files = option.valueName().equals("FILE") ? "_files" : " ";
    String choices = "(" + String.join(" ", option.choices()) + ")";
    return spec + ":" + option.valueName() + ":" + (option.choices().isEmpty() ? files : choices);
  }

  private static List<String> forms(Option option) {
    String name = "--" + option.name();
    return option.letter().isEmpty() ? List.of(name) : List.of("-" + option.letter(), name);
  }

  private static String quote(String text) {
    return "'" + text.replace("'", "'\\''") + "'";
  }
}
