package dev.lodestone.bench;

import dev.lodestone.bench.measure.RunOptions;
import dev.lodestone.bench.measure.SectionRunner;
import dev.lodestone.bench.report.PerformancePages;
import dev.lodestone.bench.report.TerminalReport;
import dev.lodestone.bench.results.BenchResults;
import dev.lodestone.bench.results.BenchSection;
import dev.lodestone.bench.results.Effort;
import dev.lodestone.bench.results.Jvm;
import dev.lodestone.bench.results.SectionRun;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/**
 * Started by bench/run at the project's root, with an {@link Effort}, the values of {@code --only}
 * and {@code --jvm}, and the sections' names.
 */
public final class BenchMain {
  /** The name that measures nothing. */
  private static final String PAGE = "page";

  private BenchMain() {}

  public static void main(String[] arguments) throws IOException {
    RunOptions options = options(arguments);
    List<BenchSection> sections = sections(List.of(arguments).subList(3, arguments.length));
    Path root = Path.of(options.isTrial() ? "bench/target/trial" : "");
    Path kept = Files.createDirectories(root.resolve("bench/results"));
    if (options.isTrial()) {
      for (BenchSection section : BenchSection.values()) {
        Files.deleteIfExists(BenchResults.file(kept, section));
      }
    }

    List<String> faults = new ArrayList<>();
    for (BenchSection section : sections) {
      System.out.println("== " + section.id());
      SectionRunner runner = new SectionRunner(section, options);
      SectionRun run = runner.run();
      faults.addAll(runner.faults());
      BenchResults.save(run, BenchResults.file(kept, section));
      System.out.println(new TerminalReport(BenchResults.load(kept)).of(section));
      System.out.println("== " + section.id() + " took " + run.seconds() + " s");
    }

    BenchResults results = BenchResults.load(kept);
    if (!options.isTrial()) {
      System.out.println(new TerminalReport(results).score());
    }
    System.out.println("wrote " + PerformancePages.write(results, root.resolve("docs")));
    faults.forEach(fault -> System.err.println("bench/run: " + fault));
    System.exit(faults.isEmpty() ? 0 : 1);
  }

  private static RunOptions options(String[] arguments) throws IOException {
    String jvm = arguments[2];
    if (!jvm.isEmpty() && Arrays.stream(Jvm.values()).noneMatch(one -> one.name().equals(jvm))) {
      exitForUsage("--jvm takes one of " + Arrays.toString(Jvm.values()));
    }
    Pattern only = Pattern.compile("");
    try {
      only = Pattern.compile(arguments[1]);
    } catch (PatternSyntaxException e) {
      exitForUsage("--only takes a regular expression: " + e.getDescription());
    }
    Path scratch = Files.createDirectories(Path.of("bench/target/scratch").toAbsolutePath());
    return new RunOptions(Effort.valueOf(arguments[0]), only, jvm, scratch);
  }

  /** Returns the named sections in the order given, or all if none is named. */
  private static List<BenchSection> sections(List<String> names) {
    List<BenchSection> all = List.of(BenchSection.values());
    List<BenchSection> named = new ArrayList<>();
    for (String name : names) {
      if (!named.addAll(all.stream().filter(one -> one.id().equals(name)).toList())
          && !name.equals(PAGE)) {
        exitForUsage("no section is called '" + name + "'");
      }
    }
    return names.isEmpty() ? all : named;
  }

  private static void exitForUsage(String problem) {
    System.err.println("bench/run: " + problem + "; see --help");
    System.exit(2);
  }
}
