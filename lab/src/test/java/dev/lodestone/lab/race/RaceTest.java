package dev.lodestone.lab.race;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.lodestone.Needle;
import dev.lodestone.classic.Algorithm;
import dev.lodestone.lab.race.Stopwatch.Lap;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RaceTest {
  private static Text text(String symbols) {
    return Text.of("test", symbols.getBytes(US_ASCII));
  }

  @Test
  void everyRunnerFindsTheMatchesAndThePublishedOnesAreCounted() throws IOException {
    Text text = text("MARTKQTARKSTGGKAPRKQLATKAARKSAPSTGGVKKPHRYRPGTV");
    List<Heat> heats = List.of(Heat.given("KAPRKQL", text, 2), Heat.given("K", text, 2));
    Race race = new Race(text, Runners.field(List.of("all")), heats, 1, true);
    race.run();
    Result result = race.result(7);
    assertThat(result.ranking()).hasSize(26);
    assertThat(result.mean("ssabs", Measure.ATTEMPTS)).isEqualTo(7);
    assertThat(result.mean("ssabs", Measure.COMPARISONS)).isEqualTo(13);
    assertThat(result.mean("ssabs", Measure.SHIFT_PER_ATTEMPT)).isEqualTo(41 / 7.0);
    assertThat(result.mean("ssabs", Measure.TABLE_BYTES)).isEqualTo(1024);
    assertThat(result.find(Runners.ENGINE, Measure.ATTEMPTS)).isEmpty();
    assertThat(race.runners())
        .allMatch(runner -> race.result(1).mean(runner, Measure.MATCHES) == 8);
    assertThat(race.done()).isEqualTo(race.total());
  }

  @Test
  void aRunnerThatRefusesAPatternSitsOutTheHeat() throws IOException {
    Text text = Text.random(4, 5000, 1);
    Race race =
        new Race(text, List.of("2block", "kmp"), List.of(Heat.cut(4000, text, 8, 1)), 1, true);
    race.run();
    assertThat(race.result(4000).ranking()).containsExactly("kmp");
    assertThat(race.result(4000).refusals().get("2block"))
        .startsWith("the 2block table")
        .contains("use scut");
  }

  @Test
  void lanesShareNoLodestoneClass() throws Exception {
    List<ClassLoader> loaders =
        List.of(
            getClass().getClassLoader(),
            Track.isolatedLane("kmp", 0, new byte[1], 1).getClass().getClassLoader(),
            Track.isolatedLane("kmp", 1, new byte[1], 1).getClass().getClassLoader());
    for (Class<?> type : List.of(Lane.class, Algorithm.class, Needle.class)) {
      for (ClassLoader loader : loaders) {
        assertThat(loader.loadClass(type.getName()).getClassLoader()).isSameAs(loader);
      }
    }
    assertThat(loaders).doesNotHaveDuplicates();
  }

  @Test
  void matchesInOtherPlacesAreADisagreement() {
    Map<String, Lap> laps = Map.of("a", lap("ABxxAB"), "b", lap("xABxAB"));
    assertThatIllegalStateException()
        .isThrownBy(() -> Race.requireAgreement(laps, new byte[] {'A', 'B'}))
        .withMessageContainingAll("disagree", "4142", "a=2 matches", "b=2 matches");
  }

  private static Lap lap(String text) {
    long[] fields =
        new Lane(Runners.INDEX_OF, 0, text.getBytes(US_ASCII), 3).apply(new byte[] {'A', 'B'});
    return new Lap(0, 0, fields[Lane.MATCHES], fields[Lane.DIGEST]);
  }

  @Test
  void cancellingStopsASearchOfHoursAndItsProcess() throws InterruptedException {
    Text text = Text.random(1, 10_000_000, 1);
    Race race = new Race(text, List.of("naive"), List.of(Heat.cut(2000, text, 1000, 1)), 1, false);
    FutureTask<Race> task =
        new FutureTask<>(
            () -> {
              race.run();
              return race;
            });
    new Thread(task).start();
    while (race.done() == 0 && !task.isDone()) {
      Thread.sleep(10);
    }
    race.cancel();
    assertThatThrownBy(task::get).hasCauseInstanceOf(CancellationException.class);
    assertThat(ProcessHandle.current().children()).isEmpty();
  }

  @Test
  void aLengthsPatternsDependOnTheSeedAlone() {
    Text text = Text.random(4, 1000, 1);
    List<List<byte[]>> patterns =
        Stream.of(
                new Plan(List.of(), "kmp", List.of(), List.of(8), 5, 1),
                new Plan(List.of("fqs"), "kmp", List.of(), List.of(9, 8), 5, 1),
                new Plan(List.of(), "kmp", List.of(), List.of(8), 5, 2))
            .map(plan -> plan.on(text).heats().get(0).patterns())
            .toList();
    assertThat(patterns.get(0).toArray())
        .isEqualTo(patterns.get(1).toArray())
        .isNotEqualTo(patterns.get(2).toArray());
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Heat.cut(1001, text, 2, 1))
        .withMessageContaining("too few");
  }

  @ParameterizedTest
  @CsvSource({
    "'>a x|ac gt|10 NN|>b|tt|',99,ACGTNNTT,true",
    "'>a|ACGT|',4,ACGT,true",
    "'>a|ACGT|A',4,ACGT,false",
    "'a > b|c',99,'a > b|c',true",
    "abcd,3,abc,false"
  })
  void fastaGivesItsResiduesAndOtherTextItself(
      String input, int limit, String symbols, boolean whole) throws IOException {
    Text text =
        Text.read(
            "", new ByteArrayInputStream(input.replace("|", "\r\n").getBytes(US_ASCII)), limit);
    assertThat(text.bytes()).asString(US_ASCII).isEqualTo(symbols.replace("|", "\r\n"));
    assertThat(text.isWhole()).isEqualTo(whole);
  }

  /** The hours of sleep gained under two drugs, from Student's own paper of 1908. */
  @Test
  void theTestIsStudentsPairedOne() {
    Sample first = new Sample(0.7, -1.6, -0.2, -1.2, -0.1, 3.4, 3.7, 0.8, 0.0, 2.0);
    Sample second = new Sample(1.9, 0.8, 1.1, 0.1, -0.1, 4.4, 5.5, 1.6, 4.6, 3.4);
    assertThat(first.pValue(second)).isCloseTo(0.002833, within(1e-6));
    assertThat(first.deviation()).isCloseTo(1.789, within(1e-3));
    assertThat(first.versus(second, 0)).isEqualTo(-1);
    assertThat(first.pValue(first)).isEqualTo(1);
  }

  @Test
  void aSignificantDifferenceWithinTheMarginIsLevel() {
    Sample time = new Sample(100, 101, 102, 103);
    assertThat(time.times(1.02).versus(time, 0)).isEqualTo(1);
    assertThat(time.times(1.02).versus(time, 0.05)).isZero();
    assertThat(new Sample(50, 400, 60, 90).versus(time, 0.05)).isZero();
  }
}
