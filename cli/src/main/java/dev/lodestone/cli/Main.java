package dev.lodestone.cli;

import dev.lodestone.cli.framework.Arguments;
import dev.lodestone.cli.framework.Command;
import dev.lodestone.cli.framework.Console;
import dev.lodestone.cli.framework.Failures;
import dev.lodestone.cli.framework.Help;
import dev.lodestone.cli.framework.Spelling;
import dev.lodestone.cli.framework.Usage;
import dev.lodestone.cli.framework.UsageException;
import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;

/** The entry point: picks a command, runs it, and turns its outcome into an exit status. */
public final class Main {
  /** Each command's class, by name so that only the one asked for is loaded; in help's order. */
  private static final Map<String, String> COMMANDS = new LinkedHashMap<>();

  static {
    // Sequences
    COMMANDS.put("locate", "dev.lodestone.cli.sequences.LocateCommand");
    COMMANDS.put("count", "dev.lodestone.cli.sequences.CountCommand");
    COMMANDS.put("filter", "dev.lodestone.cli.sequences.FilterCommand");
    COMMANDS.put("amplicon", "dev.lodestone.cli.sequences.AmpliconCommand");

    // Bytes
    COMMANDS.put("find", "dev.lodestone.cli.find.FindCommand");

    // The lab
    COMMANDS.put("algorithms", "dev.lodestone.cli.lab.AlgorithmsCommand");
    COMMANDS.put("trace", "dev.lodestone.cli.lab.TraceCommand");
    COMMANDS.put("compare", "dev.lodestone.cli.lab.CompareCommand");
    COMMANDS.put("reproduce", "dev.lodestone.cli.lab.ReproduceCommand");
    COMMANDS.put("lab", "dev.lodestone.cli.lab.LabCommand");
  }

  private Main() {}

  public static void main(String[] words) {
    System.exit(run(Console.system(), words));
  }

  /** Runs a command line and returns its exit status. */
  public static int run(Console console, String... words) {
    try {
      dispatch(console, words);
      return 0;
    } catch (Throwable failure) {
      return Failures.report(failure, console);
    }
  }

  private static void dispatch(Console console, String[] words)
      throws IOException, InterruptedException {
    if (words.length == 0) {
      throw new UsageException("no command given; see 'lodestone --help'");
    }
    String name = words[0];
    switch (name) {
      case "-h", "--help", "help" ->
          console.print(
              words.length == 1
                  ? Help.overview(usages())
                  : Help.of(words[1], load(words[1]).usage()));
      case "-V", "--version", "version" -> console.print("lodestone " + version() + "\n");
      default -> {
        Command command = load(name);
        Usage usage = command.usage();
        Arguments arguments =
            Arguments.parse(
                name, usage, new AllUsages(), Arrays.copyOfRange(words, 1, words.length));
        if (arguments.wantsHelp()) {
          console.print(Help.of(name, usage));
        } else {
          command.run(arguments, console);
        }
      }
    }
  }

  /** Not a lambda, whose first use would slow a short run. */
  private static final class AllUsages implements Supplier<Map<String, Usage>> {
    @Override
    public Map<String, Usage> get() {
      return usages();
    }
  }

  static Map<String, Usage> usages() {
    Map<String, Usage> usages = new LinkedHashMap<>();
    for (String name : COMMANDS.keySet()) {
      usages.put(name, load(name).usage());
    }
    return usages;
  }

  static String version() {
    return Objects.requireNonNullElse(
        Main.class.getPackage().getImplementationVersion(), "(unpackaged)");
  }

  private static Command load(String name) {
    String className = COMMANDS.get(name);
    if (className == null) {
      String all = "the commands are " + String.join(", ", COMMANDS.keySet());
      throw new UsageException(
          "unknown command '" + name + "'; " + Spelling.suggest(name, COMMANDS.keySet(), all));
    }
    try {
      return Class.forName(className).asSubclass(Command.class).getConstructor().newInstance();
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("cannot load " + className, e);
    }
  }
}
