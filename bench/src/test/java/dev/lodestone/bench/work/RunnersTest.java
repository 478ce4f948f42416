package dev.lodestone.bench.work;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class RunnersTest {
  @Test
  void everyRunnerCountsAsANaiveSearchDoes() {
    Random random = new Random(1);
    byte[] text = new byte[3000];
    for (int i = 0; i < text.length; i++) {
      text[i] = random.nextBoolean() ? (byte) '.' : (byte) 0xD0;
    }
    List<String> runners =
        new ArrayList<>(
            List.of(
                Runners.LODESTONE,
                Runners.INDEX_OF,
                Runners.REGEX,
                Runners.BARE_SSABS,
                Tries.HANKCS,
                Tries.AHOCORASICK));
    runners.addAll(Runners.NETTY);
    runners.addAll(Runners.BYTESEEK);
    for (int m : new int[] {1, 2, 5, 40}) {
      List<byte[]> ends =
          List.of(Arrays.copyOf(text, m), Arrays.copyOfRange(text, text.length - m, text.length));
      Workload work = new Workload(ends, List.of(text));
      long expected = Runners.pass("naive", work).getAsLong();
      for (String runner : runners) {
        assertThat(Runners.pass(runner, work).getAsLong())
            .as("%s, m = %d", runner, m)
            .isEqualTo(expected);
      }
    }
  }
}
