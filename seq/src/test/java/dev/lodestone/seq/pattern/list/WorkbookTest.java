package dev.lodestone.seq.pattern.list;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lodestone.seq.io.InputException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WorkbookTest {
  private static ListReading read(byte[] file, String sheet) throws IOException {
    return ListReading.of(file, new ListOptions(List.of(), null, null, 0, sheet, false, false));
  }

  private static String patterns(String list) throws IOException {
    return read(new Workbooks().sheet("Order", list).bytes(), null).patterns();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
          Name→Sequence¶a→5'-<F>-3'¶b→/5Phos/<R> => a=<F> b=<R>
          Order list¶¶→Gene→→Forward→Reverse¶→ACTB→→<F>→<R> => ACTB_F=<F> ACTB_R=<R>
          <F>¶¶<R> => <F>=<F> <R>=<R>
          p1 <F>¶p2 <R> => p1=<F> p2=<R>
          >a¶<F>¶>b¶<R> => a=<F> b=<R>
          Peptide→Protein¶NVLEM(ox)IGK→é1 => é1=NVLEMIGK
          """)
  void aSheetIsReadLikeItsCsv(String list, String patterns) throws IOException {
    assertThat(patterns(list))
        .isEqualTo(ListReading.of(list.replace('→', ',')).patterns())
        .isEqualTo(patterns);
  }

  @Test
  void aCellStaysWhole() throws IOException {
    assertThat(patterns("a, \"b\"; c→<F>¶d_x000D_e→<R>")).isEqualTo("a, \"b\"; c=<F> d e=<R>");
    byte[] file = new Workbooks().sheet("Order", "p1→(CAG){5,}").bytes();
    assertThat(ListReading.of(file, new ListOptions(List.of(), null, null, 0, null, true, false)))
        .isEqualTo(new ListReading("p1=(CAG){5,}", List.of()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
          <c><v>1000</v></c> => 1000
          <c><v>1.1000000000000001</v></c> => 1.1
          <c s='1'><v>7</v></c> => 007
          <c s='2'><v>44806</v></c> => 2022-09-02
          <c t='str'><f>"p"&amp;1</f><v>p1</v></c> => p1
          <c t='inlineStr'><is><r><t>p</t></r><r><rPr><b/></rPr><t>2</t></r></is></c> => p2
          """)
  void aNameIsReadAsItIsShown(String cell, String name) throws IOException {
    String row = "<row>" + cell + "<c t='inlineStr'><is><t>GATTAC</t></is></c><c s='1'/></row>";
    assertThat(read(new Workbooks().sheetOfXml("Order", row).bytes(), null).patterns())
        .isEqualTo(name + "=GATTAC");
  }

  @Test
  void theFirstSheetWithPatternsIsReadUnlessOneIsChosen() throws IOException {
    byte[] file =
        new Workbooks()
            .sheet("Notes", "SUPPLEMENTARY¶Primers→used in this study¶kinase")
            .sheet("Empty", "")
            .sheet(".Old", "old1→<P>")
            .sheet("Primers", "p1→<F>")
            .sheet("1", "Peptide¶SIINFEKL")
            .bytes();
    assertThat(read(file, null))
        .isEqualTo(
            new ListReading(
                "p1=<F>",
                List.of("list: read sheet 'Primers' and not '1'; choose one with --sheet")));
    assertThat(read(file, "primers")).isEqualTo(new ListReading("p1=<F>", List.of()));
    assertThat(read(file, "3").patterns()).isEqualTo("old1=<P>");
    assertThat(read(file, "1").patterns()).isEqualTo("SIINFEKL=SIINFEKL");
    assertThatThrownBy(() -> read(file, "Empty")).hasMessageContaining("holds no patterns");
    assertThatThrownBy(() -> read(file, "Probes"))
        .hasMessageContaining("has no sheet 'Probes'; give --sheet one of 'Notes', 'Empty'");
  }

  @Test
  void anErrorNamesTheSheetAndTheRow() {
    assertThatThrownBy(() -> patterns("¶¶a→<F>¶¶b→#N/A"))
        .hasMessageStartingWith("list, sheet 'Order': line 5: 'b #N/A' has no sequence");
  }

  @Test
  void aDamagedFileIsRefusedOrReadRightly() throws IOException {
    byte[] file = new Workbooks().sheet("Order", "a→<F>¶b→<R>").bytes();
    for (int at = 4; at < file.length; at += 3) {
      byte[] cut = Arrays.copyOf(file, at);
      assertThatThrownBy(() -> read(cut, null)).isInstanceOf(InputException.class);
      byte[] flipped = file.clone();
      flipped[at] ^= 4;
      try {
        assertThat(read(flipped, null).patterns()).isEqualTo("a=<F> b=<R>");
      } catch (InputException refusal) {
        assertThat(refusal).hasMessageMatching("list: (the workbook|sheet|is an?) .*");
      }
    }
    assertThatThrownBy(() -> read(Arrays.copyOf(file, file.length - 30), null))
        .hasMessageContaining("damaged, cut short");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<row><c t='s'><v>2000000000</v></c></row>",
        "<row><c r='ZZZZZZ1'><v>1</v></c></row>",
        "<row r='2000000000'/>",
        "<row><c><v>x</v></c></row>",
        "<row><c>"
      })
  void anImpossibleSheetIsRefused(String rows) {
    assertThatThrownBy(() -> read(new Workbooks().sheetOfXml("Order", rows).bytes(), null))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("damaged");
  }

  @Test
  void theUnpackedSizeIsLimited() throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(file)) {
      zip.setLevel(Deflater.BEST_SPEED);
      zip.putNextEntry(new ZipEntry("[Content_Types].xml"));
      zip.putNextEntry(new ZipEntry("xl/worksheets/sheet1.xml"));
      byte[] megabyte = new byte[1_000_000];
      for (int i = 0; i <= 500; i++) {
        zip.write(megabyte);
      }
    }
    assertThatThrownBy(() -> read(file.toByteArray(), null))
        .hasMessageContaining("unpacks to over 500 MB");
  }

  @Test
  void anotherZipFileIsRefusedByName() {
    assertThatThrownBy(() -> read(Workbooks.zip(Map.of("word/document.xml", "GATTAC")), null))
        .hasMessageContaining("Word document");
    assertThatThrownBy(() -> read(Workbooks.zip(Map.of("list.csv", "GATTAC")), null))
        .hasMessageContaining("zip archive");
  }
}
