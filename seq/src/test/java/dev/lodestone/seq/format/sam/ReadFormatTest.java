package dev.lodestone.seq.format.sam;

import static dev.lodestone.seq.format.FormatRun.gunzip;
import static dev.lodestone.seq.format.FormatRun.records;
import static dev.lodestone.seq.format.sam.Alignment.BAM_HEADER;
import static dev.lodestone.seq.format.sam.Alignment.SAM_HEADER;
import static dev.lodestone.seq.format.sam.Alignment.int32;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lodestone.seq.format.FormatRun;
import dev.lodestone.seq.io.gzip.BgzfOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReadFormatTest {
  private static final Alignment READ = new Alignment("r", 4, "ACGTA");
  private static final int[] FLAGS = {0, 4, 16, 77, 141, 83, 163, 64, 193, 256, 272, 2048, 1024};

  private static String sam(List<Alignment> alignments) {
    return alignments.stream().map(Alignment::sam).collect(joining("", SAM_HEADER, ""));
  }

  private static String bam(List<Alignment> alignments) {
    return alignments.stream().map(Alignment::bam).collect(joining("", BAM_HEADER, ""));
  }

  private static String bgzf(String text) throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (BgzfOutputStream out = new BgzfOutputStream(file)) {
      out.write(text.getBytes(ISO_8859_1));
    }
    return file.toString(ISO_8859_1);
  }

  private static String fasta(Alignment read) {
    String bases = read.bases();
    if ((read.flags() & 16) != 0) {
      StringBuilder turned = new StringBuilder();
      bases.chars().forEach(b -> turned.insert(0, "TGCANYR".charAt("ACGTNRY".indexOf(b))));
      bases = turned.toString();
    }
    int mate = read.flags() & 193;
    return ">" + read.name() + (mate == 65 ? "/1" : mate == 129 ? "/2" : "") + "\n" + bases + "\n";
  }

  @Test
  void primaryAlignmentsGiveTheRowsOfTheirFastaAndAreCopiedWhole() throws Exception {
    int hits = 0;
    for (int seed = 0; seed < 100; seed++) {
      Random random = new Random(7919L * seed);
      String pattern = "pattern=" + FormatRun.letters(random, "ACT", 3 + random.nextInt(2));
      List<Alignment> all = new ArrayList<>();
      List<List<Alignment>> kept = List.of(new ArrayList<>(), new ArrayList<>());
      List<String> rows = new ArrayList<>();
      for (int number = 0; number < 10; number++) {
        String bases = FormatRun.letters(random, "AACCGTTNRY", random.nextInt(80));
        Alignment read = new Alignment("r" + number, FLAGS[random.nextInt(FLAGS.length)], bases);
        all.add(read);
        if ((read.flags() & 0x900) == 0) {
          List<String> own = new FormatRun(1000, 1, pattern, "seq-type=dna").rows(fasta(read));
          rows.addAll(own);
          kept.get(own.isEmpty() ? 1 : 0).add(read);
        }
      }
      hits += rows.size();
      FormatRun reading = new FormatRun(random, pattern);
      boolean invert = random.nextBoolean();
      List<Alignment> wanted = kept.get(invert ? 1 : 0);
      assertThat(reading.rows(sam(all))).as("seed " + seed).isEqualTo(rows);
      assertThat(reading.rows(sam(all).replace("\n", "\r\n").strip())).isEqualTo(rows);
      assertThat(reading.rows(sam(all).substring(SAM_HEADER.length()))).isEqualTo(rows);
      assertThat(reading.rows(bgzf(bam(all)))).as("seed " + seed).isEqualTo(rows);
      assertThat(reading.filter(invert, sam(all))).isEqualTo(sam(wanted));
      assertThat(reading.filter(invert, bam(all))).isEqualTo(bgzf(bam(wanted)));
    }
    assertThat(hits).isGreaterThan(200);
  }

  /** samtools made the BAM file from the SAM file, and the FASTA file from that. */
  @Test
  void theReadsAreThoseOfSamtools() throws Exception {
    Path folder = Path.of("src/test/resources/formats");
    List<String> reads = records(Files.readString(folder.resolve("reads.fa"), ISO_8859_1));
    assertThat(reads).hasSize(6);
    for (String name : List.of("reads.sam", "reads.bam")) {
      assertThat(records(Files.readString(folder.resolve(name), ISO_8859_1))).isEqualTo(reads);
    }
  }

  @Test
  void missingAndUnknownBasesGetOneWarningEach() throws Exception {
    List<Alignment> reads =
        List.of(
            new Alignment("a", 0, ""),
            new Alignment("b", 16, "A=C"),
            new Alignment("c", 256, ""),
            new Alignment("d", 0, "ACGTACG=AC"),
            READ);
    for (String file : List.of(sam(reads), bam(reads))) {
      assertThat(records(file)).containsExactly("a ", "b GNT", "d ACGTACGNAC", "r ACGTA");
      FormatRun reading = new FormatRun(64, 2, "pattern=ACG", "only-positive-strand");
      assertThat(reading.rows(file)).hasSize(3);
      assertThat(reading.warnings())
          .containsExactly(
              "in: 1 read has no sequence to search",
              "in: 2 reads have = for bases that equal the reference's, which were searched as N");
    }
  }

  @Test
  void aHeaderMayBeLongOrStandAlone() throws Exception {
    String header = SAM_HEADER + "@CO\tsome words\n".repeat(50_000);
    assertThat(records(header + READ.sam())).containsExactly("r ACGTA");
    assertThat(records(bgzf(Alignment.bamHeader(header) + READ.bam()))).containsExactly("r ACGTA");
    assertThat(records(SAM_HEADER)).isEmpty();
    assertThat(records(BAM_HEADER)).isEmpty();
    assertThat(records("@RG\tBC:Z:AC\nACG\n+\nIII\n")).containsExactly("RG ACG");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "r 4 * 0 0 * * 0 0 ACG | the alignment has only 10 of its 11 fields",
        "r 4 * 0 0 * * 0 0 ACG II | the read has 3 bases but 2 qualities",
        "r 4 * 0 0 * * 0 0 A1G III | '''1'' cannot be part of a read'",
        "r x * 0 0 * * 0 0 ACG III | FLAG is not a decimal number",
        "r 020 * 0 0 * * 0 0 ACG III | FLAG is not a decimal number",
        "r 4294967296 * 0 0 * * 0 0 ACG III | FLAG is not a decimal number",
        "@HD VN:1.6 | a header line among the alignments",
      })
  void damagedSamNamesTheLine(String line, String message) {
    String file = sam(List.of(READ)) + line.replace(' ', '\t');
    assertThatThrownBy(() -> new FormatRun(20, 2, "pattern=ACG", "seq-type=dna").rows(file))
        .hasMessageStartingWith("in: line 5: " + message);
  }

  @ParameterizedTest
  @CsvSource({
    "0, -1, its stated size is past the limit",
    "0, 500000000, the file ends within it",
    "0, 20, its parts do not fit",
    "4, 1, it refers to a sequence that the header lacks",
    "12, 0, it has no name",
    "12, 1, its name is not of the stated length",
    "20, -2, its parts do not fit",
    "20, 2147483647, its parts do not fit",
  })
  void damagedBamNamesTheRecord(int offset, int value, String message) {
    String damaged = new StringBuilder(READ.bam()).replace(offset, offset + 4, int32(value)) + "";
    String file = bam(List.of(READ)) + damaged + READ.bam();
    assertThatThrownBy(() -> new FormatRun(20, 2, "pattern=ACG", "seq-type=dna").rows(file))
        .hasMessageStartingWith("in: record 2: " + message);
  }

  @Test
  void noCutWithinTheHeaderOrARecordOfBamGoesUnnoticed() {
    String file = bam(List.of(READ));
    for (int length = 4; length < file.length(); length++) {
      String cut = file.substring(0, length);
      if (length != BAM_HEADER.length()) {
        assertThatThrownBy(() -> records(cut))
            .hasMessageContaining(length < BAM_HEADER.length() ? "BAM header" : "record 1: ");
      }
    }
    assertThatThrownBy(() -> records("BAM\1" + int32(-1))).hasMessageContaining("past the limit");
    assertThatThrownBy(() -> records("BAM\1" + int32(0) + int32(-1)))
        .hasMessageContaining("ends within the BAM header");
  }

  @ParameterizedTest
  @CsvSource({"0", "3", "40000"})
  void damagedCompressionNamesTheFirstRecordThatIsLost(int before) throws IOException {
    String good = bgzf(BAM_HEADER + READ.bam().repeat(before));
    String block = bgzf(READ.bam().repeat(9));
    for (String bad : List.of(block.substring(0, 30), block.substring(0, 30) + block)) {
      assertThatThrownBy(() -> new FormatRun(1 << 16, 2, "pattern=CCC").rows(good + bad))
          .hasMessageStartingWith("in: record " + (before + 1) + ": the gzip data is truncated");
    }
  }

  @Test
  void matesThatFollowEachOtherStayTogether() throws Exception {
    Alignment a1 = new Alignment("a", 65, "TTTT");
    Alignment a2 = new Alignment("a", 129, "GGCC");
    Alignment b2 = new Alignment("b", 129, "GGCC");
    Alignment b1 = new Alignment("b", 65, "TTTT");
    Alignment stray = new Alignment("c", 65, "TTTT");
    Alignment single = new Alignment("d.1", 0, "GGCC");
    Alignment extra = new Alignment("a", 65 + 2048, "GGCC");
    List<Alignment> all =
        List.of(a1, extra, a2, stray, b2, b1, single, new Alignment("d.2", 0, "TT"));
    FormatRun reading = new FormatRun(30, 2, "pattern=GGCC");
    assertThat(reading.filterPairs(sam(all), false).get(0))
        .isEqualTo(sam(List.of(a1, a2, b2, b1, single)));
    assertThat(reading.warnings()).singleElement().asString().contains("judged 1 of the paired");
    assertThat(reading.filterPairs(bam(all), false).get(0))
        .isEqualTo(bgzf(bam(List.of(a1, a2, b2, b1, single))));
    assertThat(reading.filterPairs(bam(List.of(a1, extra, a2, b2, b1)), true))
        .containsExactly(bgzf(bam(List.of(a1, b1))), bgzf(bam(List.of(a2, b2))));
    assertThatThrownBy(() -> reading.filterPairs(bam(all), true))
        .hasMessageContaining("record 3 ('c/1') has none");
  }

  @Test
  void filesShareAnOutputIfTheFirstHeaderServesThemAll() throws Exception {
    FormatRun reading = new FormatRun(100, 1, "pattern=ACG");
    String first = bam(List.of(READ));
    String alike = Alignment.bamHeader(SAM_HEADER + "@PG\tID:other\n") + READ.bam();
    assertThat(gunzip(reading.filter(false, first, "", alike))).isEqualTo(first + READ.bam());
    for (String other :
        List.of(first.replace("ID:one", "ID:two"), first.replace("chr\0", "chx\0"))) {
      assertThatThrownBy(() -> reading.filter(false, first, other))
          .hasMessageContaining("other references or read groups");
    }
    assertThatThrownBy(() -> reading.filter(false, first, sam(List.of(READ))))
        .hasMessageContaining("SAM cannot share one output with the BAM");
  }
}
