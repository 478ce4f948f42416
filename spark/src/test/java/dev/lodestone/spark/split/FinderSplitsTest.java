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
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each kind of finder gives the command's rows wherever a file is cut. */
class FinderSplitsTest {
  private static final int ROUNDS = Integer.getInteger("rounds", 12);

  @ParameterizedTest
  @ValueSource(
      strings = {
        "pattern=ACGTCA,CACACAC max-edits=2 cigar",
        "pattern=ACGTCA max-edits=1 circular outermost",
        "pattern=ACGTCA max-edits=2 region=3:-9",
        "pattern=ACGTC max-edits=1 pam=NG,NA",
        "pattern=ACGTC max-mismatch=2 pam-5=CV cigar",
        "pattern=ACGTCA max-edits=2 exact-end=2",
        "forward=ACGCA reverse=TGGNC max-length=40 max-edits=1",
        "forward=ACGCA reverse=TGGNC max-length=40 max-edits=1 exact-end=1 trim-primers",
        "pattern=AC-N(1,6)-GT,CCA max-mismatch=1",
        "pattern=AC-N(1,6)-G outermost",
        "pattern=AC-N(1,6)-GT circular",
        "pattern=<N(0,3)-A,C-N(0,2)>",
        "pattern=A[CG]{1,9}T|(CA){2,4} use-regexp max-length=12",
        "pattern=AC+G use-regexp max-length=150",
        "pattern=ACN region=5:120",
        "pattern=AC-N(0,2)-C region=-90:-3",
        "forward=ACW reverse=TGN max-length=30 outermost",
        "forward=AC-N(0,2)-A reverse=TGN max-length=30 region=20:-20",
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
    // A circle is never cut if its hits have a context.
    boolean whole = typed.contains("circular") && typed.contains("max-edits");
    assertThat(cutsInRecords).matches(cuts -> whole ? cuts == 0 : cuts > ROUNDS);
  }

  @Test
  void aLibraryOfGuides() throws IOException {
    Samples samples = new Samples(new Random(1), "");
    String guides =
        Stream.generate(() -> samples.letters("ACGT", 10))
            .limit(10_500)
            .collect(Collectors.joining(","));
    cutAnywhere("pattern=" + guides);
  }

  private static Map<String, String> options(String typed) {
    return Stream.of(typed.split(" "))
        .map(option -> option.split("=", 2))
        .collect(
            Collectors.toMap(parts -> parts[0], parts -> parts.length > 1 ? parts[1] : "true"));
  }
}
