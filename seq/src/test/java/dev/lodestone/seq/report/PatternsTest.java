package dev.lodestone.seq.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lodestone.Needle;
import dev.lodestone.seq.io.InputException;
import dev.lodestone.seq.pattern.SettingsException;
import dev.lodestone.seq.pattern.list.NamedPattern;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PatternsTest {
  private static final String DNA = ">s\nCCGATTACANN\n";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          circular                          | no pattern given
          pattern=                          | empty pattern
          pattern=AC,,GT                    | empty pattern
          pattern=--                        | is empty
          pattern=C-N(4,2)-C                | malformed repeat
          pattern=A(0)                      | malformed repeat
          pattern=A(2                       | malformed repeat
          pattern=(2)A                      | has '(' at position 1
          pattern=A[CG                      | lacks a closing ]
          pattern=A[]                       | empty brackets
          pattern=A{N}                      | excludes every letter
          pattern=A.G                       | -r/--use-regexp
          pattern=ATG.                      | -r/--use-regexp
          pattern=M-<K                      | anchor to the start comes first
          pattern=N(1000001)                | longer than the limit
          pattern=N(99999999999999999999)   | longer than the limit
          pattern=PEPTIDE seq-type=rna      | type is set to RNA
          pattern=ACG max-mismatch=3        | below its length, 3
          pattern=ACG max-mismatch=-1       | cannot be '-1'
          pattern=ACG max-mismatch=two      | cannot be 'two'
          pattern=ACG seq-type=rock         | choose from
          pattern=ACG circular=maybe        | true or false
          pattern=ACG pattern-column=2      | --pattern-column needs a table
          pattern=ACG name-column=2         | --name-column needs a table
          """)
  void badOptionsAreRefused(String options, String cause) {
    assertThatThrownBy(() -> new Run(options.split(" ", -1)).locate(DNA))
        .isInstanceOf(SettingsException.class)
        .hasMessageContainingAll(cause, "; ");
  }

  @ParameterizedTest
  @CsvSource({"pattern=GAN", "pattern=G[AT]", "pattern=GAT max-mismatch=1"})
  void aPublishedAlgorithmTakesExactPatternsOnly(String options) {
    Run run = new Run(options.split(" ", -1));
    run.algorithm = Needle::of;
    assertThatThrownBy(() -> run.locate(DNA)).hasMessageContaining("-a/--algorithm");
  }

  @Test
  void aBadPatternInAListNamesTheList() {
    Run run = new Run("pattern=ACG");
    run.list = List.of(new NamedPattern("ok", "ACG"), new NamedPattern("bad", "ACE"));
    assertThatThrownBy(() -> run.locate(DNA))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("list.fa: pattern 'bad' (ACE) has E");
  }

  @Test
  void repeatsThatAddUpPastTheLimitAreRefusedUnexpanded() {
    Run run = new Run("pattern=ACG");
    run.list = Collections.nCopies(10_000, new NamedPattern("long", "A(1000000)"));
    assertThatThrownBy(run::search).hasMessageContaining("positions in all patterns");
  }

  @Test
  void optionsDropRepeatsAndListsKeepThem() throws Exception {
    Run run = new Run("pattern=GAT,TTT", "pattern=GAT");
    run.list = Collections.nCopies(2, new NamedPattern("x", "GAT"));
    assertThat(run.count(false, DNA).lines().skip(1))
        .containsExactly("GAT\tGAT\t1\t1", "TTT\tTTT\t0\t0", "x\tGAT\t1\t1", "x\tGAT\t1\t1");
  }

  @Test
  void onlyNWarnsUnlessLiteral() throws Exception {
    Run run = new Run("pattern=nN,ANN");
    run.locate(DNA, DNA);
    assertThat(run.warnings).singleElement().asString().contains("'nN'", "--literal");
    Run literal = new Run("pattern=NN", "literal");
    assertThat(literal.hits(DNA)).containsExactly("s + 10 NN", "s - 10 NN");
    assertThat(literal.warnings).isEmpty();
  }

  @Test
  void prositeMayEndWithAFullStop() throws Exception {
    assertThat(new Run("pattern=C-x(2)-[EF].").hits(">p\nMCKLEF\n")).containsExactly("p + 2 CKLE");
    assertThat(new Run("pattern=[ST](2).").hits(">p\nMSTLEF\n")).containsExactly("p + 2 ST");
  }

  @Test
  void theFileDecidesBetweenInosineAndIsoleucine() throws Exception {
    assertThat(new Run("pattern=GAITA").hits(DNA, ">p\nEFGAITAGANTA\n"))
        .containsExactly("s + 3 GATTA", "p + 3 GAITA");
  }

  @Test
  void whatWasReadAsAnOligoIsNotSearchedInProtein() {
    Run run = new Run("pattern=ACG");
    run.list = List.of(new NamedPattern("x", "GANTA", 1, true));
    assertThatThrownBy(() -> run.locate(">p\nEFGANTA\n"))
        .hasMessageContainingAll("read as an oligo", "-t protein");
  }

  @Test
  void aPatternMayBeLongerThanManyBlocks() throws Exception {
    String genome = Sample.letters(new Random(1), "ACGT", 60_000);
    String pattern = genome.substring(50_000) + genome.substring(0, 5000);
    assertThat(new Run("pattern=" + pattern, "circular").blocks(700, 2).hits(">s\n" + genome))
        .containsExactly("s + 50001 " + pattern);
  }

  @Test
  void namesCannotBreakARow() throws Exception {
    Run run = new Run("pattern-file=list.fa", "max-mismatch=1");
    run.list = List.of(new NamedPattern("\"a\"\tb\n;5%", "TGTAATG"));
    String text = ">\"s\nCCGATTACA\n";
    run.layout = new RowLayout(RowLayout.Style.TABLE, true, List.of(), 0, true);
    assertThat(run.locate(text))
        .isEqualTo(
            "seqID\tpatternName\tpattern\tstrand\tstart\tend\tmismatches\tfile\n"
                + "\"\"\"s\"\t\"\"\"a\"\" b ;5%\"\tTGTAATG\t-\t3\t9\t1\tin.fa\n");
    run.layout = new RowLayout(RowLayout.Style.BED, false, List.of(), 0, false);
    assertThat(run.locate(text)).isEqualTo("\"s\t2\t9\t\"a\" b ;5%\t1\t-\n");
    run.layout = new RowLayout(RowLayout.Style.GTF, false, List.of(), 0, false);
    assertThat(run.locate(text))
        .isEqualTo("\"s\tlodestone\tlocation\t3\t9\t1\t-\t.\tgene_id \"%22a%22 b %3B5%25\";\n");
  }
}
