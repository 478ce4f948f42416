package dev.lodestone.cli.sequences;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Named.named;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.lodestone.classic.Algorithm;
import dev.lodestone.cli.Main;
import dev.lodestone.cli.framework.Console;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class SearchCommandsTest {
  private static final String LAMBDA = "../examples/lambda.fa";

  @TempDir Path folder;

  private record Result(int status, String out, String err) {}

  private static Result run(String input, String... words) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    InputStream in = new ByteArrayInputStream(input.getBytes(UTF_8));
    int status = Main.run(new Console(in, out, err), words);
    return new Result(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  private String file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text).toString();
  }

  static List<Named<JsonObject>> cases() throws IOException {
    return Stream.concat(casesIn("locate.json").stream(), casesIn("searches.json").stream())
        .toList();
  }

  private static List<Named<JsonObject>> casesIn(String resource) throws IOException {
    try (InputStream in = SearchCommandsTest.class.getResourceAsStream(resource)) {
      return JsonParser.parseString(new String(in.readAllBytes(), UTF_8))
          .getAsJsonArray()
          .asList()
          .stream()
          .map(JsonElement::getAsJsonObject)
          .map(example -> named(example.get("name").getAsString(), example))
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("cases")
  void givesTheRowsOfEachCase(JsonObject example) throws IOException {
    String command = example.has("command") ? example.get("command").getAsString() : "locate";
    List<String> words = new ArrayList<>(List.of(command));
    example.getAsJsonArray("args").forEach(word -> words.add(word.getAsString()));
    if (example.has("pattern_file")) {
      words.addAll(List.of("-f", file("list.fa", example.get("pattern_file").getAsString())));
    }
    assertThat(run(example.get("input").getAsString(), words.toArray(String[]::new)))
        .isEqualTo(new Result(0, example.get("output").getAsString(), ""));
  }

  @Test
  void lambdaHasFiveEcoRiSites() {
    assertThat(run("", "locate", "-idP", "--bed", "-p", "GAATTC", LAMBDA).out().lines())
        .map(row -> row.split("\t", -1)[1])
        .containsExactly("21225", "26103", "31746", "39167", "44971");
  }

  @Test
  void everyPublishedAlgorithmGivesTheEnginesRows() {
    Result expected = run("", "locate", "-p", "gaattc,GGCGGCG,CUAG", LAMBDA);
    assertThat(expected.out().lines()).hasSizeGreaterThan(30);
    for (Algorithm algorithm : Algorithm.all()) {
      assertThat(run("", "locate", "-a", algorithm.id(), "-p", "gaattc,GGCGGCG,CUAG", LAMBDA))
          .isEqualTo(expected);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          locate                              | no pattern
          locate -p PEPTIDE                   | -t protein
          locate -p AC --bed --gtf            | cannot go with
          locate -p AC --gtf --flank 2        | cannot go with
          locate -p AC --max-hits 0           | from 1
          locate -p AC -a horspol             | horspool
          count -f -                          | only once
          filter -p AC --paired a.fq b.fq c.fq | exactly two
          filter -p AC a.fq b.fq -o x -O ./x  | are the same
          """)
  void badUsageIsOneLineAndStatus2(String line, String cause) {
    Result result = run(">s\nACGT\n", line.split(" ", -1));
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.out()).isEmpty();
    assertThat(result.err()).hasLineCount(1).contains(cause);
  }

  @Test
  void aMissingFileIsRefusedBeforeAnyIsSearched() {
    Result result = run("", "locate", "-p", "GAATTC", LAMBDA, "missing.fa");
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.out()).isEmpty();
    assertThat(result.err()).hasLineCount(1).contains("missing.fa: no such file");
  }

  @Test
  void matesGoToTwoFilesOrToNone() throws IOException {
    String ones = file("R1.fa", ">a/1\nTTTT\n>b/1\nCCCC\n");
    String twos = file("R2.fa", ">a/2\nGATC\n>b/2\nCCCC\n");
    Path first = folder.resolve("1.fa");
    Path second = folder.resolve("2.fa");
    String[] words = {"filter", "-p", "GATC", "-o", "" + first, "-O", "" + second, ones, LAMBDA};
    assertThat(run("", words).status()).isEqualTo(1);
    assertThat(first).doesNotExist();
    assertThat(second).doesNotExist();
    words[words.length - 1] = twos;
    assertThat(run("", words)).isEqualTo(new Result(0, "", ""));
    assertThat(first).hasContent(">a/1\nTTTT\n");
    assertThat(second).hasContent(">a/2\nGATC\n");
  }
}
