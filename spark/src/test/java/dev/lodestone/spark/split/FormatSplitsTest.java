package dev.lodestone.spark.split;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lodestone.seq.io.gzip.BgzfOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Flat files, SAM and BAM are cut between records, and 2bit is read whole. */
class FormatSplitsTest {
  private static final Map<String, String> OPTIONS = Map.of("pattern", "ACG");

  private static String bytes(ByteBuffer buffer) {
    return ISO_8859_1.decode(buffer.flip()).toString();
  }

  private static String header(String format) {
    return switch (format) {
      case "SAM" -> "@HD\tVN:1.6\n";
      case "BAM" -> "BAM\1" + "\0".repeat(8);
      default -> "";
    };
  }

  /** In SAM and BAM, a secondary alignment follows the read. */
  private static String record(String format, String id, String bases) {
    int length = bases.length();
    return switch (format) {
      case "GenBank" ->
          "LOCUS " + id + " " + length + " bp circular\nORIGIN\n 1 " + bases + "\n//\n\n";
      case "EMBL" -> "ID   " + id + "; circular; " + length + " BP.\nSQ   x\n  " + bases + "\n//\n";
      case "SAM" -> sam(id, 4, bases) + sam(id, 256, bases);
      default -> bam(id, 4, bases) + bam(id, 256, bases);
    };
  }

  private static String sam(String id, int flags, String bases) {
    return id + "\t" + flags + "\t*\t0\t0\t*\t*\t0\t0\t" + bases + "\t*\n";
  }

  private static String bam(String id, int flags, String bases) {
    ByteBuffer record = ByteBuffer.allocate(1000).order(LITTLE_ENDIAN);
    for (int field :
        new int[] {0, -1, -1, id.length() + 1, flags << 16, bases.length(), -1, -1, 0}) {
      record.putInt(field);
    }
    record.put((id + "\0").getBytes(ISO_8859_1));
    for (int at = 0; at < bases.length(); at += 2) {
      int first = 1 << "ACGT".indexOf(bases.charAt(at));
      record.put((byte) (first << 4 | 1 << "ACGT".indexOf(bases.charAt(at + 1))));
    }
    record.put(new byte[bases.length()]);
    return bytes(record.putInt(0, record.position() - 4));
  }

  /** In blocks so small that they end within records. */
  private static byte[] bgzf(byte[] text, int blockSize) throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    for (int at = 0; at < text.length; at += blockSize) {
      try (BgzfOutputStream out = new BgzfOutputStream(file)) {
        out.write(text, at, Math.min(blockSize, text.length - at));
      }
    }
    return file.toByteArray();
  }

  @ParameterizedTest
  @ValueSource(strings = {"GenBank", "EMBL", "SAM", "BAM"})
  void splitsGiveTheRowsOfTheSameRecordsAsFasta(String format) throws IOException {
    for (int seed = 0; seed < 20; seed++) {
      Random random = new Random(7919L * seed);
      StringBuilder text = new StringBuilder(header(format));
      StringBuilder fasta = new StringBuilder();
      for (int number = 0; number < 40; number++) {
        StringBuilder bases = new StringBuilder();
        random.ints(2 + 2 * random.nextInt(100), 0, 4).forEach(i -> bases.append("ACGT".charAt(i)));
        text.append(record(format, "r" + number, bases.toString()));
        fasta.append(">r" + number + "\n" + bases + "\n");
      }
      Map<String, String> options =
          Map.of("pattern", "ACG", "circular", String.valueOf(header(format).isEmpty()));
      List<String> rows =
          new Splitting(fasta.toString().getBytes(ISO_8859_1), options, 1000)
              .rows(List.of(Split.WHOLE));
      byte[] plain = text.toString().getBytes(ISO_8859_1);
      byte[] stored = seed % 2 == 0 ? plain : bgzf(plain, 100 + random.nextInt(500));
      Splitting file = new Splitting(stored, OPTIONS, 16 + random.nextInt(500));
      List<Split> splits = file.every(50 + random.nextInt(400));
      assertThat(splits).as("seed " + seed).hasSizeGreaterThan(5);
      assertThat(file.rows(splits)).as("seed " + seed).isNotEmpty().isEqualTo(rows);
      assertThat(file.warnings).isEmpty();
    }
  }

  @Test
  void aFaultInASplitNamesItsPlaceInTheFile() throws IOException {
    byte[] whole = (header("BAM") + bam("r", 4, "ACGT").repeat(50)).getBytes(ISO_8859_1);
    Map<String, String> options = Map.of("pattern", "ACG", "seq-type", "dna");
    Splitting file = new Splitting(bgzf(Arrays.copyOf(whole, whole.length - 1), 200), options, 64);
    List<Split> splits = file.every(300);
    assertThat(splits).hasSizeGreaterThan(1);
    assertThatThrownBy(() -> file.rows(splits)).hasMessageContaining("record 50: the file ends");
  }

  @Test
  void aSplitWarnsOfItsEntriesWithoutASequence() throws IOException {
    String text = record("GenBank", "a", "ACG").repeat(9) + "LOCUS b 9 bp\n//\n";
    Splitting file = new Splitting(text.getBytes(ISO_8859_1), OPTIONS, 64);
    assertThat(file.rows(file.every(100))).hasSize(9);
    assertThat(file.warnings).containsExactly("stdin: entry 'b' has no sequence to search");
  }

  @Test
  void twoBitIsOneTask() throws IOException {
    ByteBuffer twoBit = ByteBuffer.allocate(100).putInt(0x1A412743).putInt(0).putInt(1).putInt(0);
    twoBit.put((byte) 1).put((byte) 's').putInt(22).putInt(3).put(new byte[12]).put((byte) 0x9C);
    Splitting file = new Splitting(bytes(twoBit).getBytes(ISO_8859_1), OPTIONS, 8);
    assertThat(file.every(5)).containsExactly(Split.WHOLE);
    assertThat(file.rows(file.every(5))).containsExactly("s\tACG\tACG\t+\t1\t3\tACG\t0");
  }
}
