package dev.lodestone.seq.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.lodestone.seq.io.InputException;
import dev.lodestone.seq.pattern.SettingsException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files as people have them give the rows of their clean twin; damaged ones name the line. */
class SequenceFilesTest {
  private static final int[] BLOCK_SIZES = {1, 2, 3, 7, 16, 50, 1000};
  private static final String READ = "@a\nGATTACA\n+\nIIIIIII\n";

  /** With the type given, faults are met by the pipeline and not while the type is detected. */
  private static Run run(int blockSize) {
    return new Run("pattern=GATTACA", "seq-type=dna").blocks(blockSize, 3);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ">é1\nCCGATTACA",
        ">é1 x\r\nCCGAT\r\n\r\nTACA\r\n",
        ">é1\tx\rCCGAT\rTACA\r",
        "\n; note\n# more\n>é1\nCCG\n;GATTACA\nATTACA\n#end",
        "  >é1\n  1 CCGAT TA\n 8 CA \n>empty\n>\n",
        "@é1\nCCGATTACA\n+\n@+IIIIIII",
        "#note\n@é1 x\nCCGA\nTTACA\n+é1 x\n@III\n+IIII \n\n# a note\n@e\n\n+\n\n",
        ">x\nAC\n\uFEFF>é1\nCCGATTACA\n",
        "@x\nA\n+\nI\n\uFEFF@é1\nCCGATTACA\n+\nIIIIIIIII\n",
        "> é1 x\nCCGATTACA",
        ">x\nAC\n> \t  é1\nCCGATTACA\n>  \n",
        "@ é1 x\nCCGATTACA\n+ é1 x\nIIIIIIIII\n",
        "@  é1\nCCGATTACA\n+é1\nIIIIIIIII\n",
        "!GATTACAGATTACAGATTACA\n!\n; note\n>é1\nCCGATTACA\n",
        ">x\nAC\n!\n! GATTACA\n!----\r\n>é1\nCCGATTACA\n!",
        "@é1\rCCGATTACA\r+\rIIIIIIIII\r"
      })
  void untidyFilesGiveTheSameRow(String text) throws Exception {
    for (int size : BLOCK_SIZES) {
      Run run = run(size);
      assertThat(run.hits(text)).containsExactly("é1 + 3 GATTACA");
      assertThat(run.warnings).isEmpty();
    }
  }

  static List<Arguments> damaged() {
    String regular = "ACGTACGTAC\n".repeat(40);
    return List.of(
        arguments(">a\nACGT>b\nACGT\n", 2, "joined without a newline"),
        arguments(">a\r\nAC\r\n\r\nA?T\r\n", 4, "'?'"),
        arguments(">a\rAC\rA_T\r", 3, "'_'"),
        arguments(">a\n" + regular + "ACGTA[GTAC\n" + regular, 42, "'['"),
        arguments(">a\n" + regular + "ACGTA`GTAC\n" + regular, 42, "'`'"),
        arguments(">a\n" + regular + "ACGTA{GTAC\n" + regular, 42, "'{'"),
        arguments(">a\n" + regular + "ACGTéTACG\n" + regular, 42, "byte 0xC3"),
        arguments(">a\nACGT\n" + READ, 3, "FASTQ"),
        arguments(">a\n!GATTACA\n>b\nAC\n", 2, "'!' cannot"),
        arguments(">a\nAC\n!GATTACA", 3, "'!' cannot"),
        arguments("!GATTACAGATTACA\n", 1, "'!' cannot"),
        arguments("Dear all,\nsee the file.\n", 1, "not FASTA or FASTQ"),
        arguments("hello world\n", 1, "not FASTA or FASTQ"),
        arguments("#x\n1 2 3\n", 2, "not FASTA or FASTQ"),
        arguments("name,sequence\na,ACGT\n", 1, "not FASTA or FASTQ"),
        arguments("GATTACA\n+\nIIIIIII\n" + READ, 1, "middle of a FASTQ read"),
        arguments(READ + "@b\nACGT\n+c\nIIII\n", 7, "names another read"),
        arguments(READ + "@bb\nACGT\n+b\nIIII\n", 7, "names another read"),
        arguments(READ + "@b\nACGT\n+bb\nIIII\n", 7, "names another read"),
        arguments(READ + "@b\nACGT\n+\nIIIII\n", 8, "more qualities"),
        arguments(READ + "@b\nACGT\n+\nIII\n" + READ, 9, "fewer qualities"),
        arguments(READ + "@b\nACGT\n+\nI II\n", 8, "' ' cannot be a quality"),
        arguments(READ + "@b\nACGTACGTAC\n+\nIII\177IIIIII\n" + READ, 8, "byte 0x7F"),
        arguments(READ + "#IIIIII\n" + READ, 5, "expected a header"),
        arguments(READ + ">b\nACGT\n", 5, "expected a header"),
        arguments(READ + "@b\nACGT\n", 6, "ends in the middle of read 'b'"),
        // The whole of the next read is as long as the qualities that are missing.
        arguments("@b\n" + "A".repeat(17) + "\n+\n" + READ + READ, 6, "runs on"));
  }

  @ParameterizedTest
  @MethodSource("damaged")
  void damageIsNamedWithItsLine(String text, int line, String cause) {
    for (int size : BLOCK_SIZES) {
      assertThatThrownBy(() -> run(size).locate(text))
          .isInstanceOf(InputException.class)
          .hasMessageStartingWith("in.fa: line " + line + ": ")
          .hasMessageContaining(cause);
    }
  }

  @Test
  void fastqIsRefusedWhereverItIsTruncated() {
    for (int length = 1; length < READ.length() - 1; length++) {
      String text = READ + READ.substring(0, length);
      assertThatThrownBy(() -> run(9).locate(text)).hasMessageContaining("ends in the middle");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"IIIIIIIIIIII", "#IIIIIII:III", "@IIIIIII:III", "+IIIIIII:III"})
  void fastqIsRefusedWhicheverLineIsMissingOrDoubled(String qualities) {
    List<String> lines = ("@a\nGATTACAGATTA\n+\n" + qualities + "\n").repeat(3).lines().toList();
    for (int index = 0; index < lines.size(); index++) {
      List<String> missing = new ArrayList<>(lines);
      missing.remove(index);
      List<String> doubled = new ArrayList<>(lines);
      doubled.add(index, lines.get(index));
      for (List<String> broken : List.of(missing, doubled)) {
        assertThatThrownBy(() -> run(30).locate(String.join("\n", broken) + "\n"), "%s", broken)
            .isInstanceOf(InputException.class);
      }
    }
  }

  @Test
  void aBareSequenceIsNamedAfterItsFile() throws Exception {
    assertThat(run(4).hits("  1 ccgat\n  6 taca")).containsExactly("in.fa + 3 gattaca");
    assertThat(run(4).hits("CCGATTACACC\n>b\nGATTACA\n"))
        .containsExactly("in.fa + 3 GATTACA", "b + 1 GATTACA");
    assertThat(new Run("pattern=EFL").hits("MEFLQQLFEM KV\n")).containsExactly("in.fa + 2 EFL");
  }

  @Test
  void filterNamesABareSequenceOnlyToKeepItApart() throws Exception {
    assertThat(run(4).filter(false, "GATTACA", "GATTACA\n"))
        .isEqualTo("GATTACA\n>in.fa\nGATTACA\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"My sequences", "DNA", "CAT", "Exported 2020-01-02, page 1"})
  void aTitleIsSkippedWithAWarning(String title) throws Exception {
    Run run = run(5);
    assertThat(run.hits(title + "\n\n>a\nGATTACA\n")).containsExactly("a + 1 GATTACA");
    assertThat(run.warnings).singleElement().asString().contains("line 1: skipped", "line 3");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "\n", "; nothing\n", ">a\n"})
  void aFileWithoutResiduesSuitsAnyPattern(String text) throws Exception {
    assertThat(new Run("pattern=PEPTIDE").locate(text)).startsWith("seqID\t").hasLineCount(1);
  }

  @Test
  void typeIsJudgedByTheFirstLettersAcrossRecords() throws Exception {
    String dna = (">d\n" + "A".repeat(98) + "\n").repeat(1000);
    // 2,000 of the first 100,000 letters are not over 2%, whatever follows.
    assertThatThrownBy(() -> new Run("pattern=AE").hits(dna + ">p\n" + "E".repeat(9000)))
        .isInstanceOf(SettingsException.class)
        .hasMessageContainingAll("in.fa looks like DNA", "-t protein");
    assertThat(
            new Run("pattern=AE").hits(">e\nAE\n" + ">d\n" + dna.substring(5) + "E".repeat(9000)))
        .contains("e + 1 AE");
    assertThat(new Run("pattern=GT").hits(">r\nACUUT\n", ">d\nACUT\n"))
        .containsExactly("r - 1 GU", "d - 1 GT");
  }

  @Test
  void aHeaderPastTheLimitIsRefused() throws Exception {
    String header = ">a " + "x".repeat((16 << 20) - 2);
    assertThat(run(1 << 20).hits(header + "\nGATTACA\n")).containsExactly("a + 1 GATTACA");
    assertThatThrownBy(() -> run(1 << 20).locate(">a\nAC\n" + header + "x"))
        .hasMessageContaining("line 3: the header is longer than the limit");
  }

  @ParameterizedTest
  @ValueSource(strings = {">ID more\nGATTACA\n", "@ID\nGATTACA\n+\nIIIIIII\n"})
  void anIdPastTheLimitIsRefused(String record) throws Exception {
    String id = "x".repeat(64 << 10);
    for (int size : new int[] {5000, 1 << 20}) {
      assertThat(run(size).hits(record.replace("ID", id))).containsExactly(id + " + 1 GATTACA");
      assertThatThrownBy(() -> run(size).locate(record.replace("ID", id + "x")))
          .hasMessageContaining("line 1: the id is longer than the limit");
    }
  }

  @Test
  void commentsAboveTheFirstRecordHaveALimit() throws Exception {
    String comment = "#" + "x".repeat(1 << 20) + "\n";
    assertThat(run(1000).hits(comment.repeat(3) + READ)).containsExactly("a + 1 GATTACA");
    assertThatThrownBy(() -> run(1000).locate(comment.repeat(4) + READ))
        .hasMessageContaining("line 4: no record begins within the limit");
  }
}
