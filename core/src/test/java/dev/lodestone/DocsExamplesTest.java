package dev.lodestone;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import jdk.jshell.JShell;
import jdk.jshell.Snippet;
import jdk.jshell.SnippetEvent;
import org.junit.jupiter.api.condition.DisabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the Java blocks of the docs, a statement a line, and checks each value shown after "=>". */
@DisabledIfSystemProperty(named = "lodestone.vectorBits", matches = ".+")
class DocsExamplesTest {
  private static final Pattern BLOCK = Pattern.compile("(?ms)^```java\n(.*?)^```");

  @ParameterizedTest
  @ValueSource(strings = {"README.md", "docs/library.md"})
  void examplesGiveWhatIsShown(String page) throws IOException {
    List<String> lines =
        BLOCK
            .matcher(Files.readString(Path.of("..", page)))
            .results()
            // The tests of seq run the examples that need it.
            .filter(block -> !block.group(1).contains("SequenceSearch"))
            .flatMap(block -> block.group(1).lines())
            .toList();
    assertThat(lines).anyMatch(line -> line.contains("// => "));
    try (JShell shell = JShell.builder().executionEngine("local").build()) {
      shell.addToClasspath("target/classes");
      evaluate(shell, "import dev.lodestone.*;");
      evaluate(shell, "import java.util.*;");
      evaluate(shell, "import static java.nio.charset.StandardCharsets.UTF_8;");
      for (String line : lines) {
        String[] codeAndValue = line.split("; *// => ", 2);
        SnippetEvent outcome = evaluate(shell, codeAndValue[0]);
        if (codeAndValue.length == 2) {
          assertThat(outcome.value()).as(line).isEqualTo(codeAndValue[1]);
        }
      }
    }
  }

  private static SnippetEvent evaluate(JShell shell, String code) {
    SnippetEvent event = shell.eval(code).get(0);
    assertThat(event.status()).as(code).isEqualTo(Snippet.Status.VALID);
    assertThat(event.exception()).as(code).isNull();
    return event;
  }
}
