package dev.lodestone.seq.find.edit;

import static dev.lodestone.seq.find.edit.EditOracle.reverseComplement;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.tuple;

import dev.lodestone.seq.Hit;
import dev.lodestone.seq.SequenceSearch;
import dev.lodestone.seq.pattern.SettingsException;
import dev.lodestone.seq.pattern.list.NamedPattern;
import dev.lodestone.seq.report.Run;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EditOptionsTest {
  private static final String GUIDE = "GACGTTACCGGATCAGTCAA";

  /** Each row from its strand on, with spaces between fields and a slash between rows. */
  private static String rows(String options, String residues) throws Exception {
    return new Run(options.split(" "))
        .locate(">s\n" + residues + "\n")
        .lines()
        .skip(1)
        .map(row -> row.split("\t", 4)[3].replace('\t', ' '))
        .collect(Collectors.joining(" / "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          pattern=GATTACAGGC max-edits=1 cigar | TTGATTAACAGGCTT | + 3 13 GATTAACAGGC 1 4=1D6=
          pattern=GATTACAGGC max-edits=1 cigar | AAGCCTGTATCAA | - 3 11 GATACAGGC 1 2=1I7=
          pattern=GATTACAGGC max-edits=0 cigar | GATTACAGGC | + 1 10 GATTACAGGC 0 10=
          pattern=GATTACAGGC max-mismatch=3 cigar | ACCTGTATAC | - 1 10 GTATACAGGT 3 1=2X6=1X
          pattern=GATTACAGGC max-mismatch=1 cigar | CATTACAGGC | + 1 10 CATTACAGGC 1 1X9=
          pattern=GATTACA max-mismatch=1 pam=NGG cigar | GATCACATGG | + 1 10 GATCACATGG 1 3=1X6=
          pattern=GATTACA pam=NGG,TGG | GATTACATGGGATTACATGA | + 1 10 GATTACATGG
          pattern=GATTACA pam=NGG literal | GATTACATGGGATTACANGG | + 11 20 GATTACANGG
          pattern=GATTACA exact-end=7 | GATTACA | + 1 7 GATTACA
          pattern=GATTACAGGC max-edits=1 case-sensitive | gATTACAGGCgaTTACAGGC | + 1 10 gATTACAGGC 1
          pattern=GAUUACAGGC max-edits=1 | GCCUGUAUC | - 1 9 GAUACAGGC 1
          pattern=N-{P}-[ST]-W(2)-K max-edits=1 seq-type=protein | MNASWKENPSWK | + 2 6 NASWK 1
          pattern=ACACAC max-edits=1 non-greedy | GGACACACACGG | + 3 8 ACACAC 0
          pattern=GATTACAGGC max-edits=1 circular | CAGGCTTTGATA | + 9 17 GATACAGGC 1
          pattern=GGAATTCC max-edits=1 merge-palindromes | TGGATTCCT | + 2 8 GGATTCC 1
          pattern=GAATTC pam=NGG merge-palindromes | CCTGAATTCAAA | - 1 9 GAATTCAGG
          pattern=GAATTC max-mismatch=1 exact-end=2 merge-palindromes | GAATTCCCCGAATTA | + 1 6 GAATTC 0 / - 10 15 TAATTC 1
          """)
  void worksWithTheOtherOptions(String options, String residues, String expected) throws Exception {
    assertThat(rows(options, residues)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          pattern=ACGTAC max-edits=3 | too short for 3 edits; keep -k/--max-edits below half its length: at most 2
          pattern=ACGTAC exact-end=7 | keep --exact-end within its length, 6
          pattern=ACGTAC pam=NGG,NG | PAMs 'NGG' and 'NG' differ in length
          pattern=ACGTAC pam=NG? | the PAM 'NG?' has '?' at position 3; give --pam
          pattern=ACGTAC pam-5=T(2000) | over 1,000 positions; give --pam-5
          pattern=ACGTAC pam=NGE | the PAM 'NGE' has E, which is no nucleotide code
          pattern=A(5000) max-edits=2001 cigar | lower -k/--max-edits, or leave out --cigar
          """)
  void refusesWhatCannotBeSearched(String options, String message) {
    assertThatExceptionOfType(SettingsException.class)
        .isThrownBy(() -> rows(options, "ACGT"))
        .withMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource({
    "%sTGG,pam=NGG,1",
    "%sNGG,pam=NGG,1",
    "%sTAG,pam=NGG,0",
    "%sGG,pam=NGG,0",
    "TTTC%s,pam-5=TTTV,1",
    "TTTC%sACG,pam-5=TTTV,1",
    "TTTT%s,pam-5=TTTV,0"
  })
  void warnsOfAGuideThatHoldsItsPam(String typed, String pam, int warnings) throws Exception {
    Run run = new Run("pattern=" + typed.formatted(GUIDE), pam);
    run.locate(">s\nACGT\n");
    assertThat(run.warnings).hasSize(warnings).allMatch(it -> it.contains("its PAM already"));
  }

  @Test
  void countsAndFiltersLongRecords() throws Exception {
    String filler = "T".repeat(5000);
    String twice = ">twice\nGATACAGGC" + filler + "GATTACAGGC\n";
    String none = ">none\n" + filler + "GATTA\n";
    String last = ">last\nCAGGC" + filler + "GCCTGTTAATC\n";
    Run run = new Run("pattern=GATTACAGGC", "max-edits=1");
    assertThat(run.count(false, twice + none + last)).endsWith("GATTACAGGC\t3\t2\n");
    assertThat(run.filter(false, twice + none + last)).isEqualTo(twice + last);
  }

  @Test
  void theLibraryGivesEditsAndAlignments() throws Exception {
    SequenceSearch search =
        SequenceSearch.builder().pattern(GUIDE).maxEdits(1).pam("NGG").cigar(true).build();
    assertThat(search.hitsIn("s", "CCGACGTTACCTGGATCAGTCAATGGC"))
        .extracting(Hit::start, Hit::end, Hit::errors, Hit::cigar)
        .containsExactly(tuple(3L, 26L, 1, Optional.of("9=1D14=")));
  }

  /** There are more hits than a batch holds, and the filter lets every place through. */
  @Test
  void countsDenseHitsOnceEach() throws Exception {
    Run run = new Run("pattern=A(20)", "max-edits=1", "pam=NAA");
    run.list = List.of(new NamedPattern("near", "A(9)CA(10)"));
    assertThat(run.count(false, ">s\n" + "A".repeat(60_000) + "\n"))
        .endsWith("A(20)\t59979\t1\nnear\tA(9)CA(10)\t59979\t1\n");
  }

  /** A library of guides is looked up beside the PAMs, by other tables than a few guides are. */
  @ParameterizedTest
  @CsvSource({"max-edits=3,pam=NGG", "max-edits=2,pam-5=TTTG", "max-mismatch=4,pam=NGG"})
  void findsEachPlantedGuideOfALibrary(String limit, String pam) throws Exception {
    Random random = new Random(14);
    List<NamedPattern> guides = new ArrayList<>();
    StringBuilder fasta = new StringBuilder();
    for (int i = 0; i < 3000; i++) {
      StringBuilder site = new StringBuilder();
      random.ints(20 + i % 3, 0, 4).forEach(base -> site.append("ACGT".charAt(base)));
      guides.add(new NamedPattern("" + i, site.toString()));
      for (int errors = limit.charAt(limit.length() - 1) - '0'; errors > 0; errors--) {
        int at = random.nextInt(site.length());
        switch (limit.contains("edits") ? random.nextInt(3) : 0) {
          case 0 -> site.setCharAt(at, "ACGTN".charAt(random.nextInt(5)));
          case 1 -> site.insert(at + random.nextInt(2), "ACGT".charAt(random.nextInt(4)));
          default -> site.deleteCharAt(at);
        }
      }
      String whole = pam.contains("-5") ? "TTTG" + site : site + "AGG";
      fasta.append(">" + i + "\n" + (i % 2 == 0 ? whole : reverseComplement(whole)) + "\n");
    }
    Run run = new Run("pattern=" + GUIDE, limit, pam);
    run.list = guides;
    assertThat(
            run.locate(fasta.toString())
                .lines()
                .map(row -> row.split("\t", -1))
                .filter(row -> row[0].equals(row[1]))
                .map(row -> row[0])
                .distinct())
        .hasSameSizeAs(guides);
  }
}
