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
    new PairFilter(run.open("R1", ones), run.open("R2", twos), invert, first, apart ? second : null)
        .run();
    return List.of(first.toString(UTF_8), second.toString(UTF_8));
  }

  @Test
  void aPairIsKeptWhenEitherMateHits() throws Exception {
    Random random = new Random(4);
    for (int round = 0; round < 60; round++) {
      boolean invert = random.nextBoolean();
      StringBuilder ones = new StringBuilder();
      StringBuilder twos = new StringBuilder();
      StringBuilder keptOnes = new StringBuilder();
      StringBuilder keptTwos = new StringBuilder();
      StringBuilder interleaved = new StringBuilder();
      for (int pair = random.nextInt(30); pair > 0; pair--) {
        boolean suffixed = random.nextBoolean();
        String one = read(pair + (suffixed ? "/1" : " 1:N"), Sample.letters(random, "ACGT", 30));
        String two = read(pair + (suffixed ? "/2" : " 2:N"), Sample.letters(random, "ACGT", 120));
        ones.append(one);
        twos.append(two);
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
    }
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
