package dev.lodestone.bench.suites;

import dev.lodestone.bench.results.BenchResults;
import dev.lodestone.bench.results.BenchSection;
import dev.lodestone.bench.results.Effort;
import dev.lodestone.bench.results.Jvm;
import dev.lodestone.bench.results.Measurement;
import dev.lodestone.bench.rounds.Comparison;
import dev.lodestone.bench.work.Exercise;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Runs one section's comparisons in this JVM, and prints a line of JSON for each measurement. All
 * are warmed up before any is timed, so the JIT has seen a mix of searches, as in a real program.
 */
public final class Suite {
  /** Keeps each timed loop a method of its own, as JMH does, so that C2's work on it is visible. */
  public static final List<String> FLAGS =
      List.of(
          "-XX:CompileCommand=quiet",
          "-XX:CompileCommand=dontinline," + StringLoops.class.getName() + "::*");

  /** Starts the line of a comparison that failed. The others go on. */
  public static final String FAULT = "fault: ";

  /** Code that a later comparison makes the JIT discard is compiled again in the second sweep. */
  private static final int WARM_UP_SWEEPS = 2;

  private static final int EXERCISE_MILLIS = 1500;

  private record Entry(Comparison comparison, int warmUps, int rounds, Runnable beforeTiming) {}

  /** A directory for files that are not kept. */
  final Path scratch;

  private final Pattern only;
  private final List<Entry> entries = new ArrayList<>();

  private Suite(Pattern only, Path scratch) {
    this.only = only;
    this.scratch = scratch;
  }

  /** Takes a section, an effort, a JVM set-up, a pattern for the jobs' names and a directory. */
  public static void main(String[] arguments) throws IOException {
    BenchSection section = BenchSection.valueOf(arguments[0]);
    if (Jvm.valueOf(arguments[2]) == Jvm.JDK17_BUSY && Exercise.everything(EXERCISE_MILLIS) == 0) {
      throw new AssertionError("the exercise found nothing");
    }
    Suite suite = new Suite(Pattern.compile(arguments[3]), Path.of(arguments[4]));
    switch (section) {
      case FRESH -> FreshSuite.addTo(suite);
      case STRINGS -> StringSuite.addTo(suite);
      case PROSE -> ProseSuite.addTo(suite);
      case SETS -> SetSuite.addTo(suite);
      case LINES -> LineSuite.addTo(suite);
      case INPUTS -> InputSuite.addTo(suite);
      case TEXT -> TextSuite.addTo(suite);
      default -> throw new IllegalArgumentException(section + " has no suite");
    }
    suite.run(Effort.valueOf(arguments[1]));
  }

  boolean wants(String job) {
    return only.matcher(job).find();
  }

  /** Adds a comparison with its rounds in each sweep of the warm-up, and its timed rounds. */
  void add(Comparison comparison, int warmUps, int rounds) {
    add(comparison, warmUps, rounds, () -> {});
  }

  void add(Comparison comparison, int warmUps, int rounds, Runnable beforeTiming) {
    entries.add(new Entry(comparison, warmUps, rounds, beforeTiming));
  }

  private void run(Effort effort) {
    System.gc(); // The texts move to the old generation now, and not during a lap.
    for (int sweep = 0; sweep < WARM_UP_SWEEPS && effort != Effort.SMOKE; sweep++) {
      forEachEntry(entry -> entry.comparison.warmUp(entry.warmUps));
    }
    List<Measurement> medians = new ArrayList<>();
    forEachEntry(
        entry -> {
          entry.beforeTiming.run();
          medians.addAll(entry.comparison.time(effort.rounds(entry.rounds)));
        });
    medians.forEach(one -> System.out.println(BenchResults.toJson(one)));
  }

  private interface Stage {
    void run(Entry entry) throws IOException;
  }

  /** Reports and drops the entries that fail. */
  private void forEachEntry(Stage stage) {
    for (Iterator<Entry> each = entries.iterator(); each.hasNext(); ) {
      Entry entry = each.next();
      try {
        stage.run(entry);
      } catch (IOException | RuntimeException e) {
        System.out.println(FAULT + entry.comparison.job() + ": " + e);
        each.remove();
      }
    }
  }
}
