package dev.lodestone.lab.race;

import java.util.List;
import java.util.stream.Stream;

/**
 * The race that a user asks for, of the command or of the page.
 *
 * @param algorithms the chosen ids; none means {@link Runners#USUAL}
 * @param baseline the runner that the others are tested against; it runs even if not chosen
 * @param patterns each is a heat
 * @param lengths each is a heat of patterns cut from the text; with no patterns either, the usual
 * @param runs patterns for each length, or repeats of each given pattern
 */
public record Plan(
    List<String> algorithms,
    String baseline,
    List<String> patterns,
    List<Integer> lengths,
    int runs,
    long seed) {
  public static final int USUAL_RUNS = 10;
  public static final long USUAL_SEED = 1;

  private static final List<Integer> USUAL_LENGTHS = List.of(4, 16, 64, 256);
  private static final int PASSES = 3;

  /** Throws {@link IllegalArgumentException} for an unknown runner. */
  public Plan {
    baseline = Runners.byName(baseline);
    List<String> chosen = algorithms.isEmpty() ? Runners.USUAL : algorithms;
    algorithms = Runners.field(Stream.concat(chosen.stream(), Stream.of(baseline)).toList());
  }

  /**
   * Returns the race, not yet run.
   *
   * @throws IllegalArgumentException if a pattern is empty or longer than the text
   */
  public Race on(Text text) {
    Stream<Integer> cut =
        patterns.isEmpty() && lengths.isEmpty()
            ? USUAL_LENGTHS.stream().filter(m -> m <= Math.max(USUAL_LENGTHS.get(0), text.length()))
            : lengths.stream().sorted().distinct();
    List<Heat> heats =
        Stream.concat(
                patterns.stream().distinct().map(pattern -> Heat.given(pattern, text, runs)),
                cut.map(length -> Heat.cut(length, text, runs, seed)))
            .toList();
    return new Race(text, algorithms, heats, PASSES, true);
  }
}
