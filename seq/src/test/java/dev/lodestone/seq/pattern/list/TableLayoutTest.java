package dev.lodestone.seq.pattern.list;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lodestone.seq.SeqType;
import dev.lodestone.seq.io.InputException;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The lists are written as {@link ListReading} explains. */
class TableLayoutTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
          c→2→20→a→1→+→<F>¶c→22→40→b→1→-→<R> => a=<F> b=<R>
          track name=x¶c 2 20 a 1 + <F>¶d 22 40 b 1 - <R> => a=<F> b=<R>
          p1→2→20→x→<F>¶p2→22→40→y→<R> => p1=<F> p2=<R>
          Long name one→<F>¶b→→→<R>¶¶c→→<P> => Long name one=<F> b=<R> c=<P>
          name→→sequence¶a→→→<F>¶long one→<R> => a=<F> long one=<R>
          p1→→SIINFEKL¶longer one→GILGFVFTL => p1=SIINFEKL longer one=GILGFVFTL
          [Header],¶Date,1¶[Settings]¶Adapter,<P>¶[Data]¶Sample_ID,Sample_Name,I7_Index_ID,index¶a,x,N701,GATTACAG => a=GATTACAG
          [Header]¶[BCLConvert_Data]¶Lane,Sample_ID,Index¶1,a,GATTACAG¶2,a,GATTACAG¶[Cloud_Data]¶Sample_ID,x¶a,b => a=GATTACAG a=GATTACAG
          a1 <F> <R>¶a2 <P> <R> => a1_F=<F> a1_R=<R> a2_F=<P> a2_R=<R>
          a1 <F> <R> 100 200 => a1_F=<F> a1_R=<R>
          a,<F>,<R> => a_F=<F> a_R=<R>
          Gene,Reverse primer (5'-3'),Forward primer (5'-3'),Size¶ACTB,<R>,<F>,100 => ACTB_R=<R> ACTB_F=<F>
          name→F→R¶a→<F>→<R> => a_F=<F> a_R=<R>
          name fwd rev¶ACTB <F> <R> => ACTB_F=<F> ACTB_R=<R>
          forward,reverse¶<F>,<R> => <F>=<F> <R>=<R>
          Fwd name,Fwd seq,Rev name,Rev seq¶a,<F>,b,<R> => a=<F> b=<R>
          id,left,right,amplicon¶a,<F>,<R>,<F>AA<P> => a_F=<F> a_R=<R>
          CMV-R <F>¶BGH-R <R> => CMV-R=<F> BGH-R=<R>
          GAPDH <F>¶ACTB <R>¶CAT <P> => GAPDH=<F> ACTB=<R> CAT=<P>
          16S F <F>¶16S R <R> => 16S F=<F> 16S R=<R>
          g1 <F> TP53¶g2 <R> KRAS => g1=<F> g2=<R>
          Universal Kit Adapter <F> => Universal Kit Adapter=<F>
          p1 GTG YCA GCM GCC¶p2 5' GAT TAC 3' => p1=GTGYCAGCMGCC p2=GATTAC
          p1 <F> TATGGTAATT GT <R> => p1=<F>TATGGTAATTGT<R>
          p1 SIINFEKL¶FLU GILGFVFTL¶p3 RGD => p1=SIINFEKL FLU=GILGFVFTL p3=RGD
          Primer name Sequence¶p1 <F>¶p2 <R> => p1=<F> p2=<R>
          `"name" "seq"¶"a" "<F>"` => a=<F>
          name→seq¶1→a→<F>¶2→b→<R> => a=<F> b=<R>
          """)
  void readsKnownLayouts(String list, String patterns) throws IOException {
    assertThat(ListReading.of(list)).isEqualTo(new ListReading(patterns, List.of()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
          gene_id,UID,seq¶A1,u1,<F>¶A1,u2,<R> => u1=<F> u2=<R>
          A1,u1,<F>¶A1,u2,<R> => u1=<F> u2=<R>
          Name,ID,Sequence¶a,7,<F>¶a,8,<R> => 7=<F> 8=<R>
          Name,ID,Sequence¶a,7,<F>¶b,8,<R>¶a,9,<F> => a=<F> b=<R> a=<F>
          name,seq,foo¶a,<F>,x¶a,<R>,y => a=<F> a=<R>
          Target Gene Symbol,sgRNA Target Sequence,Target Context Sequence,PAM Sequence,Exon Number¶GAPDH,<F>,AA<F>AGG,TTTA,1 => GAPDH=<F>
          Gene,sgRNA¶GAPDH,/5Phos/<F>¶NRAS,mA*mC*<R> => GAPDH=<F> NRAS=AC<R>
          GAPDH,<F>¶NOTCH,<R> => GAPDH=<F> NOTCH=<R>
          KRAS_<F>,<F> => KRAS_<F>=<F>
          Sequence→N-term cleavage window→PEP→id¶AADFSDPAFK→DFKTQVREYYAADFSDPAFK→0.1→0 => 0=AADFSDPAFK
          Sequence,Modified sequence,Proteins¶NVLEMIGK,_NVLEM(ox)IGK_,P1 => P1=NVLEMIGK
          Protein,Peptide¶GAPDH,SIINFEKL => GAPDH=SIINFEKL
          Epitope,Sequence¶FLAG,DYKDDDDK => FLAG=DYKDDDDK
          SIINFEKL,Nucleoprotein¶GILGFVFTL,Matrix => Nucleoprotein=SIINFEKL Matrix=GILGFVFTL
          RsaI→GT^AC¶KpnI→GGTACC => RsaI=GTAC KpnI=GGTACC
          CviJI,RGCY¶KpnI,GGTACC¶NlaIII,CATG => CviJI=RGCY KpnI=GGTACC NlaIII=CATG
          probe,RGD¶p2,SIINFEKL¶p3,GILGFVFTL => probe=RGD p2=SIINFEKL p3=GILGFVFTL
          AA¶NA¶ND¶KR => AA=AA NA=NA ND=ND KR=KR
          `#1,SIINFEKL¶#2,GILGFVFTL` => #1=SIINFEKL #2=GILGFVFTL
          <F>,a¶#<R>,b => a=<F>
          """)
  void goesByHeadingsThenContent(String list, String patterns) throws IOException {
    assertThat(ListReading.of(list)).isEqualTo(new ListReading(patterns, List.of()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"ND", "n.d.", "N/A", "nan", "TBA", "none", "-", "", "Failed", "see p2"})
  void aRowWithoutASequenceIsAnErrorWhereverItStands(String cell) {
    for (String list :
        List.of(
            "p1,%s¶p2,<F>¶p3,<R>",
            "p2,<F>¶p1,%s¶p3,<R>",
            "name,seq¶p1,%s¶p2,<F>¶p3,<R>",
            "p1,%s¶p2,SIINFEKL¶p3,GILGFVFTL",
            "p2,SIINFEKL¶p3,GILGFVFTL¶p1,%s")) {
      assertThatThrownBy(() -> ListReading.of(list.replace("%s", cell)), list)
          .isInstanceOf(InputException.class)
          .hasMessageContainingAll("'p1", "has no sequence");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
          <F>¶ND¶<R> => line 2: 'ND' has no sequence
          ND¶<F>¶<R> => line 1: 'ND' has no sequence
          >a¶<F>¶>b¶NA => line 3: 'b' has no sequence
          probe,ND¶p2,<F>¶p3,<R> => line 1: 'probe ND' has no sequence
          name→seq→note¶a→<F>→¶b→→<R>¶c→<P>→ => line 3: 'b  TGCAATCGGTACCTGAGT' has no sequence
          g1,<F>,AA<F>AGG => columns 2 and 3 could
          g1,<F>,TGAACTGCCAATGGTCAG => columns 2 and 3 could
          <F> <R> => columns 1 and 2 could
          SIINFEKL GILGFVFTL => columns 1 and 2 could
          name,primer,partner¶a,<F>,<R> => columns 2 ('primer') and 3 ('partner') could
          peptide,sequence¶SIINFEKL,MGSIINFEKLTEW => columns 1 ('peptide') and 2 ('sequence') could
          kinase,RGD => columns 1 and 2 could
          c→2→20→ACTB→1→+¶c→22→40→GAPDH→1→- => is BED with positions but no sequences
          name,gene¶a,GAPDH => no column holds sequences
          g1 <F> KRAS => could be a name and a sequence
          """)
  void stopsRatherThanGuesses(String list, String message) {
    assertThatThrownBy(() -> ListReading.of(list))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
          Name,Sequence (3'-5')¶a,GATTAC¶b,CCWGA => a=CATTAG b=AGWCC => line 2: 'GATTAC' runs from 3' to 5', so it is searched as 'CATTAG' (and 1 more like it)
          name,forward,reverse¶a,<F>,<R>¶b,<P>, => a_F=<F> a_R=<R> b_F=<P> => line 3: 'b GACTTCAGCATGGTCAAC' has no sequence in column 3
          a,<F>¶#b,<R> => a=<F> #b=<R> => if it is a comment, remove it
          a,<F>¶b,WT¶c,<R> => a=<F> b=WT c=<R> => far shorter
          Near TATA boxes¶a1 <F> => a1=<F> => skipped 'Near TATA boxes'
          Cloning of GAPDH in yeast¶a→<F> => a=<F> => skipped 'Cloning of GAPDH in yeast'
          Amorce,Suite¶a1,<F> => a1=<F> => skipped 'Amorce Suite'
          """)
  void saysWhatItAssumes(String list, String patterns, String warning) throws IOException {
    ListReading reading = ListReading.of(list);
    assertThat(reading.patterns()).isEqualTo(patterns);
    assertThat(reading.warnings()).singleElement().asString().contains(warning);
  }

  @Test
  void takesSeveralColumnsAndTheChosenNames() throws IOException {
    String list = "assay,gene,forward,reverse,\"probe, labelled\"¶a,g,<F>,<R>,FAM-<P>-MGB";
    assertThat(read(list, null, "forward, reverse", "probe, labelled"))
        .isEqualTo("a_F=<F> a_R=<R> a_probe, labelled=<P>");
    assertThat(read(list, "GENE", "4,3,4")).isEqualTo("g_R=<R> g_F=<F>");
    assertThat(read("a,<F>,<R>,<P>", null, "2,4")).isEqualTo("a_2=<F> a_4=<P>");
    assertThat(read("GATA,TTATCT", "1")).isEqualTo("GATA=TTATCT");
    assertThatThrownBy(() -> read(list, "locus", "3"))
        .hasMessageContainingAll("no column 'locus'", "--name-column");
  }

  @Test
  void theSequenceTypeChoosesBetweenBasesAndPeptides() throws IOException {
    String list = "name,peptide,oligo¶a,SIINFEKL,<F>";
    assertThatThrownBy(() -> ListReading.of(list)).hasMessageContaining("could each be");
    assertThat(ListReading.of(list, ListReading.options(List.of(), null, SeqType.DNA)).patterns())
        .isEqualTo("a=<F>");
    assertThat(
            ListReading.of(list, ListReading.options(List.of(), null, SeqType.PROTEIN)).patterns())
        .isEqualTo("a=SIINFEKL");
  }

  private static String read(String list, String names, String... columns) throws IOException {
    return ListReading.of(list, ListReading.options(List.of(columns), names, null)).patterns();
  }
}
