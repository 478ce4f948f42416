package dev.lodestone.cli.find;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lodestone.cli.Outcome;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FindTest {
  private static final String HEADER = "file\toffset\tline\tpattern\n";

  @TempDir Path directory;

  private static Outcome find(String input, String... words) {
    return find(input.getBytes(UTF_8), List.of(words));
  }

  private static Outcome find(byte[] input, List<String> words) {
    return Outcome.of(
        input, Stream.concat(Stream.of("find"), words.stream()).toArray(String[]::new));
  }

  @Test
  void agreesWithANaiveSearchAcrossBlocks() throws IOException {
    Random random = new Random(7);
    for (int round = 0; round < 24; round++) {
      StringBuilder built = new StringBuilder();
      int length = (round % 4) * FindTask.BLOCK_SIZE + random.nextInt(12);
      random.ints(length, 0, 6).forEach(i -> built.append("aabbA\n".charAt(i)));
      for (int edge = FindTask.BLOCK_SIZE; edge + 4 < length; edge += FindTask.BLOCK_SIZE) {
        built.replace(edge - 4, edge + 4, "aaaaaaaa");
      }
      String text = built.toString();
      List<String> patterns = List.of("aaaa", "aa", "abAba").subList(0, 1 + random.nextInt(3));
      boolean ignoreCase = random.nextBoolean();
      String name =
          random.nextBoolean() ? "-" : Files.writeString(directory.resolve("t"), text).toString();
      List<String> words = new ArrayList<>(List.of(name, "-j" + (1 + random.nextInt(3))));
      patterns.forEach(pattern -> words.addAll(List.of("-p", pattern)));
      words.addAll(ignoreCase ? List.of("-i") : List.of());
      words.addAll(random.nextInt(3) == 0 ? List.of("-a", "horspool") : List.of());

      String shown = name.equals("-") ? "stdin" : name;
      StringBuilder rows = new StringBuilder(HEADER);
      long[] counts = new long[patterns.size()];
      for (int at = 0, line = 1; at < length; line += text.charAt(at++) == '\n' ? 1 : 0) {
        for (int i = 0; i < patterns.size(); i++) {
          if (text.regionMatches(ignoreCase, at, patterns.get(i), 0, patterns.get(i).length())) {
            rows.append(shown + "\t" + at + "\t" + line + "\t" + patterns.get(i) + "\n");
            counts[i]++;
          }
        }
      }
      StringBuilder totals = new StringBuilder("file\tpattern\thits\n");
      for (int i = 0; i < patterns.size(); i++) {
        totals.append(shown + "\t" + patterns.get(i) + "\t" + counts[i] + "\n");
      }
      Outcome found = find(text.getBytes(UTF_8), words);
      assertThat(found.out().contentEquals(rows)).as("%s: %s", words, found.err()).isTrue();
      words.add("--count");
      assertThat(find(text.getBytes(UTF_8), words))
          .isEqualTo(new Outcome(0, totals.toString(), ""));
    }
  }

  @Test
  void takesAnyFileByteForByte() {
    assertThat(find("\uFEFFé,x", "-p", "é,x").out()).isEqualTo(HEADER + "stdin\t3\t1\té,x\n");
    assertThat(find("PK\3\4\n\0", "--hex", "-p", "0x04 0A:00").out())
        .isEqualTo(HEADER + "stdin\t3\t1\t0x04 0A:00\n");
    assertThat(find("a --count", "--pattern=--count").out()).endsWith("stdin\t2\t1\t--count\n");
  }

  @Test
  void aPatternCannotBreakItsRow() {
    assertThat(find("\"a\tb\n", "-p", "\"a\tb\n").out())
        .isEqualTo(HEADER + "stdin\t0\t1\t\"\"\"a b \"\n");
  }

  @Test
  void readsPatternsFromAFileAndDropsRepeats() throws IOException {
    Path list = Files.writeString(directory.resolve("list"), "\uFEFFb\r\n\r\nc d\r\na\r\n");
    assertThat(find("a c d", "--count", "-p", "a", "-f", list.toString()).out())
        .isEqualTo("file\tpattern\thits\nstdin\ta\t1\nstdin\tb\t0\nstdin\tc d\t1\n");
  }

  @Test
  void searchesInsideACompressedFileOnRequest() throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (GZIPOutputStream gzip = new GZIPOutputStream(file)) {
      gzip.write("hay\nneedle".getBytes(UTF_8));
    }
    assertThat(find(file.toByteArray(), List.of("-z", "-p", "needle")))
        .isEqualTo(new Outcome(0, HEADER + "stdin\t4\t2\tneedle\n", ""));
    assertThat(find(file.toByteArray(), List.of("-p", "needle")).err()).contains("add -z");
    assertThat(find(file.toByteArray(), List.of("--hex", "-p", "1f8b08")))
        .isEqualTo(new Outcome(0, HEADER + "stdin\t0\t1\t1f8b08\n", ""));
  }

  @ParameterizedTest
  @CsvSource({
    "-i,no pattern given",
    "--pattern=,the pattern is empty",
    "--hex -p abc,is not hexadecimal",
    "-p a -a horspol,horspool",
    "-f -,standard input"
  })
  void refusesBadUsage(String line, String message) {
    Outcome outcome = find("text", line.split(" ", -1));
    assertThat(outcome.status()).isEqualTo(2);
    assertThat(outcome.err()).contains(message).hasLineCount(1);
  }
}
