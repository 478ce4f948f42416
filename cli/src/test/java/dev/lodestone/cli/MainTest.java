package dev.lodestone.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lodestone.cli.framework.Arguments;
import dev.lodestone.cli.framework.Console;
import dev.lodestone.cli.framework.ManPage;
import dev.lodestone.cli.framework.Option;
import dev.lodestone.cli.framework.Usage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class MainTest {
  static Set<String> commands() {
    return Main.usages().keySet();
  }

  @ParameterizedTest
  @MethodSource("commands")
  void helpAndManPageCoverEveryOption(String name) {
    Usage usage = Main.usages().get(name);
    Outcome help = Outcome.of(name, "--help");
    assertThat(help).isEqualTo(new Outcome(0, Outcome.of("help", name).out(), ""));
    assertThat(help.out()).contains("Examples:");
    assertThat(Outcome.of("--help").out()).contains("  " + name + " ");
    for (Option option : usage.options()) {
      assertThat(help.out()).contains("--" + option.name());
      assertThat(ManPage.of("1", Map.of(name, usage)))
          .contains(("--" + option.name()).replace("-", "\\-"));
    }
    assertThat(usage.options().stream().map(Option::name)).doesNotHaveDuplicates();
    assertThat(usage.options().stream().map(Option::letter).filter(letter -> !letter.isEmpty()))
        .doesNotHaveDuplicates()
        .doesNotContain("h");
  }

  @ParameterizedTest
  @MethodSource("commands")
  void examplesUseOptionsThatExist(String name) {
    Usage usage = Main.usages().get(name);
    for (Usage.Example example : usage.examples()) {
      String words = example.commandLine().replaceFirst(".*?lodestone " + name + " ?", "");
      String[] split = words.replaceAll("'[^']*'|\"[^\"]*\"", "x").split(" ?[|>] ", -1);
      String[] own = split[0].isEmpty() ? new String[0] : split[0].split(" ", -1);
      assertThat(Arguments.parse(name, usage, Main::usages, own).wantsHelp()).isFalse();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "fnid|unknown command 'fnid'; did you mean find?",
        "find --cuont|unknown option --cuont; did you mean --count?",
        "find --coun|unknown option --coun; did you mean --count?",
        "count --flank|unknown option --flank; it belongs to locate; see 'lodestone count"
            + " --help'",
        "filter --in-file|unknown option --in-file; see 'lodestone filter --help'",
        "filter --in-file2|unknown option --in-file2; see 'lodestone filter --help'",
        "find --out-fmt|unknown option --out-fmt; see 'lodestone find --help'",
        "count --outfile|unknown option --outfile; did you mean --out-file?",
        "amplicon -r|unknown option -r; did you mean -R/--reverse?",
        "locate -O|unknown option -O; see 'lodestone locate --help'",
        "find -Q|unknown option -Q; see 'lodestone find --help'",
        "find --count=1|--count takes no value; give it alone",
        "find -p|--pattern needs a value; write --pattern=VALUE if it begins with a dash",
        "find -p a -j 0|-j/--threads cannot be '0'; give a whole number from 1 to 4096",
        "find -p a -j two|-j/--threads cannot be 'two'; give a whole number from 1 to 4096",
        "find -p a -j1 -j2|-j/--threads is given 2 times; give it once",
      })
  void badUsageIsOneLineAndStatusTwo(String line, String message) {
    assertThat(Outcome.of(line.split(" ", -1)))
        .isEqualTo(new Outcome(2, "", "lodestone: " + message + "\n"));
  }

  @ParameterizedTest
  @MethodSource("commands")
  void noHintLeadsFromAHarmlessOptionToOneThatWrites(String name) {
    for (Usage other : Main.usages().values()) {
      for (Option option : other.options()) {
        assertThat(option.writes()).isEqualTo(option.name().matches("out-file.*|summary"));
        if (!option.writes()) {
          assertThat(Outcome.of(name, "--" + option.name(), "--help").err())
              .doesNotContain("--out-file");
        }
      }
    }
  }

  @Test
  void aNameCannotBreakTheErrorLine() {
    Outcome outcome = Outcome.of("find", "-p", "a", "two\nlines\033[2J");
    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.err()).startsWith("lodestone: two\\nlines\\x1B[2J: ").hasLineCount(1);
  }

  @Test
  void theRehearsalRunsCleanly(@TempDir Path directory) throws IOException {
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Console console =
        new Console(InputStream.nullInputStream(), OutputStream.nullOutputStream(), err);
    int status = Rehearsal.run(directory, console);
    assertThat(err.toString(UTF_8)).isEmpty();
    assertThat(status).isZero();
  }
}
