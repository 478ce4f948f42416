package dev.lodestone.bench.report;

import dev.lodestone.bench.results.Bound;
import dev.lodestone.bench.results.Command;
import dev.lodestone.bench.results.Contest;
import dev.lodestone.bench.results.Results;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** The contests of the command, with their targets. */
final class CommandTable {
  private final Table table = new Table("job", "s", "MB", "beside", "s", "MB", "ratio", "targets");
  private final List<Target> targets = new ArrayList<>();

  CommandTable(Results results) {
    for (Contest contest : Contest.all()) {
      add(results, contest);
    }
  }

  private void add(Results results, Contest contest) {
    Command ours = contest.ours();
    Command theirs = contest.theirs();
    double ourTime = results.seconds(ours.job(), ours.line());
    double ourMemory = results.megabytes(ours.job(), ours.line());
    double theirTime = results.seconds(theirs.job(), theirs.line()) * contest.scale();
    Bound bound = contest.bound();
    Bound memory = contest.memory();
    boolean asSpeed = bound == null ? ourTime <= theirTime : bound.isFloor();
    double ratio = asSpeed ? theirTime / ourTime : ourTime / theirTime;

    List<Target> own = new ArrayList<>();
    if (bound != null) {
      own.add(Target.of(contest.what(), bound, "×", ratio));
    }
    if (memory != null) {
      own.add(Target.of(contest.what(), memory, " MB", ourMemory));
    }
    targets.addAll(own);
    String shown = Figures.withUnit(ratio, asSpeed ? "× as fast" : "× as long");
    table.row(
        contest.what(),
        ourTime,
        ourMemory,
        contest.peer(),
        theirTime,
        results.megabytes(theirs.job(), theirs.line()),
        ourTime > theirTime && !theirs.line().contains("lodestone ")
            ? "**" + shown + " ▼**"
            : shown,
        own.stream()
            .map(target -> target.wanted() + " " + target.verdict())
            .collect(Collectors.joining("; ")));
  }

  List<Target> targets() {
    return targets;
  }

  @Override
  public String toString() {
    return table.toString();
  }
}
