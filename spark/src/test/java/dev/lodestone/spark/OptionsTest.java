package dev.lodestone.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.lodestone.cli.framework.Option;
import dev.lodestone.cli.sequences.LocateCommand;
import dev.lodestone.seq.pattern.list.ListOptions;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OptionsTest {
  private static Options with(String name, String value) {
    Map<String, String> given = new HashMap<>(Map.of("pattern", "GATC", "path", "x.fa"));
    given.put(name, value);
    return Options.of(given);
  }

  @Test
  void knowsEveryOptionOfTheCommand() {
    assertThat(new LocateCommand().usage().options())
        .extracting(Option::name)
        .contains("circular", "bed")
        .allSatisfy(
            name ->
                assertThat(String.valueOf(catchThrowable(() -> with(name, "true"))))
                    .doesNotContain("unknown option"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          max-hits    | 5     | --max-hits does not apply to a table; use limit
          maxMismatch | 1     | unknown option maxMismatch; did you mean max-mismatch?
          header      | true  | unknown option header; the options are pattern, pattern-file,
          circular    | yes   | --circular cannot be 'yes'; give true or false
          ignore-case | false | --ignore-case cannot be 'false'; to turn it off, set case-sensitive
          circular    |       | --circular needs a value
          paths       | a.fa  | paths cannot be 'a.fa'; give a JSON array
          """)
  void refuses(String name, String value, String message) {
    assertThatThrownBy(() -> with(name, value)).hasMessageStartingWith(message);
  }

  @Test
  void takesNamesInAnyCase() {
    assertThat(with("Max-Mismatch", "2").settings().maxMismatches()).isEqualTo(2);
  }

  @Test
  void passesTheColumnsOfAListOn() {
    Map<String, String> given =
        Map.of("pattern-file", "a.csv", "pattern-column", "2,3", "name-column", "id", "path", "x");
    assertThat(Options.of(given).settings().listOptions())
        .isEqualTo(new ListOptions(List.of("2,3"), "id", null, 0));
  }

  @Test
  void needsAPath() {
    assertThatThrownBy(() -> Options.of(Map.of("pattern", "GATC")))
        .hasMessageStartingWith("no path given");
  }
}
