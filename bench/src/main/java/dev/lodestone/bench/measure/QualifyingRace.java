package dev.lodestone.bench.measure;

import dev.lodestone.bench.work.JavaRunners;
import dev.lodestone.bench.work.Workload;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongSupplier;

/** A short race in this JVM, which picks the one of a peer's algorithms that JMH will time. */
final class QualifyingRace {
  private static final int HEAT_BYTES = 64 * 1024;
  private static final int FINAL_BYTES = 512 * 1024;
  private static final int FINALISTS = 5;
  private static final int LAPS = 3;

  private QualifyingRace() {}

  static String winner(List<String> runners, Workload work) {
    List<String> finalists = rank(runners, work, HEAT_BYTES).stream().limit(FINALISTS).toList();
    return rank(finalists, work, FINAL_BYTES).get(0);
  }

  /** Returns the runners that take these patterns, fastest first on the start of the haystack. */
  private static List<String> rank(List<String> runners, Workload work, int bytes) {
    Workload sample =
        new Workload(work.patterns(), List.of(Arrays.copyOf(work.haystacks().get(0), bytes)));
    Map<String, LongSupplier> passes = new LinkedHashMap<>();
    runners.forEach(runner -> prepare(runner, sample).ifPresent(pass -> passes.put(runner, pass)));
    Map<String, Long> best = new HashMap<>();
    Map<Long, String> answers = new HashMap<>();
    for (int lap = 0; lap < LAPS; lap++) {
      passes.forEach(
          (runner, pass) -> {
            long start = System.nanoTime();
            long answer = pass.getAsLong();
            best.merge(runner, System.nanoTime() - start, Math::min);
            answers.put(answer, runner);
          });
    }
    if (answers.size() != 1) {
      throw new IllegalStateException("the counts of a heat disagree: " + answers);
    }
    return best.entrySet().stream()
        .sorted(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .toList();
  }

  private static Optional<LongSupplier> prepare(String runner, Workload sample) {
    try {
      return Optional.of(JavaRunners.pass(runner, sample));
    } catch (IllegalArgumentException patternTooLong) {
      return Optional.empty();
    }
  }
}
