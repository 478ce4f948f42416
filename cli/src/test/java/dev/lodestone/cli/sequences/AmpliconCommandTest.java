package dev.lodestone.cli.sequences;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lodestone.cli.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AmpliconCommandTest {
  private static final String PAIR = "-F GAYTACAG -R CCTGTTGA ";
  private static final String INPUT =
      ">s a note\nTTGATTACAGAAAATCAACAGGCCTCAACAGGTT\n>minus\nCCTGTTGAGGGCTGTAGTC\n";

  @TempDir Path folder;

  private static Outcome run(String input, String words) {
    return Outcome.of(input.getBytes(UTF_8), ("amplicon " + words).split(" "));
  }

  private static String printed(String input, String words) {
    Outcome outcome = run(input, words);
    assertThat(outcome.err()).isEmpty();
    assertThat(outcome.status()).isZero();
    return outcome.out();
  }

  private String list(String text) throws IOException {
    return "-f " + Files.writeString(folder.resolve("pairs.txt"), text) + " ";
  }

  @Test
  void writesFastaThatReadsInTheProductsDirection() {
    assertThat(printed(INPUT, PAIR + "--fasta --trim-primers --max-length 25"))
        .isEqualTo(">s:11-14(+) GAYTACAG-CCTGTTGA\nAAAA\n>minus:9-11(-) GAYTACAG-CCTGTTGA\nCCC\n");
    assertThat(printed(INPUT, PAIR + "--fasta --max-hits 1").lines()).hasSize(2);
  }

  @Test
  void scoresBedWithTheErrorsOfBothPrimersAndPartsItAtTheOrigin() {
    assertThat(printed(">p\nTCAACTGGCCGATTACTGAA\n", PAIR + "--bed -c -m 1"))
        .isEqualTo("p\t10\t20\tGAYTACAG-CCTGTTGA\t2\t+\np\t0\t8\tGAYTACAG-CCTGTTGA\t2\t+\n");
  }

  @Test
  void hidesTheProductAndNamesTheFile() {
    assertThat(printed(INPUT, PAIR + "-M --with-file --min-length 21").lines())
        .containsExactly(
            "seqID\tpairName\tstrand\tstart\tend\tlength\tforwardErrors\treverseErrors\tfile",
            "s\tGAYTACAG-CCTGTTGA\t+\t3\t32\t30\t0\t0\tstdin");
  }

  @Test
  void countsWithZerosAndKeepsEachPairToItsOwnLimits() throws IOException {
    String pairs =
        list(
            "all GAYTACAG CCTGTTGA 10 100\nshort GAYTACAG CCTGTTGA 20 25\nnone GGGGGGGG CCTGTTGA 1 99\n");
    assertThat(printed(INPUT, PAIR + pairs + "--count").lines())
        .containsExactly(
            "pairName\tproducts\trecords",
            "GAYTACAG-CCTGTTGA\t3\t2",
            "all\t3\t2",
            "short\t1\t1",
            "none\t0\t0");
    assertThat(printed(INPUT, pairs + "--count --max-length 19").lines().skip(1))
        .containsExactly("all\t1\t1", "short\t0\t0", "none\t0\t0");
  }

  @Test
  void warnsOfATableThatIsNamedAsFasta() {
    String output = PAIR + "-o " + folder.resolve("v4.fa.gz");
    assertThat(run(INPUT, output).err()).contains("v4.fa.gz will not hold", "add --fasta");
    assertThat(printed(INPUT, output + " --fasta")).isEmpty();
  }

  @Test
  void aListedPrimerWithoutAMateIsBadInput() throws IOException {
    Outcome outcome = run(INPUT, list(">a_F\nGATTACAG\n>a_R\nCCTGTTGA\n>b_F\nGATTACAG\n"));
    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.err()).contains("line 5", "'b_F' has no mate");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          -m 1                               | no primers given
          -F GATTACAG                        | give both -F/--forward and -R/--reverse
          -F GATC -R GATC --min-length 5000  | lower --min-length or raise --max-length
          -F GATC -R GATC --max-length 1000001 | over 1,000,000
          -F GATC -R GATC --fasta --bed      | --fasta cannot go with --bed
          -F GATC -R GATC --count --fasta    | --count cannot go with --fasta
          -F GATC -R GATC -m 1 -k 1          | -m/--max-mismatch or -k/--max-edits
          -F GATC -R GATC -t protein         | primers amplify DNA or RNA
          -F GATC -R GATC --pam NGG          | it belongs to locate
          -F GATC -R GA[TC                   | lacks a closing ]
          """)
  void refuses(String words, String message) {
    Outcome outcome = run(INPUT, words);
    assertThat(outcome.err()).contains(message);
    assertThat(outcome.status()).isEqualTo(2);
    assertThat(outcome.out()).isEmpty();
  }
}
