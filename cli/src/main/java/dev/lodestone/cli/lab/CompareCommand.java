package dev.lodestone.cli.lab;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lodestone.cli.framework.Arguments;
import dev.lodestone.cli.framework.Command;
import dev.lodestone.cli.framework.Console;
import dev.lodestone.cli.framework.Option;
import dev.lodestone.cli.framework.Usage;
import dev.lodestone.cli.framework.UsageException;
import dev.lodestone.lab.race.Plan;
import dev.lodestone.lab.race.Race;
import dev.lodestone.lab.race.Runners;
import dev.lodestone.lab.race.Text;
import dev.lodestone.lab.show.RaceReport;
import dev.lodestone.seq.io.output.Output;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** {@code lodestone compare}. */
public final class CompareCommand implements Command {
  /** A bacterial genome fits, and the usual race on it takes seconds. */
  private static final int FILE_SYMBOLS = 10_000_000;

  private static final int RANDOM_SYMBOLS = 1_000_000;

  private static final Option ALGORITHM =
      Option.value(
              'a',
              "algorithm",
              "ID",
              "ids, with commas, or 'all' (default: " + String.join(", ", Runners.USUAL) + ")")
          .repeatable();
  private static final Option PATTERN =
      Option.value('p', "pattern", "PATTERN", "a pattern to race on, commas and all").repeatable();
  private static final Option LENGTHS =
      Option.value("lengths", "M,...", "race on patterns cut from the text (default: 4,16,64,256)");
  private static final Option RUNS =
      Option.value("runs", "N", "patterns per length, or repeats of a given one (default: 10)");
  private static final Option RANDOM =
      Option.value(
          "random", "N", "search random text over N symbols, from A up, instead of a file");
  private static final Option SIZE =
      Option.value(
          "size", "N", "symbols to search (default: 10000000 of a file, 1000000 at random)");
  private static final Option SEED =
      Option.value("seed", "N", "for random text and cut patterns (default: 1)");
  private static final Option BASELINE =
      Option.value("baseline", "ID", "the runner to test the others against (default: indexOf)");
  private static final Option FORMAT =
      Option.value(
              "format",
              "FORMAT",
              "default: by the suffix of -o, or table on a terminal and tsv elsewhere")
          .oneOf("table", "tsv", "csv", "json", "html");
  private static final Option OUT = Option.output('o', "out-file", "default: standard output");

  @Override
  public Usage usage() {
    return new Usage(
        "race published algorithms, the engine and String.indexOf",
        "[FILE]",
        "Times the chosen algorithms, the engine (lodestone) and String.indexOf (indexOf) after warm-up, counts their"
            + " work, tests each against a baseline, and checks that all find the same matches. A FASTA file is"
            + " searched as its residues in upper case, and any other text as it is.",
        List.of(ALGORITHM, PATTERN, LENGTHS, RUNS, RANDOM, SIZE, SEED, BASELINE, FORMAT, OUT),
        List.of(
            new Usage.Example(
                "race on a genome",
                "lodestone compare -a ssabs,fqs,2block --lengths 8,32,128 genome.fa"),
            new Usage.Example(
                "plot every algorithm on 20 letters",
                "lodestone compare -a all --random 20 -o race.html")));
  }

  @Override
  public void run(Arguments arguments, Console console) throws IOException {
    Plan plan = Shell.orUsageError(() -> plan(arguments));
    String target = arguments.value(OUT).orElse("-");
    String format = arguments.value(FORMAT).orElse(format(target, console));
    try (Output output = console.create(target, arguments.operands())) {
      Text text = text(arguments, plan.seed(), console);
      Race race = Shell.orUsageError(() -> plan.on(text));
      Shell.run("racing", List.of(race), console);
      RaceReport report = new RaceReport(plan, race);
      report.refusals().forEach(console::warn);
      String written =
          switch (format) {
            case "table" -> report.table();
            case "csv" -> report.csv();
            case "json" -> report.json();
            case "html" -> report.html();
            default -> report.tsv();
          };
      output.write(written.getBytes(UTF_8));
      output.commit();
    }
  }

  private static Plan plan(Arguments arguments) {
    return new Plan(
        split(arguments.values(ALGORITHM)),
        arguments.value(BASELINE).orElse(Runners.INDEX_OF),
        arguments.values(PATTERN),
        split(arguments.values(LENGTHS)).stream().map(CompareCommand::length).toList(),
        arguments.integer(RUNS, 2, 10_000, Plan.USUAL_RUNS),
        arguments.number(SEED, 0, Long.MAX_VALUE, Plan.USUAL_SEED));
  }

  private static List<String> split(List<String> values) {
    return values.stream()
        .flatMap(value -> Arrays.stream(value.split(",", -1)))
        .map(String::strip)
        .toList();
  }

  private static int length(String word) {
    if (!word.matches("[1-9][0-9]{0,8}")) {
      throw new UsageException(
          LENGTHS + " cannot hold '" + word + "'; give whole numbers from 1 up, as in 4,16,64");
    }
    return Integer.parseInt(word);
  }

  private static String format(String target, Console console) {
    String name = target.toLowerCase(Locale.ROOT);
    return FORMAT.choices().stream()
        .filter(format -> name.matches("(?s).*\\." + format + "(\\.\\w+)?"))
        .findFirst()
        .orElse(target.equals("-") && console.isTerminal() ? "table" : "tsv");
  }

  private static Text text(Arguments arguments, long seed, Console console) throws IOException {
    boolean random = arguments.has(RANDOM);
    if (arguments.operands().size() > (random ? 0 : 1)) {
      throw new UsageException("a race has one text; give either one file or --random");
    }
    int size =
        arguments.integer(SIZE, 1, Shell.MAX_SYMBOLS, random ? RANDOM_SYMBOLS : FILE_SYMBOLS);
    if (random) {
      return Text.random(arguments.integer(RANDOM, 1, 256, 0), size, seed);
    }
    Text text = Shell.read(arguments.inputs().get(0), size, console);
    if (!text.isWhole() && !arguments.has(SIZE)) {
      console.warn(
          text.name() + ": racing on the first " + size + " symbols only; --size takes more");
    }
    return text;
  }
}
