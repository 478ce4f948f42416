package dev.lodestone.seq.pattern.list;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lodestone.seq.io.InputException;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In the tables below, {@code ¶} stands for a line end and {@code →} for a tab. */
class PatternListsTest {
  private final List<String> warnings = new ArrayList<>();

  private List<NamedPattern> read(byte[] file, String column) throws IOException {
    List<String> columns = column == null ? List.of() : List.of(column);
    return ListReading.read(file, ListReading.options(columns, null, null), warnings);
  }

  private String read(String file, String column) throws IOException {
    return shown(read(file.replace('¶', '\n').replace('→', '\t').getBytes(UTF_8), column));
  }

  private static String shown(List<NamedPattern> patterns) {
    return patterns.stream().map(p -> p.name() + "=" + p.text()).collect(joining(" "));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ">a¶GATTAC¶>b¶CCWGG¶",
        "; made today¶¶> a ¶GAT¶TAC¶# note¶>b¶  1 CC WGG",
        ">a¶5'-GAT TAC-3'¶\uFEFF>b¶CCWGG",
        "a→GATTAC¶b→CCWGG",
        "a,GATTAC\r\nb,CCWGG\r\n",
        "a;GATTAC\rb;CCWGG\r",
        "a|GATTAC¶b|CCWGG",
        "GATTAC,a¶CCWGG,b",
        "\"a\",\"GATTAC\"¶\"b\", \"CCWGG\"",
        "name,sequence¶a,GATTAC¶,¶¶b,CCWGG¶,,",
        "sep=;¶Name;Sequence¶a;GATTAC¶b;CCWGG",
        "Order of 3 March,,¶¶Sequence (5'-3'),Tm,Primer name¶GATTAC,55.1,a¶CCWGG,60,b",
        "Primer list¶Well;Oligo;Seq;Tm¶A1;a;GATTAC;55,1¶A2;b;CCWGG;60,2",
        "ID,Name,Sequence,Notes¶1,a,GATTAC,\"two¶lines, quoted\"¶2,b,CCWGG,",
        "#name→sequence¶a→GATTAC¶# second batch¶b→CCWGG",
        "name,sequence¶a,GATTAC¶name,sequence¶b,CCWGG",
        "a,5’–GAT\u00A0TAC–3’¶b,5′ CCW GG 3′",
        "a→GATTAC→5\" away, or so¶b→CCWGG→\"best\" one",
        "1,a,GATTAC,DESALT¶2,b,CCWGG,HPLC",
      })
  void readsLikeTheCleanTwin(String file) throws IOException {
    assertThat(read(file, null)).isEqualTo("a=GATTAC b=CCWGG");
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      value = {
        "GATTAC¶gattac¶GATTAC => GATTAC=GATTAC gattac=gattac GATTAC=GATTAC",
        "5'-GAT TAC-3'¶5' CCC GGG 3' => GATTAC=GATTAC CCCGGG=CCCGGG",
        "ACG¶T¶RY => ACG=ACG T=T RY=RY",
        "RYKM¶GATTAC => RYKM=RYKM GATTAC=GATTAC",
        "GATTAC p1¶CCWGG BstNI => p1=GATTAC BstNI=CCWGG",
        "GGATCC NNNN GTGYCAGCM¶CCW GG => GGATCCNNNNGTGYCAGCM=GGATCCNNNNGTGYCAGCM CCWGG=CCWGG",
        "16S forward GATTAC¶16S rev CCWGG => 16S forward=GATTAC 16S rev=CCWGG",
        "ANTIGEN,LIGAND¶OVA,SIINFEKL => OVA=SIINFEKL",
        "sequence¶GATTAC => GATTAC=GATTAC",
        "DNA¶GATTAC => GATTAC=GATTAC",
        "SEQUENCE¶SIINFEKL => SIINFEKL=SIINFEKL",
        "Peptide¶SIINFEKL¶RGD => SIINFEKL=SIINFEKL RGD=RGD",
        "peptides¶siinfekl => siinfekl=siinfekl",
        "SIINFEKL¶sequence¶GILGFVFTL => SIINFEKL=SIINFEKL GILGFVFTL=GILGFVFTL",
        "MKVLA AGIVG LL => MKVLAAGIVGLL=MKVLAAGIVGLL",
        "p1,PEPTIDE¶p2,SIINFEKL => p1=PEPTIDE p2=SIINFEKL",
        "probe,SIINFEKL¶OVA,GILGFVFTL => probe=SIINFEKL OVA=GILGFVFTL",
        "peptide,allele¶SIINFEKL,H-2Kb => H-2Kb=SIINFEKL",
        "NAME,SEQUENCE,PURITY¶ALPHA,RGD,CRUDE => ALPHA=RGD",
        "name,sequence¶GATA,TTATCT => GATA=TTATCT",
        "guide,sequence,PAM¶g1,GATTACAGATTACA,AGG => g1=GATTACAGATTACA",
        "forward,GATTAC¶reverse,CCWGG => forward=GATTAC reverse=CCWGG",
        "primer1,primer¶x,GATTAC => x=GATTAC",
        "EcoRI GAATTC¶p2   CCC GGG¶pep1 SIINFEKL => EcoRI=GAATTC p2=CCCGGG pep1=SIINFEKL",
        "glyco→N-{P}-[ST]-{P}¶zinc→C-x(2)-C => glyco=N-{P}-[ST]-{P} zinc=C-x(2)-C",
        "C-x(2,4)-C => C-x(2,4)-C=C-x(2,4)-C",
        "`#1,GATTAC¶#2,CCWGG` => #1=GATTAC #2=CCWGG",
        "GATTAC,55.3¶CCWGG,60.1 => GATTAC=GATTAC CCWGG=CCWGG",
        "GATTAC→GATTAC => GATTAC=GATTAC",
        "x,GATTAC¶,CCWGG¶x,GATTAC => x=GATTAC CCWGG=CCWGG x=GATTAC",
        "p1,GATTXCA¶p2,GATTACA => p1=GATTXCA p2=GATTACA",
        "\"a, \"\"b\"\"\",GATTAC => a, \"b\"=GATTAC",
        ">whole header→é¶GATTAC¶>¶CC => whole header\té=GATTAC CC=CC",
      })
  void tellsPatternsFromNamesAndHeadings(String file, String patterns) throws IOException {
    assertThat(read(file, null)).isEqualTo(patterns);
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Amorces¶GATTAC",
        "For the March run¶GATTAC",
        "Old stock¶>¶GATTAC",
        "CCG¶seq¶GATTAC"
      })
  void saysWhenItSkipsAnUnknownTitle(String file) throws IOException {
    assertThat(read(file, null)).isEqualTo("GATTAC=GATTAC");
    assertThat(warnings).singleElement().asString().startsWith("list: line 1: skipped '");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      value = {
        "name,guide,probe¶a,GATTAC,CCWGG => line 1: columns 2 ('guide') and 3 ('probe')",
        "GATTAC,CCGGTT => could each be the sequence; choose one with --pattern-column",
        "a,GATTAC,¶b,GATTAC,¶c,GATTAC,ACGTACGTACGTAC => columns 2 and 3 could",
        "GATA,SIINFEKLL => columns 1 and 2 could",
        "a,GATTAC¶¶b,¶c,CCWGG => line 3: 'b' has no sequence in column 2",
        "name,sequence¶a,¶b,GATTAC => line 2: 'a' has no sequence",
        "CCWGG,a¶b,GATTAC¶c,GATTAC¶d,GATTAC¶e,CC 1 => line 5",
        "GATTAC¶Total: 1 => line 2: 'Total: 1' has no sequence",
        "a,GATTAC¶\"b,CCWGG¶c,CCWGG => line 2: a quoted cell is not closed",
        "PEPTIDE¶SIINFEKL => line 1: 'PEPTIDE' could be a heading or a pattern",
        "OVA,siinfekl¶M1,GILGFVFTL => 'siinfekl' could be a heading or a pattern",
        "GATTAC¶CCGGTT¶AAGCTT¶Bam GGATCC => line 4: 'Bam GGATCC' has no sequence in column 1",
        "ACTB GATTACAGATTACA => line 1: 'ACTB GATTACAGATTACA' could be a name and a sequence",
        "GATTACAGATTACA ACTB => could be a name and a sequence",
        "OVA SIINFEKL¶FLU GILGFVFTL => line 1: 'OVA SIINFEKL' could be a name and a sequence",
        "name,sequence¶a,GATTAC¶b,NA => line 3: 'b NA' has no sequence",
        ">a¶>b¶GATTAC => line 1: 'a' has no sequence",
        ">a¶GATTAC>b¶CC => line 2: a '>' stands inside a sequence line",
        "GATTAC¶>b¶CC => line 1: 'GATTAC' stands above the first FASTA header",
        "@r¶ACGT¶+¶IIII => is FASTQ",
        "name,sequence => holds no patterns",
        "¶¶ => holds no patterns",
        "1,2¶3,4 => no column holds sequences",
      })
  void refusesWhatIsDamagedOrAmbiguous(String file, String message) {
    assertThatThrownBy(() -> read(file, null))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void takesTheChosenColumn() throws IOException {
    String pairs = "Assay,Left one,reverse¶a,GATTAC,CCWGG";
    assertThat(read(pairs, "left ONE")).isEqualTo("a=GATTAC");
    assertThat(read(pairs, "3")).isEqualTo("a=CCWGG");
    assertThat(read("PEPTIDE¶SIINFEKL", "1")).isEqualTo("PEPTIDE=PEPTIDE SIINFEKL=SIINFEKL");
    assertThat(warnings).isEmpty();
    assertThatThrownBy(() -> read(pairs, "4")).hasMessageContaining("there is no column '4'");
    assertThatThrownBy(() -> read(pairs, "probe")).hasMessageContaining("no column 'probe'");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "UTF-16BE", "windows-1252"})
  void decodesNames(String charset) throws IOException {
    byte[] file = "name;sequence\r\ncafé;5’-GATTAC-3’\r\n".getBytes(Charset.forName(charset));
    assertThat(shown(read(file, null))).isEqualTo("café=GATTAC");
    assertThat(warnings).hasSize(charset.startsWith("UTF") ? 0 : 1);
  }

  @ParameterizedTest
  @ValueSource(strings = {">g%d\r\nGATTACA\r\n", "\"g%d\",GATTACA\r\n\r\n"})
  void readsFarPastItsSampleAndBuffer(String format) throws IOException {
    StringBuilder file = new StringBuilder();
    List<NamedPattern> expected = new ArrayList<>();
    for (int i = 0; i < 20_000; i++) {
      file.append(format.replace("%d", Integer.toString(i)));
      expected.add(new NamedPattern("g" + i, "GATTACA", 2L * i + 1));
    }
    assertThat(read(file.toString().getBytes(UTF_8), null)).isEqualTo(expected);
  }

  @Test
  void limitsThePatternLength() throws IOException {
    String longest = "A".repeat(PatternLists.MAX_PATTERN_LENGTH);
    assertThat(read(longest.getBytes(UTF_8), null).get(0).text()).isEqualTo(longest);
    assertThatThrownBy(() -> read(">x¶" + longest + "¶A", null))
        .hasMessageContaining("line 1: a pattern is longer than 1000000 letters");
    assertThatThrownBy(() -> read(longest.repeat(3), null))
        .hasMessageContaining("line 1: the line is longer than");
  }
}
