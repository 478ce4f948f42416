package dev.lodestone.bench.work;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class JavaRunnersTest {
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
                JavaRunners.LODESTONE,
                JavaRunners.INDEX_OF,
                JavaRunners.REGEX,
                JavaRunners.BARE_SSABS));
    runners.addAll(JavaRunners.NETTY);
    runners.addAll(JavaRunners.BYTESEEK);
    for (int m : new int[] {1, 2, 5, 40}) {
      List<byte[]> ends =
          List.of(Arrays.copyOf(text, m), Arrays.copyOfRange(text, text.length - m, text.length));
      Workload work = new Workload(ends, List.of(text));
      long expected = JavaRunners.pass("naive", work).getAsLong();
      for (String runner : runners) {
        assertThat(JavaRunners.pass(runner, work).getAsLong())
            .as("%s, m = %d", runner, m)
            .isEqualTo(expected);
      }
    }
  }
}
