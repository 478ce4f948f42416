package dev.lodestone.seq.pattern.list;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Motifs and regular expressions reach their parsers as they were typed. */
class MotifListTest {
  private static final ListOptions REGEX =
      new ListOptions(List.of(), null, null, 0, null, true, false);

  private static void assertUntouched(String typed, ListOptions options, List<String> lists)
      throws IOException, NotationException {
    List<String> warnings = new ArrayList<>();
    assertThat(PatternLists.given(List.of(typed), options, warnings::add))
        .containsExactly(new NamedPattern(typed, typed));
    assertThat(warnings).isEmpty();
    for (String list : lists) {
      String name = list.contains("m1") ? "m1" : typed;
      assertThat(ListReading.of(list.replace("%s", typed), options))
          .as(list)
          .isEqualTo(new ListReading(name + "=" + typed, List.of()));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "C-x(2,4)-C-x(3)-[LIVMFYWC]-x(8)-H-x(3,5)-H.",
        "TTGACAN(15,19)TATAAT",
        "GA[AT](0,1)TC",
        "Cx(2,4)C",
        "<M-x-[KR]",
        "<MKV",
        "^GATC",
        "^MKVLE",
        "KDEL>",
        "KDEL>.",
        "GATTAC$",
        "F-[GSTV]-P-R-L-[G>]",
        "F-[GSTV]-P-R-L-[G>].",
        "[ST](2).",
        "P-x(20,30)-[FAM]-P"
      })
  void aMotifIsUntouched(String typed) throws IOException, NotationException {
    assertUntouched(
        typed,
        ListOptions.DEFAULT,
        List.of("%s", ">m1¶%s", "m1→%s", "m1 %s", "m1,%s", "m1,\"%s\"", "name,motif¶m1,%s"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(CAG){5,}",
        "TTGACA.{15,19}TA[AT]AAT",
        "GAATTC|GGATCC",
        "G^AATTC",
        "A+",
        "GATTACAGG*CATTAC",
        "GATTACA+GGCATTAC",
        "K.PEPTIDE.R",
        "M(ox)",
        "CTGACIATTGGIAGTTCA",
        "N[^P][ST]",
        "(?P<stop>TA[AG])C"
      })
  void anExpressionIsUntouched(String typed) throws IOException, NotationException {
    assertUntouched(
        typed,
        REGEX,
        List.of(
            "%s",
            "\"%s\"",
            "# a note, with a comma¶pattern¶%s",
            ">m1¶%s",
            ">m1¶\"%s\"",
            "m1→%s",
            "%s→m1",
            "name→regex→note¶m1→%s→see (1)",
            "name,pattern¶m1,\"%s\""));
  }

  @Test
  void seqkitsQuotesAreDropped() throws NotationException {
    assertThat(PatternLists.given(List.of("\"A{2,}\""), REGEX, warning -> {}))
        .containsExactly(new NamedPattern("A{2,}", "A{2,}"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
          probe→A+¶site→C+ => probe=A+ site=C+
          A+¶GAATTC¶tata => A+=A+ GAATTC=GAATTC tata=tata
          name,pattern¶a,A{2,}¶b,C{1,3}G => a=A{2,} b=C{1,3}G
          """)
  void noRowOfExpressionsIsTakenForAHeader(String list, String patterns) throws IOException {
    assertThat(ListReading.of(list, REGEX)).isEqualTo(new ListReading(patterns, List.of()));
  }

  @Test
  void saysThatACommaDoesNotSplitAnExpression() throws IOException {
    ListReading joined = ListReading.of("box,TATA[AT]A", REGEX);
    assertThat(joined.patterns()).isEqualTo("box,TATA[AT]A=box,TATA[AT]A");
    assertThat(joined.warnings()).singleElement().asString().contains("with a tab");
    assertThat(ListReading.of("box→TATA[AT]A", REGEX))
        .isEqualTo(new ListReading("box=TATA[AT]A", List.of()));
    assertThatThrownBy(() -> ListReading.of("TATA→TATA[AT]A", REGEX))
        .hasMessageContaining("could each be");
  }

  @Test
  void prositeEntriesAreNamedByAccession() throws IOException {
    String entries =
        """
        CC   A banner.
        //
        ID   FIRST; PATTERN.
        AC   PS90001;
        DE   Made up, with a comma.
        PA   <C-x(2,4)-
        PA   [FAM]-H.
        //
        ID   SECOND; MATRIX.
        AC   PS90002;
        MA   /GENERAL_SPEC: LENGTH=3;
        //
        ID   THIRD; PATTERN.
        PA   K-[G>].
        //
        ID   FOURTH; MATRIX.
        //
        """;
    assertThat(ListReading.of(entries))
        .isEqualTo(
            new ListReading(
                "PS90001=<C-x(2,4)-[FAM]-H. THIRD=K-[G>].",
                List.of("list: passed over 2 profile entries; only patterns are searched")));
    assertThatThrownBy(() -> ListReading.of(entries, REGEX)).hasMessageContaining("leave out -r");
  }
}
