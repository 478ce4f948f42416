package dev.lodestone.seq.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lodestone.seq.io.InputException;
import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(300)
class PairFilterTest {
  private static String read(String id, String bases) {
    return "@" + id + "\n" + bases + "\n+\n" + "I".repeat(bases.length()) + "\n";
  }

  private static List<String> filter(
      int blockSize, boolean invert, boolean apart, String ones, String twos) throws Exception {
    Run run = new Run("pattern=GATC", "seq-type=dna").blocks(blockSize, 1 + blockSize % 3);
    ByteArrayOutputStream first = new ByteArrayOutputStream();
    ByteArrayOutputStream second = new ByteArrayOutputStream();
    new PairFilter(
            run.open("R1", ones), run.open("R2", twos), invert, true, first, apart ? second : null)
        .run();
    return List.of(first.toString(UTF_8), second.toString(UTF_8));
  }

  private static List<String> filterInterleaved(
      int blockSize, boolean invert, boolean apart, String reads) throws Exception {
    Run run = new Run("pattern=GATC", "seq-type=dna").blocks(blockSize, 1 + blockSize % 3);
    ByteArrayOutputStream first = new ByteArrayOutputStream();
    ByteArrayOutputStream second = new ByteArrayOutputStream();
    new InterleavedFilter(run.open("R", reads), invert, true, first, apart ? second : null)
        .run(run.warnings::add);
    return List.of(first.toString(UTF_8), second.toString(UTF_8));
  }

  @Test
  void aPairIsKeptWhenEitherMateHits() throws Exception {
    Random random = new Random(4);
    for (int round = 0; round < 60; round++) {
      boolean invert = random.nextBoolean();
      StringBuilder ones = new StringBuilder();
      StringBuilder twos = new StringBuilder();
      StringBuilder all = new StringBuilder();
      StringBuilder keptOnes = new StringBuilder();
      StringBuilder keptTwos = new StringBuilder();
      StringBuilder interleaved = new StringBuilder();
      for (int pair = random.nextInt(30); pair > 0; pair--) {
        boolean suffixed = random.nextBoolean();
        String one = read(pair + (suffixed ? "/1" : " 1:N"), Sample.letters(random, "ACGT", 30));
        String two = read(pair + (suffixed ? "/2" : " 2:N"), Sample.letters(random, "ACGT", 120));
        ones.append(one);
        twos.append(two);
        all.append(one).append(two);
        if ((one + two).contains("GATC") != invert) {
          keptOnes.append(one);
          keptTwos.append(two);
          interleaved.append(one).append(two);
        }
      }
      int size = 10 + random.nextInt(900);
      assertThat(filter(size, invert, true, ones.toString(), twos.toString()))
          .containsExactly(keptOnes.toString(), keptTwos.toString());
      assertThat(filter(size, invert, false, ones.toString(), twos.toString()))
          .containsExactly(interleaved.toString(), "");
      assertThat(filterInterleaved(size, invert, true, all.toString()))
          .containsExactly(keptOnes.toString(), keptTwos.toString());
      assertThat(filterInterleaved(size, invert, false, all.toString()))
          .containsExactly(interleaved.toString(), "");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "m7/1, m7/3",
    "m7/2, m7/1",
    "m7#0/1, m7#0/4",
    "SRR1.7.1, SRR1.7.2",
    "m7_1, m7_2",
    "m7_R1, m7_R3",
    "M:1:2_1:N:0, M:1:2_2:N:0",
    "M:1:2_1:N:0:ACGT, M:1:2_3:Y:0:ACGA+TT",
    "M:1:2:1:N:0:5, M:1:2:2:N:0:5"
  })
  void matesMayDifferInTheirReadNumber(String firstId, String secondId) throws Exception {
    String one = read(firstId, "GATC");
    String two = read(secondId, "AA");
    assertThat(filter(9, false, true, one, two)).containsExactly(one, two);
    assertThat(filterInterleaved(9, false, true, one + two)).containsExactly(one, two);
  }

  @ParameterizedTest
  @CsvSource({
    "m7/1, m8/2",
    "m7/1, m7/5",
    "m7/0, m7/1",
    "m7/1, m7/12",
    "m7/1, m7/22",
    "SRR1.1, SRR1.3",
    "SRR1.2, SRR1.3",
    "SRR1, SRR2",
    "1, 2",
    "M:5:1, M:5:2",
    "M_1:7:9, M_2:7:9",
    "M:1:2_1:N:0, M:1:3_2:N:0"
  })
  void otherDifferencesAreRefused(String firstId, String secondId) {
    String one = read(firstId, "GATC");
    String two = read(secondId, "AA");
    assertThatThrownBy(() -> filter(9, false, true, one, two))
        .hasMessageContainingAll("out of step", "--no-mate-check");
    assertThatThrownBy(() -> filterInterleaved(9, false, true, one + two))
        .hasMessageContainingAll(
            "record 2 ('" + secondId + "') follows record 1 ('" + firstId + "')",
            "--no-mate-check");
  }

  @Test
  void anInterleavedFileMayNotEndInAFirstMate() {
    assertThatThrownBy(() -> filterInterleaved(9, false, true, read("a", "GATC").repeat(3)))
        .hasMessageContaining("record 3 ('a') has none");
  }

  @Test
  void aFirstMateMayBeTooLongForMemory() throws Exception {
    String pair = ">a\n" + "A".repeat(FilterReport.MEMORY_LIMIT + 99) + "\n>a\nGATC\n";
    assertThat(filterInterleaved(1 << 20, false, false, pair).get(0).equals(pair)).isTrue();
  }

  @Test
  void matesOutOfStepAreRefused() {
    String both = read("a", "GATC").repeat(50);
    String extra = read("b1", "AC");
    for (int size : new int[] {7, 101, 10_000}) {
      assertThatThrownBy(() -> filter(size, false, true, both + extra, both + read("b2", "AC")))
          .isInstanceOf(InputException.class)
          .hasMessageContaining("record 51 ('b2') stands beside record 51 ('b1') of R1");
      assertThatThrownBy(() -> filter(size, false, true, both + extra, both))
          .hasMessageContainingAll("R1: mates are out of step", "has none in R2");
      assertThatThrownBy(() -> filter(size, false, true, "", both))
          .hasMessageContainingAll("R2: mates are out of step", "has none in R1");
      assertThatThrownBy(() -> filter(size, false, true, both + both, both + "@a\nAC"))
          .hasMessageContaining("R2: line 202: the file ends");
    }
  }
}
