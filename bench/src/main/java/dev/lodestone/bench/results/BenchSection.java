package dev.lodestone.bench.results;

import java.util.Locale;

/** The parts of a run, each of which can be run by itself. bench/run's help describes them. */
public enum BenchSection {
  FRESH,
  STRINGS,
  PROSE,
  SETS,
  LINES,
  INPUTS,
  TEXT,
  RELEASE,
  NEEDLE,
  SIZES,
  HOSTILE,
  TRIES,
  COMPILE,
  COMMAND,
  PEERS,
  CLASSIC,
  TOOLS;

  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The others time nothing that a change to the engine or the command can affect. */
  public boolean runsByDefault() {
    return this != PEERS && this != CLASSIC && this != TOOLS;
  }

  /** Says whether its runners are timed in alternating rounds. */
  public boolean alternates() {
    return compareTo(RELEASE) <= 0;
  }
}
