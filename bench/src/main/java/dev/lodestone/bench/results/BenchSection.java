package dev.lodestone.bench.results;

import java.util.Locale;

/** The parts of a run, each of which can be run by itself. bench/run's help describes them. */
public enum BenchSection {
  FRESH(Method.ROUNDS),
  STRINGS(Method.ROUNDS),
  PROSE(Method.ROUNDS),
  SETS(Method.ROUNDS),
  LINES(Method.ROUNDS),
  INPUTS(Method.ROUNDS),
  TEXT(Method.ROUNDS),
  COMMAND(Method.COMMANDS),
  RELEASE(Method.COMMANDS),
  EDITS(Method.COMMANDS),
  MOTIFS(Method.COMMANDS),
  AMPLICON(Method.COMMANDS),
  FORMATS(Method.COMMANDS),
  NEEDLE(Method.JMH),
  SIZES(Method.JMH),
  HOSTILE(Method.JMH),
  TRIES(Method.JMH),
  COMPILE(Method.JMH),
  CLASSIC(Method.JMH);

  /** How a section is timed. */
  public enum Method {
    /** Runners take turns in one JVM. */
    ROUNDS,
    /** Whole processes take turns, as the section's file of {@link CommandJob}s says. */
    COMMANDS,
    /** Each runner has a JVM of its own. */
    JMH
  }

  private final Method method;

  BenchSection(Method method) {
    this.method = method;
  }

  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  public Method method() {
    return method;
  }
}
