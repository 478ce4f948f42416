package dev.lodestone.seq.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.lodestone.seq.io.InputException;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** One sequence is read however it is printed; what only resembles one is refused by name. */
class LookalikeTest {
  static List<Arguments> lookalikes() {
    return List.of(
        arguments("c1\t%s\nc2\t%s\n", "table"),
        arguments("c1\t%s\n", "table"),
        arguments("c1 %s\n", "table"),
        arguments("cat\t%s\n", "table"),
        arguments("cat %s\ntag %s\n", "table"),
        arguments("human %s\n", "table"),
        arguments("%s rat\n", "table"),
        arguments("%s\tc1\n%s\tc2\n", "table"),
        arguments("%s\t%s\n", "table"),
        arguments("%1$s %1$s\n%2$s %2$s\n", "table"),
        arguments("1\t%s\n2\t%s\n", "table"),
        arguments("%s 7\n%s 3\n", "table"),
        arguments("name,sequence\na,%s\nb,%s\n", "table"),
        arguments("\"a\";\"%s\"\r\n\"b\";\"%s\"\r\n", "table"),
        arguments("seq1\n%s\nseq2\n%s\n", "table"),
        arguments("plasmid\n%s\n", "table"),
        arguments(" 2 20\nChimpanzee %s\nGorilla    %s\n", "table"),
        arguments("CLUSTAL W\n\nhuman   %s\nmouse   %s\n", "table"),
        arguments("MKVLAAGIVGLLEQ\t15\nPEPTIDEKAARQW\t3\n", "table"),
        arguments("P12345\tMKVLAAGIVGLLEQ\n", "table"),
        arguments("H\tVN:Z:1.0\nS\t1\t%s\nS\t2\t%s\nL\t1\t+\t2\t-\t0M\n", "GFA"),
        arguments("# graph\nS\t1\t%s\nS\t2\t%s\n", "GFA"),
        arguments("S\tutg1\t20\t%s\n", "GFA"),
        arguments(">r1 length=4\n40 40 38 12\n>r2\n30 31\n", "quality"),
        arguments("# SOLiD\r\n>r1\r\n40 -1 38\r\n", "quality"),
        arguments(">r1\nT0120.31230012\n", "colour space"),
        arguments(">c1\t%s\n>c2\t%s\n", "header lines hold the sequences"));
  }

  @ParameterizedTest
  @MethodSource("lookalikes")
  void isRefusedByName(String layout, String name) {
    Random random = new Random(1);
    for (int length : new int[] {18, 300, 30_000}) {
      String text =
          layout.formatted(letters(random, "ACGT", length), letters(random, "ACGT", length));
      assertThatThrownBy(() -> new Run("pattern=ACG").locate(text), "length %d", length)
          .isInstanceOf(InputException.class)
          .hasMessageContainingAll("in.fa: line ", "not FASTA or FASTQ", name);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "CCGATTACA",
        "CC GATTACA GGGTTTAAACCC\n",
        "CC\nGATTACAGGGTTTAAACCC\nGAYTTC\nR\n",
        "CC GATTACA\nGGG TT AAACCC\n",
        "\tCCGATTACA\t\n\tGGGTTTAAA\t\n",
        "! my insert\nCCGATTACA\n",
        "        5         10\nCCGAT TACAG\n        15\nGGGTT\n",
        "1 ccgattacag gggtttaaac\n21 cccgggTTTTTtttaa\n31 ggggcccctt\n41 aa\n",
        "120 CCGATTACAG 111\n110 GGGTTTAAAC 101\n",
        "1 CCGATTACA- 9\n10 GGG---AAAC 16\n",
        "1ccgattacag11gggtttaaac21cc\n",
        "CCGATTACAG10\nGGGTTTAAAC20\n",
        ">in.fa\n        10\nCCGATTACAG\n",
        ">x GGGTTTAAACCC\n1\n>in.fa\nCCGATTACAG\n",
        ">x\nA............\n>in.fa\nCCGATTACAG\n"
      })
  void anUntidySequenceIsRead(String text) throws Exception {
    assertThat(new Run("pattern=GATTACA", "only-positive-strand").hits(text))
        .singleElement()
        .asString()
        .isEqualToIgnoringCase("in.fa + 3 GATTACA");
  }

  @Test
  void everyPrintOfASequenceGivesTheRowsOfItsFasta() throws Exception {
    Random random = new Random(2);
    for (int round = 0; round < 200; round++) {
      boolean protein = random.nextInt(4) == 0;
      String alphabet = protein ? "ACDEFGHIKLMNPQRSTVWY" : "ACGT".repeat(25) + "NRY";
      String residues = letters(random, alphabet, round == 0 ? 300_000 : 100 + random.nextInt(400));
      int group = protein ? 10 : new int[] {1, 3, 5, 10, 20, 60}[random.nextInt(6)];
      int first = random.nextBoolean() ? 1 : 1 + random.nextInt(9000);
      String blank = random.nextInt(4) == 0 && group <= 10 ? "\t" : " ";
      String line =
          List.of("%2$s\n", "%9d %s\r\n", "  %2$s %3$9d\n", "%d\t%s\t%d\n").get(round % 4);
      StringBuilder text = new StringBuilder();
      for (int at = 0; at < residues.length(); at += 60) {
        String part = residues.substring(at, Math.min(at + 60, residues.length()));
        String groups = part.replaceAll("(.{" + group + "})(?=.)", "$1" + blank);
        text.append(
            String.format(Locale.ROOT, line, first + at, groups, first + at + part.length() - 1));
      }
      Run run = new Run("pattern=AC");
      assertThat(run.locate(text.toString())).isEqualTo(run.locate(">in.fa\n" + residues));
    }
  }

  private static String letters(Random random, String alphabet, int length) {
    StringBuilder letters = new StringBuilder();
    random.ints(length, 0, alphabet.length()).forEach(i -> letters.append(alphabet.charAt(i)));
    return letters.toString();
  }
}
