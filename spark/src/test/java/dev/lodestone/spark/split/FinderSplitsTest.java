package dev.lodestone.spark.split;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lodestone.spark.Command;
import dev.lodestone.spark.Samples;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each kind of finder gives the command's rows wherever a file is cut. */
class FinderSplitsTest {
  private static final int ROUNDS = Integer.getInteger("rounds", 12);

  @ParameterizedTest
  @ValueSource(
      strings = {
        "forward=ACW reverse=TGN max-length=30",
        "forward=ACWA reverse=TGNC max-length=25 max-mismatch=1 trim-primers",
        "forward=ACW reverse=TGN max-length=20 min-length=9 circular",
      })
  void cutAnywhere(String typed) throws IOException {
    int rows = 0;
    int cutsInRecords = 0;
    for (int seed = 0; seed < ROUNDS; seed++) {
      Map<String, String> options = options(typed + (seed % 3 == 2 ? " non-greedy" : ""));
      Random random = new Random(7919L * seed);
      Samples samples = new Samples(random, "AACCGT");
      String text =
          seed % 4 == 3 ? samples.fastq(20, 90, 90, "\n") : samples.fasta(5, 900, "\n", false);
      byte[] file = text.getBytes(UTF_8);
      Command command = Command.locate(options, file);
      assertThat(command.error()).isEmpty();
      rows += command.rows().size();
      Splitting splitting = new Splitting(file, options, 1 + random.nextInt(200));
      for (int step : new int[] {13, 101, 700}) {
        List<Split> splits = splitting.every(step);
        cutsInRecords +=
            (int)
                splits.stream()
                    .filter(it -> it.from != null && it.from.recordStart() != null)
                    .count();
        // With -G, a split reports a whole chain of hits, which can pass the next split's first.
        UnaryOperator<List<String>> order =
            found -> options.containsKey("non-greedy") ? found.stream().sorted().toList() : found;
        assertThat(order.apply(splitting.rows(splits)))
            .as("seed " + seed + ", cut every " + step)
            .isEqualTo(order.apply(command.rows()));
      }
    }
    assertThat(rows).isGreaterThan(ROUNDS);
    assertThat(cutsInRecords).isGreaterThan(ROUNDS);
  }

  private static Map<String, String> options(String typed) {
    return Stream.of(typed.split(" "))
        .map(option -> option.split("=", 2))
        .collect(
            Collectors.toMap(parts -> parts[0], parts -> parts.length > 1 ? parts[1] : "true"));
  }
}
