package dev.lodestone.cli.lab;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.lodestone.lab.web.LabServer;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RaceCommandsTest {
  private static final String HISTONE = ">H3\nMARTKQTARKSTGGKAPR\nkqlatkaarksapstggvkkphryrpgtv\n";

  @Test
  void compareReadsFastaAndWritesJson() {
    Outcome outcome =
        Outcome.run(
            false,
            HISTONE,
            "compare",
            "-a",
            "ssabs",
            "-p",
            "kaprkql",
            "--baseline",
            "ssabs",
            "--format",
            "json");
    assertThat(outcome.err()).isEmpty();
    JsonObject race = JsonParser.parseString(outcome.out()).getAsJsonObject();
    assertThat(race.get("symbols").getAsInt()).isEqualTo(47);
    assertThat(race.getAsJsonArray("results").asList())
        .hasSize(3)
        .allMatch(row -> row.toString().contains("\"matches\":1.0"))
        .filteredOn(row -> row.toString().contains("\"runner\":\"ssabs\""))
        .singleElement()
        .asString()
        .contains("\"attempts\":7.0", "\"comparisons\":13.0", "\"speedUp\":1.0", "\"pValue\":null");
  }

  @Test
  void theSuffixPicksCsvAndAFormulaStaysText(@TempDir Path directory) throws IOException {
    Path csv = directory.resolve("race.csv");
    assertThat(
            Outcome.run(
                false,
                "x =A(1,\"2\") y",
                "compare",
                "-a",
                "kmp",
                "-p",
                "=A(1,\"2\")",
                "-o",
                csv.toString()))
        .isEqualTo(new Outcome(0, "", ""));
    assertThat(Files.readAllLines(csv))
        .hasSize(4)
        .satisfies(lines -> assertThat(lines.get(0)).startsWith("pattern,length,rank,runner,"))
        .last()
        .asString()
        .startsWith("\"'=A(1,\"\"2\"\")\",9,3,");
  }

  @Test
  void aTerminalGetsATableForEachLength() {
    Outcome outcome =
        Outcome.run(
            true, "", "compare", "-a", "fqs", "--random", "4", "--size", "999", "--lengths", "8,2");
    assertThat(outcome.out())
        .startsWith("random text (999 symbols, alphabet of 4)\n")
        .containsSubsequence("m = 2", "fqs", "m = 8", "fqs", "t-test");
  }

  @Test
  void reproducePrintsVerdictsAndWritesTheReport(@TempDir Path directory) {
    Path report = directory.resolve("report.html");
    Outcome outcome = Outcome.of("reproduce", "Mansi", "--quick", "-o", report.toString());
    assertThat(outcome.err()).isEmpty();
    assertThat(outcome.out()).startsWith("paper\tverdict\tclaim\tevidence\nmansi\t");
    assertThat(report).content().contains("Mansi and Odeh (2009)").doesNotContain("Sustik");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "compare -a sabs|2|did you mean 'ssabs'?",
        "compare --lengths 4,x|2|--lengths cannot hold 'x'",
        "compare --random 4 file|2|either one file or --random",
        "compare --random 4 --size 10 --lengths 11|2|too few for a pattern of 11",
        "compare --runs 1|2|from 2 to",
        "compare|1|stdin: there is nothing to search",
        "compare absent.fa|1|absent.fa",
        "reproduce sustic|2|did you mean sustik?"
      })
  void aMistakeIsOneLine(String line, int status, String message) {
    Outcome outcome = Outcome.of(line.split(" ", -1));
    assertThat(outcome.status()).isEqualTo(status);
    assertThat(outcome.err()).contains(message).hasLineCount(1);
  }

  @Test
  void aTakenPortIsExplained() throws IOException {
    try (LabServer first = new LabServer(0)) {
      Outcome outcome = Outcome.of("lab", "--port", "" + URI.create(first.address()).getPort());
      assertThat(outcome.status()).isEqualTo(1);
      assertThat(outcome.err()).contains("--port 0 takes any free one");
    }
  }
}
