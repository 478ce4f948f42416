package dev.lodestone.spark.split;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lodestone.seq.SequenceSearch;
import dev.lodestone.seq.search.BuilderAccess;
import dev.lodestone.seq.search.PreparedSearch;
import dev.lodestone.spark.Samples;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Motifs, regular expressions and regions give the rows of the uncut file, wherever it is cut. */
class MotifSplitsTest {
  private int rowsCompared;
  private int cutsInRecords;

  @Test
  void cutAnywhere() throws Exception {
    for (int seed = 0; seed < 150; seed++) {
      Random random = new Random(7919L * seed);
      Samples samples = new Samples(random, "");
      SequenceSearch.Builder builder = SequenceSearch.builder();
      if (random.nextBoolean()) {
        builder.pattern(samples.pick("AN(0,9)C", "^N(1,20)A", "CN(0,12)[A>]", "A(2,5)T(0,3)"));
      } else {
        builder.regexp(true).pattern(samples.pick("A.{0,9}C", "^.{1,9}A", "A.{1,5}?T?$", "A{2,6}"));
      }
      builder.outermost(random.nextBoolean());
      switch (random.nextInt(5)) {
        case 0 -> builder.region(3, 40);
        case 1 -> builder.region(-50, -1);
        case 2 -> builder.region(1, -7);
        default -> builder.nonGreedy(random.nextBoolean());
      }
      StringBuilder text = new StringBuilder();
      for (int record = random.nextInt(4); record >= 0; record--) {
        String letters = samples.letters(samples.pick("ACGT", "AAT"), random.nextInt(300));
        text.append(">r").append(record).append('\n');
        text.append(letters.replaceAll("(.{25})", "$1\n")).append('\n');
      }
      check(builder, text.toString(), 1 + random.nextInt(100), 7, 29, 64);
    }
    assertThat(List.of(rowsCompared, cutsInRecords)).allMatch(count -> count > 1000);
  }

  @Test
  void repeatsWithoutABoundAcrossSplits() throws Exception {
    Samples samples = new Samples(new Random(1), "");
    StringBuilder text = new StringBuilder(">long\n");
    for (int part = 0; part < 8; part++) {
      String repeat = samples.pick("CAG", "CTG").repeat(25_000);
      text.append((samples.letters("ACGT", 30_000) + repeat).replaceAll("(.{60})", "$1\n"));
    }
    SequenceSearch.Builder builder = SequenceSearch.builder().regexp(true).pattern("(CAG){3,}");
    check(builder, text.toString(), 1 << 16, 170_000, 110_000);
    assertThat(List.of(rowsCompared, cutsInRecords)).allMatch(count -> count >= 4);
  }

  private void check(SequenceSearch.Builder builder, String text, int blockSize, int... steps)
      throws Exception {
    PreparedSearch search = BuilderAccess.prepare(builder, unused -> {});
    Splitting splitting = new Splitting(text.getBytes(UTF_8), search, blockSize);
    List<String> whole = splitting.rows(splitting.every(text.length() + 1));
    rowsCompared += whole.size();
    for (int step : steps) {
      List<Split> splits = splitting.every(step);
      cutsInRecords += (int) splits.stream().filter(it -> it.from.recordStart() != null).count();
      assertThat(splitting.rows(splits).stream().sorted().toList())
          .as("%s %s, cut every %d", search.patterns().get(0), search.settings(), step)
          .isEqualTo(whole.stream().sorted().toList());
    }
  }
}
