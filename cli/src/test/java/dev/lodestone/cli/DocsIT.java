package dev.lodestone.cli;

import static dev.lodestone.cli.Outcome.ROOT;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs the {@code console} blocks of the README and the docs. A line that begins with "$ " is a
 * command, continued after a final backslash or bar; the lines below it are what it prints, with
 * "..." for any lines and any blanks for any blanks. The commands of a page share one shell.
 */
@DisabledOnOs(OS.WINDOWS)
@Timeout(600)
class DocsIT {
  private static final Pattern BLOCK = Pattern.compile("(?ms)^```console\n(.*?)^```");
  private static final Pattern COMMAND = Pattern.compile("((?:.*[\\\\|]\n)*.*\n)((?s).*)");
  private static final String SEPARATOR = "\036";

  private record Example(String command, String shown) {}

  static List<String> pages() throws IOException {
    List<String> pages = new ArrayList<>();
    try (Stream<Path> top = Files.list(ROOT);
        Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
      for (Path page : Stream.concat(top, docs).sorted().toList()) {
        if (page.toString().endsWith(".md") && Files.readString(page).contains("```console")) {
          pages.add(ROOT.relativize(page).toString());
        }
      }
    }
    return pages;
  }

  @ParameterizedTest
  @MethodSource("pages")
  void examplesPrintWhatIsShown(String page, @TempDir Path directory)
      throws IOException, InterruptedException {
    List<Example> examples = examples(Files.readString(ROOT.resolve(page)));
    StringBuilder script = new StringBuilder("exec 2>&1\n");
    script.append("cp -R \"$ROOT/examples\" . && ln -s \"$ROOT/lodestone\" .\n");
    for (Example example : examples) {
      script.append(example.command()).append("printf '" + SEPARATOR + "'\n");
    }
    String[] printed = Outcome.ofScript(directory, script.toString()).out().split(SEPARATOR, -1);
    assertThat(examples).isNotEmpty().hasSize(printed.length - 1);
    for (int i = 0; i < examples.size(); i++) {
      Example example = examples.get(i);
      assertThat(agrees(example.shown(), printed[i]))
          .as(
              "%s: $ %sshows%n%sbut prints%n%s",
              page, example.command(), example.shown(), printed[i])
          .isTrue();
    }
  }

  @Test
  void onlyBlanksAndElidedLinesMayDiffer() {
    assertThat(agrees("a   b\n...\nz\n", "a\tb\nc\nd\nz\n")).isTrue();
    assertThat(agrees("a b\n", "a\tb\nc\n")).isFalse();
    assertThat(agrees("a.b\n...\n", "a-b\n")).isFalse();
    assertThat(agrees("", "lodestone: an error\n")).isFalse();
  }

  private static List<Example> examples(String page) {
    return BLOCK
        .matcher(page)
        .results()
        .flatMap(block -> Stream.of(block.group(1).split("(?m)^\\$ ", -1)).skip(1))
        .flatMap(step -> COMMAND.matcher(step).results())
        .map(step -> new Example(step.group(1), step.group(2)))
        .toList();
  }

  private static boolean agrees(String shown, String printed) {
    String expected =
        lines(shown)
            .map(line -> line.equals("...") ? "(?s:.*?)(?<![^\n])" : Pattern.quote(line + "\n"))
            .collect(Collectors.joining());
    String actual = lines(printed).map(line -> line + "\n").collect(Collectors.joining());
    return Pattern.matches(expected, actual);
  }

  private static Stream<String> lines(String text) {
    return text.strip().lines().map(line -> line.strip().replaceAll("[ \t]+", " "));
  }
}
