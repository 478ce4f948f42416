package dev.lodestone.cli.sequences;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lodestone.cli.Outcome;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A mix without meaning is bad usage, and its message names both options. */
class OptionMixesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          -m 1            | -k 1
          -m 0            | -k 1
          -r              | -m 1
          -r              | -k 1
          -r              | --pam NGG
          -r              | --pam-5 TTTV
          -r              | --exact-end 2
          -r              | --cigar
          -a kmp          | -m 1
          -a kmp          | -k 1
          -a kmp          | -r
          -a kmp          | --pam NGG
          --region 1:9    | -c
          --bed           | --cigar
          --gtf           | --flank 2
          """)
  void namesBoth(String one, String other) {
    Outcome outcome = Outcome.of(("locate -p GATTACA " + one + " " + other).split(" "));
    assertThat(outcome.status()).isEqualTo(2);
    assertThat(outcome.out()).isEmpty();
    assertThat(outcome.err().split("[ /;\n]"))
        .contains(one.split(" ", 2)[0], other.split(" ", 2)[0]);
  }
}
