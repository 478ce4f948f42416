package dev.lodestone.classic;

import dev.lodestone.Searcher;
import java.util.List;
import java.util.function.IntConsumer;

/**
 * A published exact-matching algorithm. The same code searches, counts and traces.
 *
 * <pre>{@code
 * Algorithm ssabs = Algorithm.byId("ssabs");
 * long hits = ssabs.compile(pattern).countIn(text);
 * for (Trace.Step step : ssabs.trace(pattern, text).steps()) {
 *   System.out.println(step.window() + ": " + step.reason());
 * }
 * }</pre>
 *
 * <p>Every method that takes a pattern throws {@link IllegalArgumentException} if it is empty, or
 * if an automaton's table for it would pass 48 MiB. Instances are immutable and thread-safe.
 */
public final class Algorithm {
  /**
   * Orders of growth for a text of n symbols, a pattern of m, an alphabet of s and words of w bits.
   *
   * @param preprocessing time to build the tables
   * @param space size of the tables
   * @param best search time on the kindest input
   * @param worst search time on the harshest input
   */
  public record Bounds(String preprocessing, String space, String best, String worst) {}

  /**
   * What preprocessing leaves behind.
   *
   * @param bytes the size of the tables
   * @param states the number of states of an automaton, otherwise 0
   */
  public record Footprint(long bytes, int states) {}

  /** Builds a kernel, given the alphabet size or {@link Symbols#UNKNOWN_SIZE}. */
  interface Factory {
    Kernel build(byte[] pattern, int alphabetSize);
  }

  private final String id;
  private final String name;
  private final String citation;
  private final String idea;
  private final Bounds bounds;
  private final Factory factory;

  Algorithm(String id, String name, String citation, String idea, Bounds bounds, Factory factory) {
    this.id = id;
    this.name = name;
    this.citation = citation;
    this.idea = idea;
    this.bounds = bounds;
    this.factory = factory;
  }

  /** Returns the catalogue: the baselines, then the algorithms of the five papers. */
  public static List<Algorithm> all() {
    return Catalogue.ALL;
  }

  /**
   * Returns the algorithm with this id.
   *
   * @throws IllegalArgumentException if there is none; the message names the nearest id
   */
  public static Algorithm byId(String id) {
    return Catalogue.find(id);
  }

  /** Returns the short name that commands take, such as {@code quick-search}. */
  public String id() {
    return id;
  }

  /** Returns the name it has in the literature. */
  public String name() {
    return name;
  }

  /** Returns the authors and the year. */
  public String citation() {
    return citation;
  }

  /** Returns how it works, in a sentence. */
  public String idea() {
    return idea;
  }

  /** Returns its cost in time and space. */
  public Bounds bounds() {
    return bounds;
  }

  /**
   * Returns this algorithm tuned for an alphabet of the given size, whatever the text holds. Only
   * {@code fqs} depends on the size, and its matches do not.
   *
   * @throws IllegalArgumentException unless the size is from 1 to 256
   */
  public Algorithm withAlphabetSize(int size) {
    if (size < 1 || size > Symbols.COUNT) {
      throw new IllegalArgumentException("the alphabet size must be from 1 to 256, not " + size);
    }
    return new Algorithm(
        id, name, citation, idea, bounds, (pattern, measured) -> factory.build(pattern, size));
  }

  /** Preprocesses a copy of the pattern into an immutable, thread-safe searcher. */
  public Searcher compile(byte[] pattern) {
    return kernel(pattern, Symbols.UNKNOWN_SIZE);
  }

  /** Measures the tables for a pattern, counting the states that such an alphabet can reach. */
  public Footprint footprint(byte[] pattern, int alphabetSize) {
    long bytes = 0;
    int states = 0;
    for (Preprocessed part :
        kernel(pattern, Math.max(1, Math.min(alphabetSize, Symbols.COUNT))).preprocessed()) {
      bytes += part.bytes();
      states += part.states(alphabetSize);
    }
    return new Footprint(bytes, states);
  }

  /** Searches the text and counts the work, in constant memory. */
  public Counters count(byte[] pattern, byte[] text) {
    return count(pattern, text, window -> {});
  }

  /** Counts as {@link #count(byte[], byte[])} does, and reports the window of each attempt. */
  public Counters count(byte[] pattern, byte[] text, IntConsumer windows) {
    Counter counter = new Counter(windows);
    kernel(pattern, Symbols.distinct(pattern, text)).scan(text, 0, text.length, counter, counter);
    return counter.counters();
  }

  /** Searches the text and records every attempt; memory grows with their number. */
  public Trace trace(byte[] pattern, byte[] text) {
    int alphabetSize = Symbols.distinct(pattern, text);
    Kernel kernel = kernel(pattern, alphabetSize);
    Recorder recorder = new Recorder();
    kernel.scan(text, 0, text.length, recorder, recorder);
    return recorder.finish(kernel.preprocessed(), alphabetSize);
  }

  Kernel kernel(byte[] pattern, int alphabetSize) {
    if (pattern.length == 0) {
      throw new IllegalArgumentException("the pattern is empty");
    }
    return factory.build(pattern.clone(), alphabetSize);
  }

  @Override
  public String toString() {
    return id;
  }
}
