package dev.lodestone.lab.race;

/** What is measured of one run. Only published algorithms have those after the matches. */
public enum Measure {
  PREPARE_NANOS,
  SEARCH_NANOS,
  MATCHES,
  TABLE_BYTES,
  STATES,
  ATTEMPTS,
  COMPARISONS,
  FILTER_TESTS,
  SHIFT_PER_ATTEMPT,
  SHIFT_PER_COMPARISON
}
