package dev.lodestone.bench;

import dev.lodestone.bench.measure.Effort;
import dev.lodestone.bench.measure.Section;
import dev.lodestone.bench.report.Page;
import dev.lodestone.bench.results.Results;
import dev.lodestone.bench.results.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Started by bench/run at the project's root, with an {@link Effort} and the sections' names. */
public final class Main {
  /** The name that measures nothing. */
  private static final String PAGE = "page";

  private Main() {}

  public static void main(String[] arguments) throws IOException {
    Effort effort = Effort.valueOf(arguments[0]);
    List<Section> sections = sections(List.of(arguments).subList(1, arguments.length));
    Path root = Path.of(effort == Effort.SMOKE ? "bench/target/smoke" : "");
    Path kept = Files.createDirectories(root.resolve("bench/results"));
    Path scratch = Files.createDirectories(Path.of("bench/target/scratch").toAbsolutePath());

    // A section that fails does not cost the others their run.
    List<String> faults = new ArrayList<>();
    for (Section section : sections) {
      System.out.println("== " + section.id());
      Path file = kept.resolve(section.id() + ".json");
      try {
        Run run = section.run(effort, scratch);
        Results.save(run, file);
        System.out.println("== " + section.id() + " took " + run.seconds() + " s");
      } catch (IOException | RuntimeException e) {
        Files.deleteIfExists(file);
        faults.add("section " + section.id() + " failed: " + e);
      }
    }

    Results results = Results.load(kept);
    List<String> disagreements = results.disagreements();
    if (disagreements.isEmpty()) {
      System.out.println(Page.write(results, root.resolve("docs")));
    }
    disagreements.forEach(job -> faults.add("wrote no page, as runners disagree on " + job));
    faults.forEach(fault -> System.err.println("bench/run: " + fault));
    System.exit(faults.isEmpty() ? 0 : 1);
  }

  private static List<Section> sections(List<String> names) {
    List<Section> all = List.of(Section.values());
    for (String name : names) {
      if (!name.equals(PAGE) && all.stream().noneMatch(section -> section.id().equals(name))) {
        System.err.println("bench/run: no section is called '" + name + "'; see --help");
        System.exit(2);
      }
    }
    return all.stream().filter(section -> names.isEmpty() || names.contains(section.id())).toList();
  }
}
