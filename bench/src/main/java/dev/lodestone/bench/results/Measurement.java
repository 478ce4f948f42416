package dev.lodestone.bench.results;

/**
 * One runner's time on one job.
 *
 * @param job the question asked; all runners that answer it must agree
 * @param answer what was found, or empty if it is checked elsewhere or the runner only marks a
 *     limit
 * @param seconds the time of one pass
 * @param bytes the text that one pass covers, or 0
 * @param calls the searches in one pass, or 0
 * @param memory the bytes that a pass allocated, or a process's peak resident bytes, or 0
 * @param variant which of a peer's algorithms ran, or empty
 */
public record Measurement(
    String job,
    String runner,
    String answer,
    double seconds,
    long bytes,
    long calls,
    long memory,
    String variant) {

  public Measurement as(String name, String chosenVariant) {
    return new Measurement(job, name, answer, seconds, bytes, calls, memory, chosenVariant);
  }
}
