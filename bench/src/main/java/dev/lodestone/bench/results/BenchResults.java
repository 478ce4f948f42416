package dev.lodestone.bench.results;

import com.google.gson.Gson;
import dev.lodestone.bench.work.CorpusText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.apache.commons.math3.stat.StatUtils;

/** The latest run of each section. What was not measured is NaN, and so is all made from it. */
public final class BenchResults {
  private static final Gson GSON = new Gson().newBuilder().disableHtmlEscaping().create();

  private final Map<BenchSection, SectionRun> runs;
  private final Map<String, Map<String, Measurement>> byJob = new TreeMap<>();

  public BenchResults(Map<BenchSection, SectionRun> runs) {
    this.runs = Map.copyOf(runs);
    for (SectionRun run : runs.values()) {
      for (Measurement one : run.measurements()) {
        byJob.computeIfAbsent(one.job(), job -> new TreeMap<>()).put(one.runner(), one);
      }
    }
  }

  public static BenchResults load(Path directory) throws IOException {
    Map<BenchSection, SectionRun> runs = new EnumMap<>(BenchSection.class);
    for (BenchSection section : BenchSection.values()) {
      Path file = file(directory, section);
      if (Files.exists(file)) {
        runs.put(section, GSON.fromJson(Files.readString(file), SectionRun.class));
      }
    }
    return new BenchResults(runs);
  }

  /** Writes a run with one measurement on each line. */
  public static void save(SectionRun run, Path file) throws IOException {
    Files.writeString(file, GSON.toJson(run).replace("{\"job\":", "\n{\"job\":") + "\n");
  }

  public static Path file(Path directory, BenchSection section) {
    return directory.resolve(section.id() + ".json");
  }

  public static String toJson(Measurement one) {
    return GSON.toJson(one);
  }

  public static Measurement fromJson(String line) {
    return GSON.fromJson(line, Measurement.class);
  }

  public Optional<SectionRun> run(BenchSection section) {
    return Optional.ofNullable(runs.get(section));
  }

  /** Returns the JVM set-ups on which a section ran. */
  public List<Jvm> setups(BenchSection section) {
    return run(section).stream()
        .flatMap(run -> run.measurements().stream())
        .map(one -> Jvm.ofRunner(one.runner()))
        .distinct()
        .sorted()
        .toList();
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

  /** Returns the geometric mean of GB/s of reused needles, over their lengths. */
  public double meanSpeed(CorpusText text, String runner) {
    return StatUtils.geometricMean(
        Jobs.FEW_LENGTHS.stream().mapToDouble(m -> speed(Jobs.count(text, m), runner)).toArray());
  }

  public double meanLead(CorpusText text, String runner, String peer) {
    return meanSpeed(text, runner) / meanSpeed(text, peer);
  }

  public double megabytes(String job, String runner) {
    return find(job, runner).map(one -> one.memory() / 1e6).orElse(Double.NaN);
  }

  public double nanosPerCall(String job, String runner) {
    return find(job, runner).map(one -> one.seconds() * 1e9 / one.calls()).orElse(Double.NaN);
  }

  public double bytesPerCall(String job, String runner) {
    return find(job, runner).map(one -> (double) one.memory() / one.calls()).orElse(Double.NaN);
  }

  /** Returns what the job's runners found, or empty. */
  public String answer(String job) {
    return byJob.getOrDefault(job, Map.of()).values().stream()
        .map(Measurement::answer)
        .findFirst()
        .orElse("");
  }

  public String variant(String job, String runner) {
    return find(job, runner).map(Measurement::variant).orElse("");
  }

  private Optional<Measurement> find(String job, String runner) {
    return Optional.ofNullable(byJob.getOrDefault(job, Map.of()).get(runner));
  }
}
