package dev.lodestone.cli.lab;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lodestone.cli.framework.Arguments;
import dev.lodestone.cli.framework.Command;
import dev.lodestone.cli.framework.Console;
import dev.lodestone.cli.framework.Option;
import dev.lodestone.cli.framework.Spelling;
import dev.lodestone.cli.framework.Usage;
import dev.lodestone.cli.framework.UsageException;
import dev.lodestone.lab.papers.Experiment;
import dev.lodestone.lab.papers.Findings;
import dev.lodestone.lab.papers.Paper;
import dev.lodestone.lab.papers.Setup;
import dev.lodestone.lab.race.Plan;
import dev.lodestone.lab.race.Text;
import dev.lodestone.seq.io.output.Output;
import java.io.IOException;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** {@code lodestone reproduce}. */
public final class ReproduceCommand implements Command {
  private static final List<String> IDS = Arrays.stream(Paper.values()).map(Paper::id).toList();

  private static final Option QUICK =
      Option.flag("quick", "fewer and shorter texts, lengths and patterns");
  private static final Option DNA = Option.value("dna", "FILE", "a genome (default: generated)");
  private static final Option PROTEIN =
      Option.value("protein", "FILE", "proteins (default: generated)");
  private static final Option ENGLISH =
      Option.value("english", "FILE", "the Bible or other prose (default: Genesis)");
  private static final Option WORLD192 =
      Option.value("world192", "FILE", "that file of the Canterbury Corpus (default: left out)");
  private static final Option SCALE =
      Option.value("scale", "N", "texts N times as long, up to the papers' own (default: 1)");
  private static final Option SEED =
      Option.value("seed", "N", "for texts and patterns (default: 1)");
  private static final Option OUT =
      Option.output('o', "out-file", "write the report, one HTML page");

  private static final Map<Setup.Kind, Option> TEXTS =
      Map.of(
          Setup.Kind.DNA,
          DNA,
          Setup.Kind.PROTEIN,
          PROTEIN,
          Setup.Kind.ENGLISH,
          ENGLISH,
          Setup.Kind.WORLD192,
          WORLD192);

  @Override
  public Usage usage() {
    return new Usage(
        "run the five papers' experiments and judge their claims",
        "[PAPER...]",
        "Runs the experiments of all five papers, or of those named: "
            + String.join(", ", IDS)
            + ". Prints a verdict on each claim; the report adds plots and the printed figures beside the measured"
            + " ones. A full run takes minutes, and wants an otherwise idle machine.",
        List.of(QUICK, DNA, PROTEIN, ENGLISH, WORLD192, SCALE, SEED, OUT),
        List.of(
            new Usage.Example(
                "a first look at all five", "lodestone reproduce --quick -o report.html"),
            new Usage.Example(
                "one paper on a real genome",
                "lodestone reproduce lin --dna ecoli.fa -o lin.html")));
  }

  @Override
  public void run(Arguments arguments, Console console) throws IOException {
    List<String> named = arguments.operands().isEmpty() ? IDS : arguments.operands();
    List<Paper> papers = named.stream().map(ReproduceCommand::paper).distinct().toList();
    List<String> inputs =
        TEXTS.values().stream().flatMap(option -> arguments.values(option).stream()).toList();
    String target = arguments.value(OUT).orElse("-");
    Setup setup = setup(arguments, console);
    List<Experiment> experiments =
        Shell.orUsageError(() -> papers.stream().map(paper -> paper.plan(setup)).toList());
    Findings findings;
    try (Output output = console.create(target, inputs)) {
      for (int i = 0; i < experiments.size(); i++) {
        String label = papers.get(i).id() + " (" + (i + 1) + "/" + papers.size() + ")";
        Shell.run(label, experiments.get(i).races(), console);
      }
      findings = new Findings(setup, experiments);
      if (arguments.has(OUT)) {
        output.write(findings.html().getBytes(UTF_8));
      }
      output.commit();
    }
    if (!arguments.has(OUT) || !target.equals("-")) {
      console.print(console.isTerminal() ? findings.summary() : findings.verdicts().tabbed());
    }
  }

  private static Paper paper(String name) {
    if (!IDS.contains(name.toLowerCase(Locale.ROOT))) {
      String all = "the papers are " + String.join(", ", IDS);
      throw new UsageException("unknown paper '" + name + "'; " + Spelling.suggest(name, IDS, all));
    }
    return Paper.valueOf(name.toUpperCase(Locale.ROOT));
  }

  private static Setup setup(Arguments arguments, Console console) throws IOException {
    int scale = arguments.integer(SCALE, 1, 2000, 1);
    long seed = arguments.number(SEED, 0, Long.MAX_VALUE, Plan.USUAL_SEED);
    Map<Setup.Kind, Text> corpus = new EnumMap<>(Setup.Kind.class);
    for (Map.Entry<Setup.Kind, Option> entry : TEXTS.entrySet()) {
      for (String name : arguments.values(entry.getValue())) {
        corpus.put(entry.getKey(), Shell.read(name, Setup.symbolsUsed(scale), console));
      }
    }
    return new Setup(corpus, arguments.has(QUICK), scale, seed);
  }
}
