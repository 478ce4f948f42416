package dev.lodestone.classic;

import static dev.lodestone.classic.Samples.bytes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AlgorithmTest {
  @Test
  void theCatalogueHoldsAllTwentyFour() {
    assertThat(Algorithm.all())
        .map(Algorithm::id)
        .containsExactlyInAnyOrder(
            "ssabs",
            "fqs",
            "2block",
            "cut",
            "smart",
            "scut",
            "fc-rj",
            "flc-rj",
            "fmlc-rj",
            "bmhsp",
            "bmhst",
            "bmhs-random",
            "bmhs0",
            "naive",
            "kmp",
            "karp-rabin",
            "shift-or",
            "boyer-moore",
            "bm-automaton",
            "horspool",
            "quick-search",
            "raita",
            "fjs",
            "tvsbs");
  }

  @ParameterizedTest
  @CsvSource({
    "sabs,ssabs",
    "KMP,kmp",
    "boyermoore,boyer-moore",
    "sunday,quick-search",
    "2-block,2block"
  })
  void anUnknownIdSuggestsTheNearest(String typed, String nearest) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Algorithm.byId(typed))
        .withMessageEndingWith("did you mean '" + nearest + "'?");
  }

  @Test
  void anEmptyPatternIsRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Algorithm.byId("kmp").compile(new byte[0]))
        .withMessage("the pattern is empty");
  }

  @Test
  void aTableTooLargeIsRefusedAndScutTakesThePattern() {
    byte[] pattern = Samples.random(new SplittableRandom(7), 5_000, 4);
    for (String id : List.of("2block", "cut")) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> Algorithm.byId(id).compile(pattern))
          .withMessageContaining("48 MiB; use scut");
    }
    assertThat(Algorithm.byId("scut").count(pattern, pattern).matches()).isEqualTo(1);
  }

  @Test
  void fqsTakesItsAlphabetFromTheDataUnlessTold() {
    Algorithm fqs = Algorithm.byId("fqs");
    assertThat(firstPosition(fqs, "GCAGTCAG")).isEqualTo(3);
    assertThat(firstPosition(fqs, "GCAGTCAG and some English")).isEqualTo(7);
    assertThat(firstPosition(fqs.withAlphabetSize(256), "GCAGTCAG")).isEqualTo(7);
    assertThat(firstPosition(fqs.withAlphabetSize(4), "GCAGTCAG and some English")).isEqualTo(3);
    assertThatIllegalArgumentException().isThrownBy(() -> fqs.withAlphabetSize(0));
  }

  /** Watches the searcher that {@code compile} gives, which has not seen the text. */
  private static int firstPosition(Algorithm algorithm, String text) {
    Recorder recorder = new Recorder();
    ((Kernel) algorithm.compile(bytes("GCAGTCAG")))
        .scan(bytes(text), 0, text.length(), recorder, recorder);
    return recorder.finish(List.of(), 0).steps().get(0).comparisons().get(0).position();
  }

  @Test
  void aStepNamesTheRuleThatWon() {
    List<Trace.Step> steps = Samples.trace("bmhs0", "ABBBB", "B".repeat(10)).steps();
    assertThat(steps.get(0).rule()).isEqualTo("good suffix");
    assertThat(steps.get(0).cells())
        .containsExactly(
            new Trace.Cell("good suffix", "shift", "4"), new Trace.Cell("Sunday", "shift", "B"));
    assertThat(steps.get(0).lookedUp()).containsExactly(5);
    assertThat(Samples.trace("ssabs", "AB", "AB").steps().get(0).rule()).isEqualTo("end");
  }

  /** The means of a reference implementation over 20 to 200 random patterns of four letters. */
  @ParameterizedTest
  @CsvSource({
    "bm-automaton,50,50,6.61",
    "2block,10,54,4.28",
    "2block,50,1077,13.93",
    "2block,100,4226,24.21",
    "cut,50,308,14.27",
    "cut,100,1098,24.59",
    "smart,50,83,12.33",
    "smart,100,161,21.76",
    "scut,50,41,12.47",
    "scut,100,80,21.78"
  })
  void automataHaveTheExpectedStatesAndShifts(String id, int m, double states, double shift) {
    SplittableRandom random = new SplittableRandom(2007);
    byte[] text = Samples.random(random, 50_000, 4);
    List<byte[]> patterns = Stream.generate(() -> Samples.random(random, m, 4)).limit(60).toList();
    Algorithm algorithm = Algorithm.byId(id);
    assertThat(
            patterns.stream()
                .mapToInt(pattern -> algorithm.footprint(pattern, 4).states())
                .average()
                .orElseThrow())
        .isCloseTo(states, withinPercentage(10));
    assertThat(
            patterns.stream()
                .map(pattern -> algorithm.count(pattern, text))
                .mapToDouble(counters -> (double) counters.distance() / counters.comparisons())
                .average()
                .orElseThrow())
        .isCloseTo(shift, withinPercentage(6));
  }
}
