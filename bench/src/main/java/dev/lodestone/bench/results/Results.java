package dev.lodestone.bench.results;

import com.google.gson.Gson;
import dev.lodestone.bench.work.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;

/** The latest run of each section. What was not measured is NaN, and so is all made from it. */
public final class Results {
  private static final Gson GSON = new Gson().newBuilder().disableHtmlEscaping().create();

  private final List<Run> runs;
  private final Map<String, Map<String, Measurement>> byJob = new TreeMap<>();

  public Results(List<Run> runs) {
    this.runs = List.copyOf(runs);
    for (Run run : runs) {
      for (Measurement one : run.measurements()) {
        byJob.computeIfAbsent(one.job(), job -> new TreeMap<>()).put(one.runner(), one);
      }
    }
  }

  public static Results load(Path directory) throws IOException {
    List<Run> runs = new ArrayList<>();
    try (Stream<Path> files = Files.list(directory)) {
      for (Path file : files.filter(path -> path.toString().endsWith(".json")).sorted().toList()) {
        runs.add(GSON.fromJson(Files.readString(file), Run.class));
      }
    }
    return new Results(runs);
  }

  /** Writes a run with one measurement on each line. */
  public static void save(Run run, Path file) throws IOException {
    Files.writeString(file, GSON.toJson(run).replace("{\"job\":", "\n{\"job\":") + "\n");
  }

  public List<Run> runs() {
    return runs;
  }

  /** Describes each job whose runners gave different answers. */
  public List<String> disagreements() {
    List<String> faults = new ArrayList<>();
    byJob.forEach(
        (job, runners) -> {
          Map<String, List<String>> byAnswer = new TreeMap<>();
          for (Measurement one : runners.values()) {
            if (!one.answer().isEmpty()) {
              byAnswer.computeIfAbsent(one.answer(), answer -> new ArrayList<>()).add(one.runner());
            }
          }
          if (byAnswer.size() > 1) {
            faults.add(job + ": " + byAnswer);
          }
        });
    return faults;
  }

  public double seconds(String job, String runner) {
    return find(job, runner).map(Measurement::seconds).orElse(Double.NaN);
  }

  /** Returns GB/s. */
  public double speed(String job, String runner) {
    return find(job, runner).map(one -> one.bytes() / one.seconds() / 1e9).orElse(Double.NaN);
  }

  /** Returns how many times as fast as the peer the runner is. */
  public double lead(String job, String runner, String peer) {
    return seconds(job, peer) / seconds(job, runner);
  }

  /** Returns the geometric mean of GB/s over the lengths that have targets. */
  public double meanSpeed(Text text, String runner) {
    return StatUtils.geometricMean(
        Jobs.TARGET_LENGTHS.stream()
            .mapToDouble(m -> speed(Jobs.count(text, m), runner))
            .toArray());
  }

  public double meanLead(Text text, String runner, String peer) {
    return meanSpeed(text, runner) / meanSpeed(text, peer);
  }

  public double megabytes(String job, String runner) {
    return find(job, runner).map(one -> one.memory() / 1e6).orElse(Double.NaN);
  }

  public String variant(String job, String runner) {
    return find(job, runner).map(Measurement::variant).orElse("");
  }

  private Optional<Measurement> find(String job, String runner) {
    return Optional.ofNullable(byJob.getOrDefault(job, Map.of()).get(runner));
  }
}
