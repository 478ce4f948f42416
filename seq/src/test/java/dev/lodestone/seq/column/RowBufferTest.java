package dev.lodestone.seq.column;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class RowBufferTest {
  @Test
  void writesNumbersOfEveryLength() {
    LongStream.iterate(1, power -> 10 * power)
        .limit(19)
        .flatMap(
            power -> LongStream.of(power - 1, power, power + power / 7, Long.MAX_VALUE / power))
        .forEach(
            number ->
                assertThat(new RowBuffer().put('x').number(number).toArray())
                    .asString(US_ASCII)
                    .isEqualTo("x" + number));
  }
}
