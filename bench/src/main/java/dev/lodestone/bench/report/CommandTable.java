package dev.lodestone.bench.report;

import dev.lodestone.bench.results.BenchResults;
import dev.lodestone.bench.results.CommandContest;
import dev.lodestone.bench.results.ShellCommand;
import dev.lodestone.bench.results.TargetBound;
import java.util.ArrayList;
import java.util.List;

/** The contests of the command, with their targets. */
final class CommandTable {
  private final MarkdownTable table =
      new MarkdownTable("job", "s", "MB", "beside", "s", "MB", "ratio");
  private final MarkdownTable summary = new MarkdownTable("job", "s", "beside", "ratio");
  private final List<SpeedTarget> targets = new ArrayList<>();

  CommandTable(BenchResults results) {
    for (CommandContest contest : CommandContest.all()) {
      add(results, contest);
    }
  }

  private void add(BenchResults results, CommandContest contest) {
    ShellCommand ours = contest.ours();
    ShellCommand theirs = contest.theirs();
    double ourTime = results.seconds(ours.job(), ours.line());
    double ourMemory = results.megabytes(ours.job(), ours.line());
    double theirTime = results.seconds(theirs.job(), theirs.line()) * contest.scale();
    TargetBound bound = contest.bound();
    TargetBound memory = contest.memory();
    boolean asSpeed = bound == null ? ourTime <= theirTime : bound.isFloor();
    double ratio = asSpeed ? theirTime / ourTime : ourTime / theirTime;

    if (bound != null) {
      targets.add(SpeedTarget.of(contest.what(), bound, "×", ratio));
    }
    if (memory != null) {
      targets.add(SpeedTarget.of(contest.what(), memory, " MB", ourMemory));
    }
    String shown = Figures.withUnit(ratio, asSpeed ? "× as fast" : "× as long");
    if (ourTime > theirTime && !theirs.line().contains("lodestone ")) {
      shown = "**" + shown + " ▼**";
    }
    double theirMemory = results.megabytes(theirs.job(), theirs.line());
    table.row(contest.what(), ourTime, ourMemory, contest.peer(), theirTime, theirMemory, shown);
    if (theirs.isSlowTool()) {
      summary.row(contest.what(), ourTime, contest.peer(), shown);
    }
  }

  MarkdownTable table() {
    return table;
  }

  /** Returns the contests with other tools for sequences. */
  MarkdownTable summary() {
    return summary;
  }

  List<SpeedTarget> targets() {
    return targets;
  }
}
