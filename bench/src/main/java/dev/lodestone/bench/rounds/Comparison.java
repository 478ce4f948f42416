package dev.lodestone.bench.rounds;

import dev.lodestone.bench.results.Measurement;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.StatUtils;

/** Runners that do one job. In each round every runner has a lap, and all must find the same. */
public final class Comparison {
  private final String job;
  private final long bytes;
  private final long calls;
  private final Map<String, LapRunner> runners = new LinkedHashMap<>();

  /** Describes a job whose pass covers so many bytes, or 0, in so many searches. */
  public Comparison(String job, long bytes, long calls) {
    this.job = job;
    this.bytes = bytes;
    this.calls = calls;
  }

  public String job() {
    return job;
  }

  public Comparison with(String name, LapRunner runner) {
    runners.put(name, runner);
    return this;
  }

  /** Runs rounds that are checked but not kept. */
  public void warmUp(int rounds) throws IOException {
    for (int round = -rounds; round < 0; round++) {
      run(round);
    }
  }

  /** Returns each runner's median lap, with the first round's answer. */
  public List<Measurement> time(int rounds) throws IOException {
    List<Map<String, Lap>> results = new ArrayList<>();
    for (int round = 0; round < rounds; round++) {
      results.add(run(round));
    }
    List<Measurement> medians = new ArrayList<>();
    for (String name : runners.keySet()) {
      List<Lap> laps = results.stream().map(round -> round.get(name)).toList();
      medians.add(
          new Measurement(
              job,
              name,
              Long.toString(laps.get(0).answer()),
              median(laps, Lap::seconds),
              bytes,
              calls,
              Math.round(median(laps, Lap::allocated)),
              ""));
    }
    return medians;
  }

  /** The runners take turns to go first, as each leaves the caches in its own state. */
  private Map<String, Lap> run(int round) throws IOException {
    List<Map.Entry<String, LapRunner>> order = List.copyOf(runners.entrySet());
    Map<String, Lap> laps = new TreeMap<>();
    for (int i = 0; i < order.size(); i++) {
      Map.Entry<String, LapRunner> runner = order.get(Math.floorMod(round + i, order.size()));
      laps.put(runner.getKey(), runner.getValue().run(round));
    }
    if (laps.values().stream().mapToLong(Lap::answer).distinct().count() > 1) {
      throw new IllegalStateException("the runners disagree on " + job + ": " + laps);
    }
    return laps;
  }

  private static double median(List<Lap> laps, ToDoubleFunction<Lap> figure) {
    return StatUtils.percentile(laps.stream().mapToDouble(figure).toArray(), 50);
  }
}
