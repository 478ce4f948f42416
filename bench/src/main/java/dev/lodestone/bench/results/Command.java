package dev.lodestone.bench.results;

/**
 * A shell command, run in the corpus directory.
 *
 * @param job the question it answers
 * @param output how its output is reduced to an answer
 * @param runs how often a standard run times it; more than once only after a run to warm up
 */
public record Command(String job, String line, Output output, int runs) {
  /** The forms of output. Those of two commands on one job reduce to the same answer. */
  public enum Output {
    /** Thrown away: the command only marks a limit. */
    NONE,
    /** Every line. */
    LINES,
    /** The rows of {@code locate}, ours or seqkit's. */
    HITS,
    /** The rows of {@code locate -m} that have no mismatch. */
    EXACT_HITS,
    /** The rows of {@code locate}, each of them ten times. */
    HITS_TEN_TIMES,
    /** Strand, start and end from {@code locate}; fuzznuc rewrites the names of records. */
    PLACES,
    FUZZNUC_PLACES,
    /** Line and offset from {@code find}. */
    OFFSETS,
    RIPGREP_OFFSETS,
    /** The hits of {@code count}. */
    COUNTS
  }
}
