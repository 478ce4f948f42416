package dev.lodestone.lab.race;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The outcome of a heat.
 *
 * @param samples what was measured of each runner that ran
 * @param refusals why each of the others would not take a pattern
 */
public record Result(
    Heat heat, Map<String, Map<Measure, Sample>> samples, Map<String, String> refusals) {

  public Optional<Sample> find(String runner, Measure measure) {
    return Optional.ofNullable(samples.getOrDefault(runner, Map.of()).get(measure));
  }

  public Sample get(String runner, Measure measure) {
    return find(runner, measure)
        .orElseThrow(() -> new IllegalStateException("no " + measure + " of " + runner));
  }

  public double mean(String runner, Measure measure) {
    return get(runner, measure).mean();
  }

  public Sample time(String runner) {
    return get(runner, Measure.SEARCH_NANOS);
  }

  /** Returns the runners that ran, fastest search first. */
  public List<String> ranking() {
    return samples.keySet().stream()
        .sorted(Comparator.comparingDouble(runner -> time(runner).mean()))
        .toList();
  }
}
