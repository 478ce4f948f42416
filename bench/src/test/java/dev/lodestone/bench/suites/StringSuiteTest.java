package dev.lodestone.bench.suites;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lodestone.bench.suites.StringSuite.Passes;
import dev.lodestone.bench.work.StringCase;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class StringSuiteTest {
  @ParameterizedTest
  @EnumSource
  void bothLoopsFindTheSameMatches(StringCase kind) {
    StringBuilder text = new StringBuilder();
    new Random(1).ints(5000, 'a', 'd').forEach(text::appendCodePoint);
    StringSuite suite = new StringSuite(kind, text.toString());
    for (int m : new int[] {2, 5}) {
      for (int length : new int[] {10, 200}) {
        Passes passes = suite.passes(m, length, 20);
        assertThat(passes.ours().getAsLong()).isEqualTo(passes.jdk().getAsLong()).isPositive();
      }
    }
  }
}
