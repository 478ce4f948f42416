package dev.lodestone.lab.show;

import dev.lodestone.classic.Algorithm;
import dev.lodestone.classic.Counters;
import dev.lodestone.classic.Trace;
import java.util.List;

/** A trace as {@code trace --json} prints it and the lab's page reads it. */
public record TraceJson(
    String algorithm,
    List<Integer> matches,
    long attempts,
    long comparisons,
    long filterTests,
    List<Trace.Step> steps,
    List<Trace.Table> tables) {

  public static TraceJson of(Algorithm algorithm, Trace trace) {
    Counters counters = trace.counters();
    return new TraceJson(
        algorithm.id(),
        trace.matches(),
        counters.attempts(),
        counters.comparisons(),
        counters.filterTests(),
        trace.steps(),
        trace.tables());
  }
}
