package dev.lodestone.lab.race;

import dev.lodestone.classic.Algorithm;
import dev.lodestone.classic.Counters;
import dev.lodestone.lab.race.Stopwatch.Lap;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Races runners over heats of patterns on one text. It runs once, and other threads may watch or
 * cancel it.
 *
 * <p>Every runner takes each pattern in turn, in an order shuffled anew, so a slow spell of the
 * machine falls on all alike. A heat is gone through in several passes, each with the algorithms
 * compiled apart, and a run keeps its best time.
 */
public final class Race {
  private final Text text;
  private final List<String> runners;
  private final List<Heat> heats;
  private final int passes;
  private final boolean counts;
  private final List<Result> results = new CopyOnWriteArrayList<>();
  private final AtomicLong done = new AtomicLong();
  private volatile boolean cancelled;
  private volatile @Nullable Stopwatch running;

  /**
   * Plans a race.
   *
   * @param passes how often each run is timed
   * @param counts whether to count attempts and comparisons too, which takes a search more
   */
  public Race(Text text, List<String> runners, List<Heat> heats, int passes, boolean counts) {
    this.text = text;
    this.runners = List.copyOf(runners);
    this.heats = List.copyOf(heats);
    this.passes = passes;
    this.counts = counts;
  }

  public Text text() {
    return text;
  }

  public List<String> runners() {
    return runners;
  }

  public List<Heat> heats() {
    return heats;
  }

  public int passes() {
    return passes;
  }

  /** Returns the heats finished so far. */
  public List<Result> results() {
    return List.copyOf(results);
  }

  /** Returns the pattern length of each heat. */
  public List<Integer> lengths() {
    return heats.stream().map(Heat::length).toList();
  }

  /** Returns the first finished heat of this pattern length. */
  public Result result(int length) {
    return results.get(lengths().indexOf(length));
  }

  /** Returns what {@link #done} is at the end. */
  public long total() {
    return heats.stream()
        .mapToLong(heat -> runners.size() + (long) passes * heat.patterns().size())
        .sum();
  }

  public long done() {
    return done.get();
  }

  /** Makes {@link #run} throw {@link CancellationException}, even in the middle of a search. */
  public void cancel() {
    cancelled = true;
    Stopwatch stopwatch = running;
    if (stopwatch != null) {
      stopwatch.close();
    }
  }

  /**
   * Runs every heat.
   *
   * @throws IllegalStateException if two runners disagree on the matches
   */
  public void run() throws IOException {
    try (Stopwatch stopwatch = new Stopwatch(text)) {
      running = stopwatch;
      for (Heat heat : heats) {
        results.add(run(heat, stopwatch));
      }
    } catch (IOException e) {
      checkCancelled();
      throw e;
    }
  }

  private Result run(Heat heat, Stopwatch stopwatch) throws IOException {
    // Sorted, so that the schedule is the same in whatever order the runners were named.
    Map<String, Map<Measure, Sample>> samples = new TreeMap<>();
    Map<String, String> refusals = new TreeMap<>();
    for (String runner : runners.stream().sorted().toList()) {
      checkCancelled();
      try {
        samples.put(runner, count(runner, heat));
      } catch (IllegalArgumentException refusal) {
        // A parallel stream wraps what another thread threw.
        Throwable original = Objects.requireNonNullElse(refusal.getCause(), refusal);
        refusals.put(runner, String.valueOf(original.getMessage()));
      }
      done.incrementAndGet();
    }
    List<Map<String, Lap>> runs = time(heat, new ArrayList<>(samples.keySet()), stopwatch);
    samples.forEach(
        (runner, own) -> {
          List<Lap> laps = runs.stream().map(run -> run.get(runner)).toList();
          own.put(Measure.PREPARE_NANOS, Sample.of(laps, Lap::prepareNanos));
          own.put(Measure.SEARCH_NANOS, Sample.of(laps, Lap::searchNanos));
          own.put(Measure.MATCHES, Sample.of(laps, Lap::matches));
        });
    return new Result(heat, samples, refusals);
  }

  private List<Map<String, Lap>> time(Heat heat, List<String> order, Stopwatch stopwatch)
      throws IOException {
    Random random = new Random(heat.length());
    List<byte[]> patterns = heat.patterns();
    List<Map<String, Lap>> best = new ArrayList<>();
    patterns.forEach(pattern -> best.add(new TreeMap<>()));
    for (int pass = 0; pass < passes; pass++) {
      stopwatch.warmUp(pass, order, patterns);
      for (int run = 0; run < patterns.size(); run++) {
        Collections.shuffle(order, random);
        Map<String, Lap> laps = stopwatch.lap(pass, order, patterns.get(run));
        requireAgreement(laps, patterns.get(run));
        Map<String, Lap> kept = best.get(run);
        laps.forEach((runner, lap) -> kept.merge(runner, lap, Lap::best));
        done.incrementAndGet();
      }
    }
    return best;
  }

  static void requireAgreement(Map<String, Lap> laps, byte[] pattern) {
    if (laps.values().stream().map(lap -> List.of(lap.matches(), lap.digest())).distinct().count()
        > 1) {
      Map<String, String> found = new TreeMap<>();
      laps.forEach(
          (runner, lap) -> found.put(runner, lap.matches() + " matches, hash " + lap.digest()));
      throw new IllegalStateException(
          "the runners disagree on the pattern of hex "
              + HexFormat.of().formatHex(pattern)
              + ": "
              + found);
    }
  }

  /** Measures what does not depend on the clock, while nothing is being timed. */
  private Map<Measure, Sample> count(String runner, Heat heat) {
    Map<Measure, Sample> samples = new EnumMap<>(Measure.class);
    Optional<Algorithm> published = Runners.algorithm(runner, text.alphabetSize());
    if (published.isEmpty()) {
      return samples;
    }
    Algorithm algorithm = published.get();
    List<Algorithm.Footprint> tables =
        forEach(heat, pattern -> algorithm.footprint(pattern, text.alphabetSize()));
    samples.put(Measure.TABLE_BYTES, Sample.of(tables, Algorithm.Footprint::bytes));
    samples.put(Measure.STATES, Sample.of(tables, Algorithm.Footprint::states));
    if (counts) {
      List<Counters> work =
          forEach(
              heat, pattern -> algorithm.count(pattern, text.bytes(), window -> checkCancelled()));
      samples.put(Measure.ATTEMPTS, Sample.of(work, Counters::attempts));
      samples.put(Measure.COMPARISONS, Sample.of(work, Counters::comparisons));
      samples.put(Measure.FILTER_TESTS, Sample.of(work, Counters::filterTests));
      samples.put(Measure.SHIFT_PER_ATTEMPT, Sample.of(work, each -> per(each.attempts(), each)));
      samples.put(
          Measure.SHIFT_PER_COMPARISON,
          Sample.of(work, each -> per(each.comparisons() + each.filterTests(), each)));
    }
    return samples;
  }

  private static double per(long count, Counters counters) {
    return (double) counters.distance() / Math.max(1, count);
  }

  /** Works on all cores, and once only for a pattern that the heat repeats. */
  private <T> List<T> forEach(Heat heat, Function<byte[], T> work) {
    List<byte[]> patterns = heat.patterns();
    if (!heat.typed().isEmpty()) {
      return Collections.nCopies(patterns.size(), work.apply(patterns.get(0)));
    }
    return patterns.parallelStream()
        .map(
            pattern -> {
              checkCancelled();
              return work.apply(pattern);
            })
        .toList();
  }

  private void checkCancelled() {
    if (cancelled) {
      throw new CancellationException("the race was cancelled");
    }
  }
}
