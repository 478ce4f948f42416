package dev.lodestone.bench.report;

import static dev.lodestone.bench.work.JavaRunners.LODESTONE;

import dev.lodestone.bench.results.BenchResults;
import dev.lodestone.bench.results.BenchSection;
import dev.lodestone.bench.results.CommandJob;
import dev.lodestone.bench.results.Jobs;
import dev.lodestone.bench.results.TargetBound;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;

/** The tables and targets of the command's jobs. */
record CommandTable(BenchResults results) {
  MarkdownTable table(BenchSection section) {
    MarkdownTable table = new MarkdownTable("job", "s", "MB", "beside", "s", "MB", "ratio");
    for (CommandJob job : CommandJob.of(section)) {
      double rate = megabytesPerSecond(job);
      table.row(
          job.get("what") + (rate > 0 ? ", at " + Figures.withUnit(rate, " MB/s") : ""),
          results.seconds(job.name(), LODESTONE),
          results.megabytes(job.name(), LODESTONE),
          peer(job),
          results.seconds(job.name(), Jobs.PEER),
          job.has("scale") ? Double.NaN : results.megabytes(job.name(), Jobs.PEER),
          ratio(job));
    }
    return table;
  }

  /** Returns the jobs of the first page, from all sections. */
  MarkdownTable summary() {
    MarkdownTable table = new MarkdownTable("job", "s", "beside", "speed");
    for (BenchSection section : BenchSection.values()) {
      if (section.method() == BenchSection.Method.COMMANDS) {
        for (CommandJob job : CommandJob.of(section)) {
          if (job.has("summary")) {
            table.row(
                job.get("what"), results.seconds(job.name(), LODESTONE), peer(job), ratio(job));
          }
        }
      }
    }
    return table;
  }

  private static String peer(CommandJob job) {
    return job.get("peer") + (job.has("scale") ? ", scaled" : "");
  }

  private double lead(CommandJob job) {
    return results.lead(job.name(), LODESTONE, Jobs.PEER);
  }

  private double megabytesPerSecond(CommandJob job) {
    return results.speed(job.name(), LODESTONE) * 1e3;
  }

  /** A peer that does less work only gives a yardstick, so being slower than it is no loss. */
  private String ratio(CommandJob job) {
    boolean isYardstick =
        job.section() != BenchSection.RELEASE && (job.has("time") || job.has("rate"));
    return isYardstick ? Figures.withUnit(1 / lead(job), "× as long") : Figures.lead(lead(job));
  }

  List<SpeedTarget> targets(BenchSection section) {
    List<SpeedTarget> targets = new ArrayList<>();
    for (CommandJob job : CommandJob.of(section)) {
      record Goal(String key, DoubleFunction<TargetBound> bound, String unit, double value) {}
      for (Goal goal :
          List.of(
              new Goal("speed", TargetBound::atLeast, "×", lead(job)),
              new Goal("time", TargetBound::atMost, "×", 1 / lead(job)),
              new Goal("rate", TargetBound::atLeast, " MB/s", megabytesPerSecond(job)),
              new Goal(
                  "seconds", TargetBound::atMost, " s", results.seconds(job.name(), LODESTONE)),
              new Goal(
                  "memory",
                  TargetBound::atMost,
                  " MB",
                  results.megabytes(job.name(), LODESTONE)))) {
        if (job.has(goal.key)) {
          TargetBound bound = goal.bound.apply(Double.parseDouble(job.get(goal.key)));
          targets.add(
              SpeedTarget.of(job.get("what") + ": " + goal.key, bound, goal.unit, goal.value));
        }
      }
    }
    return targets;
  }
}
