package dev.lodestone.seq.format.flat;

import static dev.lodestone.seq.format.FormatRun.records;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lodestone.seq.format.FormatRun;
import dev.lodestone.seq.io.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FlatFormatTest {
  private static final String ENTRY = "LOCUS a 4 bp DNA\nORIGIN\n 1 acgt\n//\n";
  private static final String BANNER = "GBVRL1.SEQ  Genetic Sequence Data Bank\n   May 1\n\n";

  private static String entry(boolean genBank, String accession, String bases, boolean circular) {
    String topology = circular ? "circular" : "linear";
    StringBuilder text = new StringBuilder();
    if (genBank) {
      text.append("LOCUS       name  " + bases.length() + " bp    DNA  " + topology + " SYN\n");
      text.append("DEFINITION  a gene\nACCESSION   " + accession + " B2\n");
      text.append(
          "VERSION     " + accession + ".3  GI:1\nFEATURES   Location\n   /note=\"ATAT\"\n");
      text.append("ORIGIN      \n");
    } else {
      text.append("ID   name; SV 3; " + topology + "; DNA; " + bases.length() + " BP.\nXX\n");
      text.append("AC   " + accession + "; B2;\nAC   B3;\nFT   /note=\"ATAT\"\nSQ   Sequence\n");
    }
    for (int at = 0; at < bases.length(); at += 60) {
      String line = bases.substring(at, Math.min(at + 60, bases.length()));
      String groups = line.replaceAll("(.{1,10})", " $1");
      text.append(
          genBank
              ? String.format(Locale.ROOT, "%9d%s\n", at + 1, groups)
              : String.format(Locale.ROOT, "    %-66s%10d\n", groups, at + line.length()));
    }
    return text + "//\n";
  }

  @Test
  void entriesGiveTheRowsOfTheirFastaAndAreCopiedWhole() throws Exception {
    int acrossOrigins = 0;
    for (int seed = 0; seed < 150; seed++) {
      Random random = new Random(7919L * seed);
      String pattern = "pattern=" + FormatRun.letters(random, "AT", 3 + random.nextInt(4));
      boolean genBank = random.nextBoolean();
      String lineEnd = List.of("\n", "\r\n", "\r").get(random.nextInt(3));
      StringBuilder file = new StringBuilder();
      StringBuilder[] kept = {new StringBuilder(), new StringBuilder()};
      List<String> rows = new ArrayList<>();
      int empty = 0;
      for (int number = 0; number < 6; number++) {
        String bases = FormatRun.letters(random, "aattcN-", random.nextInt(5) * random.nextInt(40));
        boolean circular = random.nextBoolean();
        List<String> own =
            new FormatRun(1000, 1, pattern, "seq-type=dna", "circular=" + circular)
                .rows(">A" + number + ".3\n" + bases);
        String entry = entry(genBank, "A" + number, bases, circular) + "\n".repeat(number % 2);
        file.append(entry.replace("\n", lineEnd));
        kept[own.isEmpty() ? 1 : 0].append(entry.replace("\n", lineEnd));
        rows.addAll(own);
        empty += bases.isEmpty() ? 1 : 0;
        for (String row : own) {
          acrossOrigins += Integer.parseInt(row.split("\t", -1)[5]) > bases.length() ? 1 : 0;
        }
      }
      FormatRun reading = new FormatRun(random, pattern);
      assertThat(reading.rows(file.toString())).as("seed " + seed).isEqualTo(rows);
      assertThat(reading.warnings()).as("seed " + seed).hasSize(Math.min(empty, 1));
      assertThat(reading.filter(false, file.toString())).isEqualTo(kept[0].toString());
      assertThat(reading.filter(true, file.toString())).isEqualTo(kept[1].toString());
    }
    assertThat(acrossOrigins).isGreaterThan(10);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "LOCUS pUC 4 bp ds-DNA circular¶ACCESSION   .¶VERSION     .¶ORIGIN | pUC o acgt",
        "LOCUS pUC 4 bp DNA CIRCULAR¶ACCESSION unknown¶ORIGIN | pUC o acgt",
        "LOCUS my circular thing 4 bp DNA linear¶ORIGIN | my acgt",
        "LOCUS NODE_1_cov_7.2514 bp DNA circular¶ORIGIN | NODE_1_cov_7.2514 o acgt",
        "LOCUS\tx\t4 bp¶ACCESSION¶VERSION     U1.2¶ORIGIN | U1.2 acgt",
        "LOCUS x 4 aa¶ACCESSION   U1 REGION: 1..4¶VERSION     U1¶ORIGIN   left end | U1 acgt",
        "LOCUS       4 bp DNA¶ORIGIN | in acgt",
        "LOCUS x¶ORIGIN | x acgt",
        "ID   OLD standard; circular DNA; PRO; 4 BP.¶AC   X1;¶SV   X1.2¶SQ   Sequence | X1.2 o acgt",
        "ID   AAA1; SV 1; linear; DNA; 4 BP.¶PA   M2.1¶SQ   Sequence | AAA1.1 acgt",
        "ID   FOS_HUMAN   Reviewed;   4 AA.¶AC   P01100; A8K4E2;¶SQ   SEQUENCE | P01100 acgt",
      })
  void readsOddFirstLines(String lines, String record) throws Exception {
    assertThat(records(lines.replace('¶', '\n') + "\n  1 acgt\n//")).containsExactly(record);
  }

  @Test
  void releaseBannersAndByteOrderMarksMayStandBetweenJoinedFiles() throws Exception {
    FormatRun reading = new FormatRun(7, 2, "pattern=ACG", "only-positive-strand");
    assertThat(reading.rows(BANNER + ENTRY + BANNER + ENTRY + "\357\273\277" + ENTRY)).hasSize(3);
    assertThat(reading.warnings()).isEmpty();
    assertThat(reading.rows("From: a friend\n" + ENTRY)).hasSize(1);
    assertThat(reading.warnings())
        .containsExactly("in: line 1: skipped the text above the first entry, which is on line 2");
  }

  @Test
  void noEntryIsSkippedAsTextAboveTheFirst() throws Exception {
    assertThat(records("LOCUS b\n//\n" + ENTRY)).containsExactly("b ", "a acgt");
    assertThatThrownBy(() -> records(ENTRY.substring(1) + ENTRY))
        .hasMessageStartingWith("in: line 4: an entry ends here that has no line LOCUS or ID");
  }

  @Test
  void entriesWithoutASequenceGetOneWarning() throws Exception {
    String contig = "LOCUS c 900 bp DNA\nCONTIG      join(AB1.1:1..900)\n//\n";
    FormatRun reading = new FormatRun(16, 2, "pattern=ACG", "only-positive-strand");
    assertThat(reading.rows(contig + ENTRY + contig.replace("CONTIG", "ORIGIN\nCONTIG")))
        .hasSize(1);
    assertThat(reading.warnings())
        .containsExactly("in: entry 'c' and 1 more have no sequence to search");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "LOCUS b 8 bp¶ORIGIN¶ 1 acgt | line 7: the file ends within entry 'b'",
        "LOCUS b 8 bp¶ORIGIN¶ 1 acgt¶// | line 8: entry 'b' has 4 residues, but its first line says 8",
        "LOCUS b 4 bp¶ORIGIN¶ 1 acgt¶LOCUS c 4 bp | line 8: entry 'b' has no line //",
        "LOCUS b 4 bp¶LOCUS c 4 bp | line 6: entry 'b' has no line //",
        "LOCUS b 4 bp¶ORIGIN¶ 1 ac?t¶// | line 7: '?' cannot be part of the sequence of entry 'b'",
        "LOCUS b 4 bp¶ORIGIN¶ 1 acgt¶//LOCUS c | line 8: text follows //",
        "ID   b¶SQ   x¶  acgt¶CO   ALA¶// | line 8: a line in the sequence of entry 'b' is neither",
        ">b¶ACGT | line 5: text between entries",
      })
  void damageIsAnErrorThatNamesTheLine(String lines, String message) {
    for (int blockSize : new int[] {1, 13, 1000}) {
      FormatRun reading = new FormatRun(blockSize, 2, "pattern=ACG", "seq-type=dna");
      assertThatThrownBy(() -> reading.rows(ENTRY + lines.replace('¶', '\n')))
          .hasMessageStartingWith("in: " + message);
    }
  }

  @Test
  void noCutWithinAnEntryGoesUnnoticed() {
    String second = entry(true, "A1", "acgt".repeat(20), false);
    for (int length = 1; length < second.length() - 1; length++) {
      String file = ENTRY + second.substring(0, length);
      assertThatThrownBy(() -> records(file)).as(file).isInstanceOf(InputException.class);
    }
  }

  @Test
  void textThatOnlyResemblesAnEntryIsNotOne() throws Exception {
    assertThat(records(">LOCUS a 4 bp\nACGT\n")).containsExactly("LOCUS ACGT");
    for (String text :
        List.of("LOCUS SEQ\nx ACGT\n", "ID   ACTINS_2; PATTERN.\nPA   W-[IV].\n//")) {
      assertThatThrownBy(() -> records(text)).hasMessageContaining("not FASTA or FASTQ");
    }
  }

  @Test
  void filterJoinsFilesOfOneFormatOnly() throws Exception {
    FormatRun reading = new FormatRun(100, 1, "pattern=ACG");
    assertThat(reading.filter(false, "", ENTRY.strip(), "", ENTRY)).isEqualTo(ENTRY + ENTRY);
    assertThatThrownBy(() -> reading.filter(false, ENTRY, entry(false, "A", "acgt", false)))
        .hasMessageContaining("EMBL or UniProt text cannot share one output with the GenBank");
    assertThatThrownBy(() -> reading.filter(false, ">a\nACG\n", "@a\nACG\n+\nIII\n"))
        .hasMessageContaining("FASTQ cannot share one output with the FASTA");
  }
}
