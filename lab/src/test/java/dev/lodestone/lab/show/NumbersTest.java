package dev.lodestone.lab.show;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumbersTest {
  @ParameterizedTest
  @CsvSource({"0,0", "1,1.00", "0.012345,0.0123", "9.999,10.0", "99.96,100", "12345.6,'12,346'"})
  void threeDigitsAreShown(double value, String shown) {
    assertThat(Numbers.brief(value)).isEqualTo(shown);
  }
}
