package dev.lodestone.seq.pattern.list;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The lists are written as {@link ListReading} explains. */
class PrimerPairsTest {
  /** Each pair as {@code name=forward/reverse}, and its limits if it has any. */
  private static String pairs(String list, String... columns) throws IOException {
    ListOptions options = new ListOptions(List.of(columns), null, null, 0, null, false, true);
    List<NamedPattern> primers =
        ListReading.read(ListReading.text(list).getBytes(UTF_8), options, new ArrayList<>());
    List<String> shown = new ArrayList<>();
    for (PrimerPair pair : PrimerPairs.of("list", primers)) {
      String limits = pair.maxLength() == 0 ? "" : ":" + pair.minLength() + "-" + pair.maxLength();
      shown.add(
          "%s=%s/%s%s"
              .formatted(
                  pair.name(),
                  texts(pair.forward(), primers),
                  texts(pair.reverse(), primers),
                  limits));
    }
    return ListReading.withSigns(String.join(" ", shown));
  }

  private static String texts(List<Integer> side, List<NamedPattern> primers) {
    return side.stream().map(index -> primers.get(index).text()).collect(joining("+"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
          a1→<F>→<R> => a1=<F>/<R>
          a1,GAYTACAG,CCTGTTGA => a1=GAYTACAG/CCTGTTGA
          a1 GAYTACAG CCTGTTGA 10 50 => a1=GAYTACAG/CCTGTTGA:10-50
          ACTB <F> <R> => ACTB=<F>/<R>
          a1 <F> <R> 100 200¶a2 <P> <R> 5 50 => a1=<F>/<R>:100-200 a2=<P>/<R>:5-50
          a1 <F> <R>¶a2 <P> <R> 5 50 => a1=<F>/<R> a2=<P>/<R>:5-50
          a1,<F>,<R>¶a1,<P>,<R> => a1=<F>/<R> a1=<P>/<R>
          <F> <R> => <F>-<R>=<F>/<R>
          reverse,forward¶<R>,<F> => <F>-<R>=<F>/<R>
          name,primer1,primer2¶a,<F>,<R> => a=<F>/<R>
          name,reverse,primer¶a,<R>,<F> => a=<F>/<R>
          name,rev,probe,fwd,min_length,max_length¶a,<R>,<P>,<F>,70,90 => a=<F>/<R>:70-90
          name,fwd,rev,size,tm¶a,<F>,<R>,70,60 => a=<F>/<R>
          Fwd name,Fwd seq,Rev name,Rev seq¶27F,<F>,1492R,<R> => 27F-1492R=<F>/<R>
          >a_R a note¶<R>¶>b-fwd¶<P>¶>a_F¶<F>¶>b-rev¶<R> => a=<F>/<R> b=<P>/<R>
          x_7_LEFT→<F>¶x_7_LEFT_alt0→<P>¶x_7_RIGHT→<R> => x_7=<F>+<P>/<R>
          x_7_LEFT_1→<F>¶x_7_RIGHT_1→<R>¶x_7_RIGHT_2→<P> => x_7=<F>/<R>+<P>
          """)
  void pairsUp(String list, String pairs) throws IOException {
    assertThat(pairs(list)).isEqualTo(pairs);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
          a_F,<F>¶b_F,<P>¶a_R,<R> => line 2: primer 'b_F' has no mate; add its reverse => a_F,<F>¶b_F,<P>¶a_R,<R>¶b_R,<R> => a=<F>/<R> b=<P>/<R>
          a_RIGHT,<R> => add its forward => a_RIGHT,<R>¶a_LEFT,<F> => a=<F>/<R>
          n,fwd,rev¶a,<F>,<R>¶a,<P>, => line 3: primer 'a_F' has no mate => n,fwd,rev¶a,<F>,<R> => a=<F>/<R>
          27F,<F>¶1492R,<R> => end the names of a pair in _F and _R => 16S_F,<F>¶16S_R,<R> => 16S=<F>/<R>
          a1 <F> <R> 200 100 => put the least first => a1 <F> <R> 100 200 => a1=<F>/<R>:100-200
          a1 <F> <R> 58.5 60.5 => remove the column => a1 <F> <R> => a1=<F>/<R>
          """)
  void theRemedyOfAFaultWorks(String list, String message, String edited, String pairs)
      throws IOException {
    assertThatThrownBy(() -> pairs(list)).hasMessageContaining(message);
    assertThat(pairs(edited)).isEqualTo(pairs);
  }

  @Test
  void twoOfThreeColumnsAreChosen() throws IOException {
    String list = "a1,<F>,<R>,<P>";
    assertThatThrownBy(() -> pairs(list))
        .hasMessageEndingWith("choose forward and reverse with --pattern-column 2,3");
    assertThat(pairs(list, "2,3")).isEqualTo("a1=<F>/<R>");
    assertThat(pairs(list, "4,2")).isEqualTo("a1=<P>/<F>");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
          g1→<F>→KRAS¶g2→<R>→TP53 => g1:KRAS g2:TP53
          g1,<F>,3845¶g2,<R>,3845 => g1:3845 g2:3845
          A1BG,u1,<F>¶A1BG,u2,<R> => u1:A1BG u2:A1BG
          gene_id,UID,seq¶A1BG,u1,<F>¶A1BG,u2,<R> => u1:A1BG u2:A1BG
          id,Target Gene ID,Target Gene Symbol,sgRNA Target Sequence¶g1,1,A1BG,<F> => g1:A1BG
          id,seq,note¶g1,<F>,KRAS => g1:
          g1,<F>,KRAS,chr12 => g1:
          """)
  void findsTheGenesOfGuides(String list, String genes) throws IOException {
    byte[] file = ListReading.text(list).getBytes(UTF_8);
    assertThat(
            ListReading.read(file, ListOptions.DEFAULT, new ArrayList<>()).stream()
                .map(guide -> guide.name() + ":" + guide.annotation().gene())
                .collect(joining(" ")))
        .isEqualTo(genes);
  }
}
