package dev.lodestone.classic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What must hold of every search, on seeded random cases. */
class PropertiesTest {
  private static void forCases(BiConsumer<byte[], byte[]> check) {
    SplittableRandom random = new SplittableRandom(1977);
    for (int round = 0; round < 400; round++) {
      int alphabetSize = 1 + random.nextInt(4);
      byte[] pattern =
          Samples.random(random, 1 + random.nextInt(round % 50 == 0 ? 140 : 12), alphabetSize);
      check.accept(pattern, Samples.textAround(random, pattern, alphabetSize));
    }
  }

  @ParameterizedTest
  @MethodSource("dev.lodestone.classic.Algorithm#all")
  void theTraceIsTrueToTheText(Algorithm algorithm) {
    forCases(
        (pattern, text) -> {
          Trace trace = algorithm.trace(pattern, text);
          assertThat(trace.matches()).isEqualTo(Samples.occurrences(pattern, text));
          assertThat(trace.counters()).isEqualTo(algorithm.count(pattern, text));
          assertThat(trace.steps()).hasSize((int) trace.counters().attempts());
          assertThat(trace.steps().stream().mapToLong(step -> step.comparisons().size()).sum())
              .isEqualTo(trace.counters().comparisons());
          assertThat(trace.steps())
              .allMatch(step -> isTrue(step, pattern, text), "true to the text");
          assertThat(trace.steps().stream().flatMap(step -> step.cells().stream()).distinct())
              .allMatch(
                  cell -> trace.tables().stream().anyMatch(table -> holds(table, cell)),
                  "in a table");
          if (text.length < pattern.length) {
            assertThat(trace.counters()).isEqualTo(new Counters(0, 0, 0, 0, 0));
          }
        });
  }

  private static boolean isTrue(Trace.Step step, byte[] pattern, byte[] text) {
    IntPredicate equal = i -> pattern[i] == text[step.window() + i];
    return step.window() <= text.length - pattern.length
        && step.known().stream().allMatch(equal::test)
        && step.comparisons().stream().allMatch(test -> test.equal() == equal.test(test.position()))
        && step.match() == IntStream.range(0, pattern.length).allMatch(equal);
  }

  private static boolean holds(Trace.Table table, Trace.Cell cell) {
    return table.name().equals(cell.table())
        && table.columns().contains(cell.column())
        && table.rows().stream().anyMatch(row -> row.get(0).equals(cell.row()));
  }

  /**
   * A read outside an array that holds just the text would throw. A read outside a range, with
   * other bytes around it, must then change nothing that the search does or looks up.
   */
  @ParameterizedTest
  @MethodSource("dev.lodestone.classic.Algorithm#all")
  void nothingOutsideTheRangeIsRead(Algorithm algorithm) {
    SplittableRandom random = new SplittableRandom(2004);
    forCases(
        (pattern, text) -> {
          int pad = pattern.length + 2;
          byte[] padded = Samples.random(random, text.length + 2 * pad, 8);
          System.arraycopy(text, 0, padded, pad, text.length);
          Kernel kernel = algorithm.kernel(pattern, Symbols.UNKNOWN_SIZE);
          assertThat(doings(kernel, padded, pad, pad + text.length))
              .isEqualTo(doings(kernel, text, 0, text.length));
        });
  }

  private static List<?> doings(Kernel kernel, byte[] text, int from, int to) {
    Recorder recorder = new Recorder();
    kernel.scan(text, from, to, recorder, recorder);
    return recorder.finish(List.of(), 0).steps().stream()
        .map(step -> List.of(step.window() - from, step.comparisons(), step.match(), step.reason()))
        .toList();
  }

  @Test
  void twoBlockNeverReadsAPositionTwice() {
    forCases(
        (pattern, text) ->
            assertThat(
                    Algorithm.byId("2block").trace(pattern, text).steps().stream()
                        .flatMap(
                            step ->
                                step.comparisons().stream()
                                    .map(test -> step.window() + test.position())))
                .doesNotHaveDuplicates());
  }

  @ParameterizedTest
  @ValueSource(strings = {"2block", "cut", "bm-automaton"})
  void anAutomatonTakesTheLeastShiftThatFitsWhatItKnows(String id) {
    forCases(
        (pattern, text) -> {
          for (Trace.Step step : Algorithm.byId(id).trace(pattern, text).steps()) {
            List<Integer> seen = new ArrayList<>(step.known());
            step.comparisons().forEach(test -> seen.add(test.position()));
            assertThat(step.shift())
                .isEqualTo(
                    least(
                        d ->
                            seen.stream()
                                .allMatch(
                                    i -> i < d || pattern[i - d] == text[step.window() + i])));
          }
        });
  }

  @Test
  void theGoodSuffixTableMeetsItsDefinition() {
    forCases(
        (pattern, text) -> {
          int m = pattern.length;
          GoodSuffix table = new GoodSuffix(pattern);
          for (int matched = 0; matched <= m; matched++) {
            int i = m - 1 - matched;
            assertThat(table.of(matched, Tracer.OFF))
                .isEqualTo(
                    least(
                        d ->
                            (i < d || pattern[i - d] != pattern[i])
                                && IntStream.range(Math.max(d, i + 1), m)
                                    .allMatch(k -> pattern[k - d] == pattern[k])));
          }
        });
  }

  private static int least(IntPredicate fits) {
    return IntStream.iterate(1, d -> d + 1).filter(fits).findFirst().orElseThrow();
  }

  @ParameterizedTest
  @ValueSource(strings = {"ssabs", "bmhsp", "bmhst", "bmhs-random"})
  void theWindowsAreThoseOfQuickSearchAndNoTestIsRepeated(String id) {
    forCases(
        (pattern, text) -> {
          List<Integer> expected = new ArrayList<>();
          Algorithm.byId("quick-search").count(pattern, text, expected::add);
          List<Trace.Step> steps = Algorithm.byId(id).trace(pattern, text).steps();
          assertThat(steps.stream().map(Trace.Step::window).toList()).isEqualTo(expected);
          steps.forEach(step -> assertThat(step.comparisons()).doesNotHaveDuplicates());
        });
  }

  @Test
  void theFirstCharacterFilterDoesNaivesWorkAcrossItsBlocks() {
    byte[] text = Samples.random(new SplittableRandom(2009), 10_000, 2);
    byte[] pattern = Arrays.copyOf(text, 5);
    Counters filtered = Algorithm.byId("fc-rj").count(pattern, text);
    Counters naive = Algorithm.byId("naive").count(pattern, text);
    assertThat(filtered.filterTests() + filtered.comparisons()).isEqualTo(naive.comparisons());
    assertThat(filtered.matches()).isEqualTo(naive.matches());
  }
}
