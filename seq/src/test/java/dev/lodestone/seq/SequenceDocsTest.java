package dev.lodestone.seq;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import jdk.jshell.JShell;
import jdk.jshell.Snippet;
import jdk.jshell.SnippetEvent;
import org.junit.jupiter.api.Test;

/** Runs the docs' Java examples of the sequence API, and checks each value shown after "=>". */
class SequenceDocsTest {
  private static final Pattern BLOCK = Pattern.compile("(?ms)^```java\n(.*?)^```");

  /** A statement begins at the left margin, and goes on while lines are indented or close it. */
  private static final String STATEMENT_START = "\n(?=[^\\s}])";

  @Test
  void examplesGiveWhatIsShown() throws IOException {
    List<String> blocks = new ArrayList<>(blocks("docs/sequence-api.md").toList());
    blocks("README.md").filter(block -> block.contains("SequenceSearch")).forEach(blocks::add);
    assertThat(blocks).anyMatch(block -> block.contains("// => "));
    try (JShell shell = JShell.builder().executionEngine("local").build()) {
      shell.addToClasspath(System.getProperty("java.class.path"));
      for (String name :
          "dev.lodestone.seq java.io java.nio.file java.util java.util.stream".split(" ", -1)) {
        value(shell, "import " + name + ".*;");
      }
      for (String block : blocks) {
        for (String statement :
            block.replace("\"examples/", "\"../examples/").split(STATEMENT_START, -1)) {
          check(shell, statement.strip());
        }
      }
    }
  }

  /** A value that is shown within a block, as in a try, is that of the expression on its line. */
  private static void check(JShell shell, String statement) {
    String[] codeAndValue = statement.split(";\\s*// => ", 2);
    if (codeAndValue.length == 1) {
      value(shell, statement);
    } else if (!statement.endsWith("\n}")) {
      assertThat(value(shell, codeAndValue[0])).as(statement).isEqualTo(codeAndValue[1]);
    } else {
      value(shell, "Object shown;");
      value(shell, statement.replaceFirst("(?m)^( +)(?=.*// => )", "shown = "));
      assertThat(value(shell, "shown")).as(statement).isEqualTo(codeAndValue[1].split("\n", -1)[0]);
    }
  }

  private static Stream<String> blocks(String page) throws IOException {
    return BLOCK.matcher(Files.readString(Path.of("..", page))).results().map(it -> it.group(1));
  }

  private static String value(JShell shell, String code) {
    SnippetEvent first = shell.eval(code).get(0);
    assertThat(first.exception()).as(code).isNull();
    assertThat(first.status()).as(code).isEqualTo(Snippet.Status.VALID);
    return first.value();
  }
}
