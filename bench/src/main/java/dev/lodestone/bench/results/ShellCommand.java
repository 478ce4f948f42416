package dev.lodestone.bench.results;

/**
 * A shell command, run in the corpus directory.
 *
 * @param job the question it answers
 * @param output how its output is reduced to an answer
 * @param runs how often a standard run times it; more than once only after a run to warm up
 */
public record ShellCommand(String job, String line, RowForm output, int runs) {
  /** The forms of output. Those of two commands on one job reduce to the same answer. */
  public enum RowForm {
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

  /** Says whether it reads so little that most of its time is the start. */
  public boolean isQuick() {
    return line.matches(".*(ecoli.fa|english.txt|Idle)");
  }

  /** Says whether it is a peer that takes many seconds, and so has a section of its own. */
  public boolean isSlowTool() {
    return line.startsWith("seqkit ") || line.startsWith("fuzznuc ");
  }
}
