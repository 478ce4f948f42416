package dev.lodestone.cli.lab;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import org.junit.jupiter.api.Test;

class TraceCommandTest {
  private static final String HISTONE = "MARTKQTARKSTGGKAPRKQLATKAARKSAPSTGGVKKPHRYRPGTV";

  @Test
  void algorithmsListsEachIdFirst() {
    assertThat(Outcome.of("algorithms").out().lines().map(line -> line.split("\t", -1)[0]))
        .hasSize(25)
        .startsWith("id", "naive")
        .contains("ssabs", "2block");
  }

  @Test
  void jsonHasTheMatchesCountersAndSteps() {
    JsonObject json =
        JsonParser.parseString(
                Outcome.of("trace", "-a", "ssabs", "-p", "KAPRKQL", "--text", HISTONE, "--json")
                    .out())
            .getAsJsonObject();
    assertThat(json.get("matches").toString()).isEqualTo("[14]");
    assertThat(json.get("attempts").getAsInt()).isEqualTo(7);
    assertThat(json.get("comparisons").getAsInt()).isEqualTo(13);
    assertThat(json.getAsJsonArray("steps")).hasSize(7);
  }

  @Test
  void theDrawingNumbersTheComparisons() {
    assertThat(Outcome.of("trace", "-a", "ssabs", "-p", "ABCD", "--text", "XAXCDX").out())
        .endsWith(
            """
        Attempt 2, window 1
          X A X C D X
            | x | | ^
            A B C D
            2 4 3 1
          Shift 5. The symbol after the window is X: the Sunday table gives 5.

        2 attempts, 5 comparisons, no match
        """);
  }

  @Test
  void colourIsForATerminalOnlyAndTheTextCannotCommandIt() {
    String[] words = {"trace", "-a", "kmp", "-p", "é", "--text", "\u001B[2Jé"};
    assertThat(Outcome.of(words).out()).doesNotContain("\u001B").contains("1B  [  2  J C3 A9");
    assertThat(Outcome.run(true, "", words).out().contains("\u001B[1;32m"))
        .isEqualTo(System.getenv().getOrDefault("NO_COLOR", "").isEmpty());
  }

  @Test
  void aLongTextIsCutAroundTheWindow() {
    String out =
        Outcome.of("trace", "-a", "horspool", "-p", "NEEDLE", "--text", "x".repeat(300) + "NEEDLE")
            .out();
    assertThat(out).contains("x N E E D L E  (258 to 305)");
  }

  @Test
  void whatCannotBeTracedIsAUsageError() {
    assertThat(Outcome.of("trace", "-a", "sabs", "-p", "A", "--text", "A"))
        .isEqualTo(
            new Outcome(2, "", "lodestone: unknown algorithm 'sabs'; did you mean 'ssabs'?\n"));
    assertThat(Outcome.of("trace", "-a", "kmp", "-p", "", "--text", "A").status()).isEqualTo(2);
    assertThat(
            Outcome.of("trace", "-a", "naive", "-p", "A".repeat(1000), "--text", "A".repeat(9000))
                .err())
        .contains("too many to show");
  }
}
