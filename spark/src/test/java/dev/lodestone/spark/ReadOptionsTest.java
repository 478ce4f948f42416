package dev.lodestone.spark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.lodestone.cli.framework.Option;
import dev.lodestone.cli.sequences.LocateCommand;
import dev.lodestone.seq.SequenceSearch;
import dev.lodestone.seq.pattern.list.NamedPattern;
import dev.lodestone.seq.search.BuilderAccess;
import dev.lodestone.seq.search.SearchOption;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReadOptionsTest {
  private static ReadOptions with(String name, String value) {
    Map<String, String> given = new HashMap<>(Map.of("pattern", "GATC", "path", "x.fa"));
    given.put(name, value);
    return ReadOptions.of(given);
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
    assertThat(with("Max-Mismatch", "2").search()).containsEntry(SearchOption.MAX_MISMATCH, "2");
  }

  @Test
  void passesThePatternColumnOn() throws IOException {
    Map<String, String> given = Map.of("pattern-file", "a.csv", "pattern-column", "3", "path", "x");
    byte[] table = "name,left,right\na,GAATTC,GGATCC\n".getBytes(UTF_8);
    SequenceSearch.Builder builder = ReadOptions.builder(ReadOptions.of(given).search());
    builder.patternFile("a.csv", new ByteArrayInputStream(table));
    NamedPattern read = BuilderAccess.prepare(builder, unused -> {}).patterns().get(0);
    assertThat(read.name() + " " + read.text()).isEqualTo("a GGATCC");
  }

  @Test
  void needsAPath() {
    assertThatThrownBy(() -> ReadOptions.of(Map.of("pattern", "GATC")))
        .hasMessageStartingWith("no path given");
  }
}
