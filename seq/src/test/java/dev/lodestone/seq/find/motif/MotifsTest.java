package dev.lodestone.seq.find.motif;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lodestone.seq.SequenceSearch;
import dev.lodestone.seq.io.InputException;
import dev.lodestone.seq.pattern.SettingsException;
import dev.lodestone.seq.pattern.list.NamedPattern;
import dev.lodestone.seq.report.Run;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MotifsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          pattern=[ST](2).                    | MSTKDEL    | + 2 ST
          pattern=KDEL>.                      | KDELKDEL   | + 5 KDEL
          pattern=E-L-[G>].                   | ELGELAEL   | + 1 ELG,+ 7 EL
          pattern=<-M-x(0,1)-K->              | MEK        | + 1 MEK
          pattern=E-x(0,1)-[G>]               | LEG        | + 2 EG
          pattern=^ACC                        | ACCACCGGT  | + 1 ACC,- 7 ACC
          pattern=<ACC region=4:-1            | ACCACCAAA  |
          pattern=GAN(1,2)TC                  | GAATC      | + 1 GAATC,- 1 GATTC
          pattern=GANN(0,1)TC merge-palindromes | GAATC    | + 1 GAATC
          pattern=^GATC merge-palindromes     | GATCAGATC  | + 1 GATC,- 6 GATC
          pattern=N(2,3) literal outermost    | ACNNNAC    | + 3 NNN,- 3 NNN
          pattern=AC region=-3:-1             | GTAACAC    | - 1 AC,+ 6 AC
          pattern=AC region=-100:-1           | AC         | + 1 AC
          pattern=AC region=3:100             | AC         |
          """)
  void findsWhatTheSyntaxSays(String options, String residues, String hits) throws Exception {
    assertThat(new Run(options.split(" ", -1)).hits(">s\n" + residues))
        .map(hit -> hit.substring(2))
        .containsExactly(hits == null ? new String[0] : hits.split(",", -1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          pattern=N(0,3)                      | empty stretch
          pattern=[G>]                        | empty stretch
          pattern=<>                          | is empty
          pattern=AN(0,0)                     | malformed repeat
          pattern=AN(2,)                      | malformed repeat
          pattern=AN(,2)                      | malformed repeat
          pattern=A>C                         | anchor to the end comes last
          pattern=A[G>]C                      | anchor to the end comes last
          pattern=A[G>](2)                    | anchor to the end comes last
          pattern=A{G>}                       | anchor to the end comes last
          pattern=A[>]                        | empty brackets
          pattern=AN{15,19}T                  | N(15,19)
          pattern=G{3,}                       | -r/--use-regexp
          pattern=AN(1,1000000)               | limit of 1,000,000
          pattern=AN(1,99999999999)           | limit of 1,000,000
          pattern=E(1,2) seq-type=dna         | no nucleotide code
          pattern=AN(1,5) max-mismatch=2      | shortest length, 2
          pattern=ACGTN(1,5)ACGT max-edits=1  | -k/--max-edits
          pattern=^ACGT max-edits=2           | below half its length
          pattern=^ACGT max-edits=1 pam=NGG   | --pam
          pattern=ACGTN(1,5)AC exact-end=4    | only 3 fixed positions
          pattern=ACGTN(1,5)AC cigar          | --cigar
          pattern=ACGT[G>] pam=NGG            | --pam
          pattern=AC(1,2) pam=NGG,AG          | differ in length
          pattern=^ACGT circular              | -c/--circular
          pattern=AC region=1:5 circular      | -c/--circular
          pattern=AC region=0:5               | count from 1
          pattern=AC region=5:1               | ends before it begins
          pattern=AC region=-1:-5             | ends before it begins
          pattern=AC region=-5:5              | from the record's end
          pattern=AC region=1:1000001         | limit of 1,000,000
          pattern=AC region=5                 | with a colon
          """)
  void refusesWhatHasNoMeaning(String options, String cause) {
    assertThatThrownBy(() -> new Run(options.split(" ", -1)).locate(">s\nACGT\n"))
        .isInstanceOf(SettingsException.class)
        .hasMessageContainingAll(cause, "; ");
  }

  @Test
  void anErrorInAMixedListNamesItsLine() {
    Run run = new Run("pattern=ACGT");
    run.list =
        List.of(new NamedPattern("a", "GG", 3, false), new NamedPattern("b", "N(0,2)", 7, false));
    assertThatThrownBy(() -> run.locate(">s\nACGT\n"))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("list.fa", "7", "'b'");
  }

  @Test
  void productsCanBeOutermostAndInARegion() throws Exception {
    String text = "GGATCATGGATCACCTTAGCTCCTTAGCT";
    assertThat(products(text, builder -> {})).containsExactly("1-21", "1-29", "8-21", "8-29");
    assertThat(products(text, builder -> builder.outermost(true))).containsExactly("1-29");
    assertThat(products(text, builder -> builder.region(2, -2))).containsExactly("8-21");
  }

  private static List<String> products(String text, Consumer<SequenceSearch.Builder> options)
      throws Exception {
    SequenceSearch.Builder builder = SequenceSearch.builder().primerPair("p", "GGATC", "AGCTAA");
    options.accept(builder);
    return builder.build().hitsIn("s", text).stream()
        .map(hit -> hit.start() + "-" + hit.end())
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "pattern=CCN(0,1)GA | + 9 CCGA",
        "pattern=CC+GA use-regexp | + 9 CCGA",
        "pattern=^GAN(0,1) | + 1 GA;+ 1 GAT",
        "pattern=^GA.* use-regexp | + 1 GATGATCACC",
        "pattern=CN(0,3)$ outermost | + 7 CACC",
        "pattern=C$ use-regexp | + 10 C",
        "pattern=C[G>] | + 10 C",
        "pattern=CN(1,2) region=-3:-1 | + 9 CC"
      })
  void anEntryMarkedCircularKeepsItsEndsForAnchorsAndRegions(String options, String hits)
      throws Exception {
    String entry =
        """
        LOCUS       s                         10 bp    DNA     circular SYN 01-JAN-2020
        ORIGIN
                1 GATGATCACC
        //
        """;
    assertThat(new Run((options + " only-positive-strand").split(" ", -1)).hits(entry))
        .map(hit -> hit.substring(2).toUpperCase(Locale.ROOT))
        .containsExactly(hits.split(";", -1));
  }

  @ParameterizedTest
  @CsvSource({
    "pattern=^AC region=2:9, 1",
    "pattern=AC$ region=1:-2, 1",
    "pattern=^AC region=1:-2, 0",
    "pattern=AC$ region=2:9, 0",
    "use-regexp pattern=GGTNACC, 1",
    "use-regexp pattern=GAATTC|[AG]Y, 1",
    "use-regexp pattern=GGTNACC literal, 0",
    "use-regexp pattern=GGTNACC seq-type=protein, 0",
    "use-regexp pattern=N+, 0",
    "use-regexp pattern=A[ACGTN][^A]., 0"
  })
  void warnsOfALikelyMistake(String options, int warnings) throws Exception {
    Run run = new Run(options.split(" ", -1));
    run.locate(">s\nACGT\n");
    assertThat(run.warnings).hasSize(warnings);
  }

  @ParameterizedTest
  @CsvSource({"KDEL>, MKDEL*, 1", "KDE[L>], MKDE*, 1", "KDEL>, M*KDEL, 0", "<MKDEL, MKDEL*, 0"})
  void warnsOnceOfAFinalStop(String pattern, String protein, int warnings) throws Exception {
    for (int blockSize : new int[] {3, 1000}) {
      Run run = new Run("pattern=" + pattern).blocks(blockSize, 1);
      run.locate((">p\n" + protein + "\n").repeat(3));
      assertThat(run.warnings).hasSize(warnings);
    }
  }

  @Test
  void manyWaysToStretchGiveOneRow() throws Exception {
    String text = ">s\n" + "A".repeat(200_000) + "C\n";
    String motif = "pattern=A-N(0,1000)-A-N(0,1000)-A-N(0,1000)-C";
    assertThat(new Run(motif).count(false, text)).endsWith("\t3001\t1\n");
    assertThat(new Run(motif, "outermost").count(false, text)).endsWith("\t1\t1\n");
  }
}
