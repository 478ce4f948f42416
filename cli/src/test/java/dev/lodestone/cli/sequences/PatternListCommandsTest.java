package dev.lodestone.cli.sequences;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Named.named;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.lodestone.cli.Outcome;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Lists through the command. In the tables, {@code ¶} is a line end and {@code →} a tab. */
class PatternListCommandsTest {
  @TempDir Path folder;

  private String file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text).toString();
  }

  static List<Named<JsonObject>> cases() throws IOException {
    try (InputStream in = PatternListCommandsTest.class.getResourceAsStream("lists.json")) {
      return JsonParser.parseString(new String(in.readAllBytes(), UTF_8))
          .getAsJsonArray()
          .asList()
          .stream()
          .map(JsonElement::getAsJsonObject)
          .map(example -> named(example.get("name").getAsString(), example))
          .toList();
    }
  }

  /** A case gives the output, the hits, a word of the message, or several of these. */
  @ParameterizedTest
  @MethodSource("cases")
  void eachCaseHolds(JsonObject example) throws IOException {
    List<String> words = new ArrayList<>(List.of(example.get("command").getAsString()));
    example.getAsJsonArray("args").forEach(word -> words.add(word.getAsString()));
    if (example.has("pattern_file")) {
      words.addAll(List.of("-f", file("list", example.get("pattern_file").getAsString())));
    }
    for (String input : List.of("input", "input2")) {
      if (example.has(input)) {
        words.add(file(input, example.get(input).getAsString()));
      }
    }
    Outcome outcome = Outcome.of(words.toArray(String[]::new));
    if (example.has("output")) {
      assertThat(outcome).isEqualTo(new Outcome(0, example.get("output").getAsString(), ""));
    } else if (example.has("hits")) {
      assertThat(outcome.out().lines().skip(1).map(row -> row.split("\t", -1)[2]))
          .as(outcome.err())
          .containsExactlyElementsOf(
              example.getAsJsonArray("hits").asList().stream()
                  .map(JsonElement::getAsString)
                  .toList());
    } else {
      assertThat(outcome.err().replace(folder.toString(), ""))
          .contains(example.get("mentions").getAsString());
    }
  }

  private Outcome count(String list, String options) throws IOException {
    List<String> words = new ArrayList<>(List.of("count", "-f"));
    words.add(file("list", list.replace('¶', '\n').replace('→', '\t')));
    if (!options.isEmpty()) {
      words.addAll(List.of(options.split(" ", -1)));
    }
    // An empty record is of whichever type the patterns are.
    return Outcome.of(">s\n".getBytes(UTF_8), words.toArray(String[]::new));
  }

  private static void assertReads(Outcome outcome, String patterns) {
    assertThat(outcome.err()).isEmpty();
    assertThat(
            outcome
                .out()
                .lines()
                .skip(1)
                .map(row -> row.split("\t", -1))
                .map(cells -> cells[0] + "=" + cells[1])
                .collect(joining(" ")))
        .isEqualTo(patterns);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
          id,guide,probe¶a,GATTAC,CCWGG => --pattern-column 2 => a=GATTAC
          id,guide,probe¶a,GATTAC,CCWGG => --pattern-column 2,3 => a_guide=GATTAC a_probe=CCWGG
          [Data]¶Sample_ID,index,index2¶a,GATTAC,CCGGAA => --pattern-column 2,3 => a_index=GATTAC a_index2=CCGGAA
          GATTACAGATTA CCGGAACCGGAA => --pattern-column 1,2 => GATTACAGATTA=GATTACAGATTA CCGGAACCGGAA=CCGGAACCGGAA
          SIINFEKL GILGFVFTL => --pattern-column 1 => GILGFVFTL=SIINFEKL
          ACTB GATTACAGG => --name-column 1 => ACTB=GATTACAGG
          ACTB GATTACAGG => --pattern-column 1 => ACTBGATTACAGG=ACTBGATTACAGG
          OVA SIINFEKL¶FLU GILGFVFTL => --name-column 1 => OVA=SIINFEKL FLU=GILGFVFTL
          g1 GATTACAGG KRAS => --pattern-column 2 => g1=GATTACAGGKRAS
          PEPTIDE¶SIINFEKL => --pattern-column 1 => PEPTIDE=PEPTIDE SIINFEKL=SIINFEKL
          a,siinfekl¶b,GILGFVFTL¶c,NVLEMIGK => --pattern-column 2 => a=siinfekl b=GILGFVFTL c=NVLEMIGK
          Name,Source¶SIINFEKL,Egg => --pattern-column 1 => Egg=SIINFEKL
          seq,foo¶GATTAC,CCGGAACCGGAA => --pattern-column 1,2 => GATTAC=GATTAC CCGGAACCGGAA=CCGGAACCGGAA
          >a <mismatch=1>¶GATTAC => --max-mismatch 1 => a <mismatch=1>=GATTAC
          """)
  void theOptionThatAMessageOffersSettlesIt(String list, String option, String patterns)
      throws IOException {
    assertThat(count(list, "").err()).hasLineCount(1).contains(option);
    assertReads(count(list, option), patterns);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
          a,GATTAC¶b,ND => begin it with # => a,GATTAC¶#b,ND => a=GATTAC
          b1,¶a,GATTAC => begin it with # => #b1,¶a,GATTAC => a=GATTAC
          1,GATTAC¶2,ND => begin it with # => 1,GATTAC¶#2,ND => 1=GATTAC
          GATTAC¶Total: 1 => begin it with # => GATTAC¶#Total: 1 => GATTAC=GATTAC
          a,GATTAC¶b,CCGGAA¶CCWGG,KRAS¶c,CCGGTT => begin it with # => a,GATTAC¶b,CCGGAA¶#CCWGG,KRAS¶c,CCGGTT => a=GATTAC b=CCGGAA c=CCGGTT
          a,SIINFEKL¶b,EMPTY => begin it with # => a,SIINFEKL¶#b,EMPTY => a=SIINFEKL
          n,fwd,rev¶a,GATTAC,CCWGG¶b,,NA => begin it with # => n,fwd,rev¶a,GATTAC,CCWGG¶#b,,NA => a_F=GATTAC a_R=CCWGG
          a,GATTAC¶b,ND => mend or remove the row => a,GATTAC¶b,CCWGG => a=GATTAC b=CCWGG
          a,GATTAC¶#b,CCWGG => remove it => a,GATTAC => a=GATTAC
          PEPTIDE¶SIINFEKL => remove the row => SIINFEKL => SIINFEKL=SIINFEKL
          GATTACAGG ACTB => with a tab or comma => GATTACAGG,ACTB => ACTB=GATTACAGG
          "a"b,GATTAC => double the quotes => \"""a""b",GATTAC => \"""a""b"=GATTAC
          name,gene¶a,KRAS => the heading 'sequence' => name,sequence¶a,KRAS => a=KRAS
          a,GATT/iFoo/CAGG => write the base => a,GATTACAGG => a=GATTACAGG
          a,3'-GA[AT]TCC-5' => write it from 5' to 3' => a,5'-CCT[AT]AG-3' => a=CCT[AT]AG
          >a¶>b¶GATTAC => put one on the next line => >a¶CC¶>b¶GATTAC => a=CC b=GATTAC
          >a¶ND¶>b¶GATTAC => remove the entry => >b¶GATTAC => b=GATTAC
          >a¶GATTAC>b¶CC => begin a new line => >a¶GATTAC¶>b¶CC => a=GATTAC b=CC
          GATTAC¶>b¶CC => give it a header => >a¶GATTAC¶>b¶CC => a=GATTAC b=CC
          ID   X; PATTERN.¶//¶ID   Y; PATTERN.¶PA   C-C.¶// => add a PA line => ID   X; PATTERN.¶PA   H-H.¶//¶ID   Y; PATTERN.¶PA   C-C.¶// => X=H-H. Y=C-C.
          ID   X; PATTERN.¶PA   C-x- => end it with a full stop => ID   X; PATTERN.¶PA   C-x-C. => X=C-x-C.
          ID   X; PATTERN.¶PA   C-C.¶//¶PA   H-H. => put an ID line above it => ID   X; PATTERN.¶PA   C-C.¶//¶ID   Y; PATTERN.¶PA   H-H. => X=C-C. Y=H-H.
          a,GATTACAGGCATTACGGA¶b,WT¶c,GATTACAGGCATTACGGA => remove the row => a,GATTACAGGCATTACGGA¶c,GATTACAGGCATTACGGA => a=GATTACAGGCATTACGGA c=GATTACAGGCATTACGGA
          @r¶GATT¶+¶IIII => seqkit fq2fa => >r¶GATT => r=GATT
          c→0→4→a→1→+ => bedtools getfasta -s -nameOnly => >a(+)¶GATT => a(+)=GATT
          """)
  void theEditThatAMessageOffersSettlesIt(
      String list, String remedy, String edited, String patterns) throws IOException {
    assertThat(count(list, "").err()).hasLineCount(1).contains(remedy);
    assertReads(count(edited, ""), patterns);
  }

  @Test
  void aNumberSettlesAHeadingThatIsMissingOrRepeated() throws IOException {
    String list = "name,seq,seq¶a,GATTAC,CCWGG";
    assertThat(count(list, "--pattern-column seq").err()).contains("--pattern-column a number");
    assertThat(count(list, "--pattern-column foo").err()).contains("a number up to 3");
    assertReads(count(list, "--pattern-column 3"), "a=CCWGG");
    assertReads(count(list, "--pattern-column 3 --pattern-column 2"), "a_3=CCWGG a_2=GATTAC");
  }

  @Test
  void aMotifMayEndInAFullStop() throws IOException {
    byte[] protein = ">p\nMEFSTLEK\n".getBytes(UTF_8);
    String entry = file("entry", "ID   X; PATTERN.\nAC   PS1;\nPA   [ST](2).\n//\n");
    assertThat(Outcome.of(protein, "count", "-p", "[ST](2).", "-f", entry).out())
        .endsWith("\n[ST](2).\t[ST](2).\t1\t1\nPS1\t[ST](2).\t1\t1\n");
  }

  @Test
  void aSheetNeedsAWorkbook() throws IOException {
    assertThat(count("GATTAC", "--sheet 1").err()).contains("leave out --sheet");
    assertThat(Outcome.of("count", "-p", "GATTAC", "--sheet", "1").err()).contains("add -f");
  }

  @Test
  void aPeptideThatLooksLikeAnOligoIsSearchedWhenTheTypeIsGiven() {
    byte[] protein = ">p\nMEFCTGACIATTGGIAGTLEK\n".getBytes(UTF_8);
    assertThat(Outcome.of(protein, "count", "-p", "CTGACIATTGGIAGT").err()).contains("-t protein");
    assertThat(Outcome.of(protein, "count", "-p", "CTGACIATTGGIAGT", "-t", "protein").out())
        .endsWith("CTGACIATTGGIAGT\t1\t1\n");
  }
}
