package dev.lodestone.seq.pattern.list;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lodestone.seq.SeqType;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NotationTest {
  private final List<String> warnings = new ArrayList<>();

  private NamedPattern given(String typed, SeqType type) throws NotationException {
    ListOptions options = ListReading.options(List.of(), null, type);
    return PatternLists.given(List.of(typed), options, warnings::add).get(0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
          G^AATTC => GAATTC
          CATG^ => CATG
          G^AATT_C => GAATTC
          G↓AATTC => GAATTC
          G/AATTC => GAATTC
          GAAGAC(2/6) => GAAGAC
          CCTCAGC(-5/-2) => CCTCAGC
          (8/13)GACNNNNNNTGG(12/7) => GACNNNNNNTGG
          GCCN5GGC => GCCNNNNNGGC
          GCCN4^NGGC => GCCNNNNNGGC
          GCC(N)5GGC => GCCNNNNNGGC
          /5Phos/GATTACAGGC => GATTACAGGC
          /56-FAM/GATTA/ZEN/CAGGC/3IABkFQ/ => GATTACAGGC
          5'-/5Biosg/GAT TAC AGG C/3Unheard/-3' => GATTACAGGC
          GAT/iBiodT/ACAGG/3ddC/ => GATTACAGGC
          /5Me-dC/AT/ideoxyU/A/iMe-dC/AGG/3InvdT/ => CATUACAGG
          /52MOErG/*/i2MOErA/*TTAC*/i2FA/*/32MOErG/ => GATTACAG
          GATT/ideoxyI/CAGGC => GATTNCAGGC
          GATT/idSp/CAGGC => GATTNCAGGC
          CTGACIATTGGIAGTTCA => CTGACNATTGGNAGTTCA
          FAM-GATTACAGGC-TAMRA => GATTACAGGC
          GATTACAGGC-TAMRA => GATTACAGGC
          gattacaggc-MGB => gattacaggc
          5′-6-FAM–GATTACAGGC–BHQ-1-3′ => GATTACAGGC
          VIC-GAT TAC AGG C-MGB-NFQ => GATTACAGGC
          FAM-5'-GATTA-ZEN-CAGGC-3'-IBFQ => GATTACAGGC
          Cy5-GATTACAGGC-BHQ2 => GATTACAGGC
          [6FAM]GATTACAGGC[TAM] => GATTACAGGC
          (FAM)-GATTACAGGC-(MGB) => GATTACAGGC
          G*A*TTACAG*G*C => GATTACAGGC
          GATTACAGG*C => GATTACAGGC
          GA+TT+ACAGGC => GATTACAGGC
          mG*mA*mU*rUrArCrA => GAUUACA
          GAUUACAGGCdTdT => GAUUACAGGCTT
          gauuacaggcdTdT => gauuacaggcTT
          GAUUACAGGC[dT][dT] => GAUUACAGGCTT
          GATTAC(dT)4VN => GATTACTTTTVN
          GAT(C/T)ACAGGC => GAT[CT]ACAGGC
          GATTACAGGCATTACG-1 => GATTACAGGCATTACG
          GATTACAGGCATTACG-5 => GATTACAGGCATTACG
          NVLEM(ox)IGK => NVLEMIGK
          NVLEM[+15.995]IGK => NVLEMIGK
          NVLEM(+15.99)IGK => NVLEMIGK
          NVLEM+15.995IGK => NVLEMIGK
          NVLEM[147]IGK => NVLEMIGK
          NVLEM[Oxidation]IGK => NVLEMIGK
          NVLEM(UniMod:35)IGK => NVLEMIGK
          NVLEM[UNIMOD:35]IGK[Label:13C(6)15N(2)] => NVLEMIGK
          _(Acetyl (Protein N-term))NVLEM(Oxidation (M))IGK_ => NVLEMIGK
          _NVLEMIGK_ => NVLEMIGK
          AAAAGAAM(ox)K => AAAAGAAMK
          n[43]NVLEMIGK => NVLEMIGK
          [Acetyl]-NVLEMIGK-[Amidated] => NVLEMIGK
          R.NVLEMIGK.P => NVLEMIGK
          -.NVLEM[+15.995]IGK.- => NVLEMIGK
          K.NVLEM*IGK.P => NVLEMIGK
          [KR].NVLEMIGK.[P] => NVLEMIGK
          Ac-NVLEMIGK-NH2 => NVLEMIGK
          H-Arg-Gly-Asp-Ser-OH => RGDS
          """)
  void readsNotationAlikeInOptionsAndLists(String typed, String text)
      throws NotationException, IOException {
    NamedPattern pattern = given(typed, null);
    assertThat(pattern.text()).isEqualTo(text);
    assertThat(pattern.name()).isEqualTo(typed);
    assertThat(warnings).isEmpty();
    for (String list : List.of(">a¶%s", "a→%s", "name,sequence¶a,%s", "a1 %s", "%s")) {
      String name = list.equals("%s") ? typed : list.startsWith("a1") ? "a1" : "a";
      assertThat(ListReading.of(list.replace("%s", typed)))
          .as(list)
          .isEqualTo(new ListReading(name + "=" + text, List.of()));
    }
  }

  /** Each is a pattern as it stands, or is for the parser to refuse. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "GAT TAC",
        "GAT-TAC",
        "N-{P}-[ST]-{P}",
        "P-G-A-T-G-A-C",
        "H-x(3)-H",
        "C-x(20)-[FAM]-C",
        "CA[SP]GATG",
        "[FAM]LEK",
        "PEP[st]IDE",
        "[Aa][Cc]GT",
        "GAT[Ag]CRY",
        "GATN(20)T(30)",
        "GTGyCAGCmGCCGCGGTAA",
        "GATTACAGATTACA-NNK",
        "GAAGIAGATGAR",
        "AGmAK",
        "^GATC",
        "GA+T",
        "GA*T",
        "GAT.*TAC",
        "A.CGTA.A",
        "C.PC.C",
        "GAATTC/GGTACC",
        "N[^P][ST]",
        "L[A-Z]E",
        "LE(K|R)",
        "LE(GGGS)K",
        "C-x(2,4)-C",
        "ACTN4",
        "GATA-1"
      })
  void leavesAloneWhatIsNoNotation(String typed) throws NotationException {
    assertThat(given(typed, null)).isEqualTo(new NamedPattern(typed, typed));
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
          NVLEM(147)IGK => NVLEM(147)IGK => write M[+147] => NVLEM[+147]IGK => NVLEMIGK
          NVLEC[CAM]IGK => NVLEC[CAM]IGK => write (CAM) => NVLEC(CAM)IGK => NVLECIGK
          RRApSVA => RRApSVA => write S(ph) => RRAS(ph)VA => RRASVA
          GATTACmGGC => GATTACGGC => write a capital => GATTACMGGC => GATTACMGGC
          ACGdUACG => ACGUACG => write a capital => ACGDUACG => ACGDUACG
          GATTACAGGCTAMRA => GATTACAGGCTAMRA => remove it => GATTACAGGC => GATTACAGGC
          CMV-GATTACAGGCAT => CMV-GATTACAGGCAT => remove it => GATTACAGGCAT => GATTACAGGCAT
          3'-GATTAC-5' => CATTAG => runs from 3' to 5' => 5'-CATTAG-3' => CATTAG
          """)
  void warnsOfASecondReadingUntilTheRemedyIsFollowed(
      String typed, String text, String remedy, String rewritten, String meant)
      throws NotationException {
    assertThat(given(typed, null).text()).isEqualTo(text);
    assertThat(given(rewritten, null).text()).isEqualTo(meant);
    assertThat(warnings).singleElement().asString().contains(remedy);
  }

  @Test
  void warnsOfTwoOligosInOnePattern() throws NotationException {
    given("GATTACAGGCATT CCGGTTAACCGGA", null);
    assertThat(warnings).singleElement().asString().contains("if it is two");
  }

  @Test
  void anUnknownInnerModificationMayBeABase() throws NotationException {
    assertThatThrownBy(() -> given("GATT/iFoo/CAGGC", null))
        .hasMessageContainingAll("unknown modification /iFoo/", "write the base", "remove it");
    assertThat(given("GATT[Foo]CAGGC", null).text()).isEqualTo("GATT[Foo]CAGGC");
  }

  @Test
  void aClassIsNotTurnedRound() {
    assertThatThrownBy(() -> given("3'-GA[AT]TC-5'", null))
        .hasMessageContaining("write it from 5' to 3'");
  }

  @Test
  void theSequenceTypeSettlesWhatALetterMeans() throws NotationException {
    assertThat(given("GAITA", SeqType.DNA).text()).isEqualTo("GANTA");
    for (String typed : List.of("CTGACIATTGGIAGTTCA", "[FAM]GATTACA", "GATTACAmGGC")) {
      assertThat(given(typed, null).nucleotidesOnly()).isTrue();
      assertThat(given(typed, SeqType.PROTEIN)).isEqualTo(new NamedPattern(typed, typed));
    }
  }

  @Test
  void optionsWarnThatALeadingCaretIsReadAsACut() throws NotationException {
    for (String first : List.of("^GATC", "<GATC")) {
      List<NamedPattern> read =
          PatternLists.given(List.of(first, "G^AATTC"), ListOptions.DEFAULT, warnings::add);
      assertThat(read.get(0).text()).isEqualTo(first.replace("^", ""));
      assertThat(warnings)
          .singleElement()
          .asString()
          .contains("'^GATC' is read as a cut", "write <");
    }
  }

  @Test
  void aLeadingCaretIsACutAmongOtherCuts() throws IOException {
    assertThat(ListReading.of("MboI→^GATC¶EcoRI→G^AATTC").patterns())
        .isEqualTo("MboI=GATC EcoRI=GAATTC");
    assertThat(ListReading.of(">MboI¶^GATC¶>NlaIII¶CATG^").patterns())
        .isEqualTo("MboI=GATC NlaIII=CATG");
  }
}
