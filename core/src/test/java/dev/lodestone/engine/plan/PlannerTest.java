package dev.lodestone.engine.plan;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lodestone.engine.NeedleTable;
import dev.lodestone.engine.prefix.Teddy;
import dev.lodestone.engine.single.Sampling;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class PlannerTest {
  private static final String LETTERS = "abcdefghijklmnopqrstuvwxyz";

  @Test
  void oneNeedleIsProbedIfShortAndSampledIfLong() {
    assertThat(strategies(needles(1, LETTERS, 5))).containsExactly(new SearchPlan.Alone(null));
    assertThat(strategies(needles(1, LETTERS, 100)))
        .containsExactly(new SearchPlan.Alone(new Sampling(8, 93, 0xFF)));
  }

  @Test
  void aFewWordsGoToTeddyWhereThereAreVectors() {
    assertThat(strategies(needles(10, LETTERS, 5)))
        .singleElement()
        .isInstanceOf(
            Teddy.isAvailable() ? SearchPlan.TeddyPrefixes.class : SearchPlan.HashedPrefixes.class);
  }

  @Test
  void manyWordsAreHashedAndCaseIsMaskedOut() {
    NeedleTable words = needles(1000, LETTERS, 5);
    assertThat(strategies(words)).containsExactly(new SearchPlan.HashedPrefixes(0xFF, 4, 2));
    assertThat(strategies(words.ignoringCase()))
        .containsExactly(new SearchPlan.HashedPrefixes(0xDF, 4, 2));
  }

  @Test
  void dnaAndMismatchesGoBySeeds() {
    assertThat(strategies(needles(1000, "ACGT", 20)))
        .singleElement()
        .isInstanceOf(SearchPlan.Seeds.class);
    assertThat(strategies(needles(100, LETTERS, 12).allowing(1)))
        .singleElement()
        .isInstanceOf(SearchPlan.Seeds.class);
  }

  @Test
  void anEmptySetHasNoSteps() {
    assertThat(strategies(needles(0, LETTERS, 1))).isEmpty();
  }

  private static List<SearchPlan.Strategy> strategies(NeedleTable needles) {
    return new Planner(needles).plan().steps().stream().map(SearchPlan.Step::strategy).toList();
  }

  private static NeedleTable needles(int count, String letters, int length) {
    Random random = new Random(count);
    List<byte[]> needles = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      byte[] needle = new byte[length];
      for (int j = 0; j < length; j++) {
        needle[j] = (byte) letters.charAt(random.nextInt(letters.length()));
      }
      needles.add(needle);
    }
    return NeedleTable.ofBytes(needles);
  }
}
