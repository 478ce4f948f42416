package dev.lodestone;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class StrategyTest {
  @Test
  void theGateFollowsTheModuleAndTheWidthAskedFor() {
    Integer bits = Integer.getInteger("lodestone.vectorBits");
    assertThat(Needle.of("abc").strategy())
        .endsWith(bits == null ? "64-bit words" : bits + "-bit vectors");
  }

  @Test
  void longNeedlesAreSampled() {
    assertThat(Needle.of("the quick brown fox jumps over the lazy dog".repeat(2)).strategy())
        .startsWith("sampling");
  }

  @Test
  void theNumberOfProbesFollowsTheText() {
    Random random = new Random(50);
    byte[] bytes = new byte[1 << 20];
    random.nextBytes(bytes);
    byte[] bases = new byte[bytes.length];
    for (int i = 0; i < bytes.length; i++) {
      bases[i] = (byte) "ACGT".charAt(bytes[i] & 3);
    }
    Needle needle = Needle.of("GAATTC");
    assertThat(needle.countIn(bytes)).isZero();
    assertThat(probes(needle)).isLessThan(4);

    // Too short to be sampled beforehand: only its failing candidates can raise the number.
    assertThat(needle.matchesIn(Arrays.copyOf(bases, 200_000))).isNotEmpty();
    assertThat(probes(needle)).isGreaterThan(4);
  }

  private static int probes(Needle needle) {
    return Character.digit(needle.strategy().charAt(0), 10);
  }
}
