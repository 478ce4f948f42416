package dev.lodestone.seq.io.gzip;

import static dev.lodestone.seq.io.gzip.GzipMember.HEADER_SIZE;
import static java.util.zip.Deflater.DEFAULT_STRATEGY;
import static java.util.zip.Deflater.HUFFMAN_ONLY;
import static java.util.zip.Deflater.SYNC_FLUSH;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lodestone.seq.io.gzip.slice.SliceSizes;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files large enough to be inflated in slices. {@code SourceTest} has the small ones. */
class GzipTest {
  /** Compresses to over twice {@link SliceSizes#ahead}, and refers back across every cut. */
  private static final byte[] TEXT = text(9 << 20);

  private static final byte[] FILE = new GzipMember().add(TEXT).finish();

  private static byte[] text(int length) {
    Random random = new Random(length);
    byte[] text = new byte[length];
    for (int i = 0; i < length; i++) {
      text[i] = i > 30_000 && i % 64 < 16 ? text[i - 30_000] : (byte) ('0' + random.nextInt(40));
    }
    return text;
  }

  private static byte[] read(byte[] file) throws IOException {
    try (InputStream in = new GzipReader(new ByteArrayInputStream(file))) {
      return in.readAllBytes();
    }
  }

  private static void assertReads(byte[] file, byte[] text) throws IOException {
    assertThat(Arrays.mismatch(read(file), text)).as("first difference").isEqualTo(-1);
  }

  @Test
  void agreesWithTheJdkInTinySlices() throws IOException {
    Random random = new Random(2);
    for (int round = 0; round < 150; round++) {
      byte[] recipe = new byte[2 + random.nextInt(100)];
      random.nextBytes(recipe);
      recipe[0] &= 0x7F;
      GzipFuzzer.fuzzerTestOneInput(recipe);
    }
  }

  @Test
  void readsAnyMixOfBlocksAndMembers() throws IOException {
    Random random = new Random(3);
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    while (file.size() < 6 * SliceSizes.DEFAULT.ahead()) {
      GzipMember member = new GzipMember();
      for (int parts = random.nextInt(12); parts > 0; parts--) {
        int from = random.nextInt(1 << 20);
        int to = from + random.nextInt(1 << random.nextInt(22));
        // Stored blocks of compressed data hold headers that begin no block.
        byte[] source = random.nextInt(8) == 0 ? FILE : TEXT;
        member.using(random.nextInt(5), random.nextInt(4) == 0 ? HUFFMAN_ONLY : DEFAULT_STRATEGY);
        member.add(Arrays.copyOfRange(source, from, to), SYNC_FLUSH);
      }
      file.write(member.finish());
      text.write(member.text());
    }
    assertReads(file.toByteArray(), text.toByteArray());
  }

  /** The lengths before the obstacle make the JDK take over at different bits. */
  @ParameterizedTest
  @CsvSource({"1100000", "1150000", "1200000", "1250000", "1300000", "1350000"})
  void getsPastFalseHeaders(int before) throws IOException {
    GzipMember member = new GzipMember().add(Arrays.copyOf(TEXT, before)).level(0).add(FILE);
    member.level(1).add(Arrays.copyOf(TEXT, 100_000));
    assertReads(member.finish(), member.text());
  }

  @ParameterizedTest
  @CsvSource({"6", "40"})
  void getsPastALongRun(int megabytes) throws IOException {
    GzipMember member =
        new GzipMember().add(Arrays.copyOf(TEXT, 2 << 20)).add(new byte[megabytes << 20]);
    member.add(Arrays.copyOf(TEXT, 2 << 20));
    assertReads(member.finish(), member.text());
  }

  @Test
  void refusesDamageAnywhere() {
    Random random = new Random(5);
    for (int round = 0; round < 12; round++) {
      int at = round < 3 ? FILE.length - 1 - 4 * round : random.nextInt(FILE.length);
      assertThatThrownBy(() -> read(Arrays.copyOf(FILE, at)), "cut at %d", at)
          .isInstanceOf(EOFException.class);
      byte[] damaged = FILE.clone();
      damaged[at] ^= 1;
      assertThatThrownBy(() -> read(damaged), "damage at %d", at).isInstanceOf(IOException.class);
    }
  }

  /** The header has every optional field; GNU gzip accepts it with this CRC. */
  @Test
  void checksTheHeadersCrc() throws IOException {
    byte[] text = text(100);
    byte[] plain = new GzipMember().add(text).finish();
    byte[] header = HexFormat.of().parseHex("1f8b081e000000000003" + "02000000" + "6100" + "6200");
    ByteArrayOutputStream member = new ByteArrayOutputStream();
    member.write(header);
    member.write(HexFormat.of().parseHex("4152"));
    member.write(plain, HEADER_SIZE, plain.length - HEADER_SIZE);
    assertReads(member.toByteArray(), text);
    // The time, the extra field, the name, the comment and the CRC itself.
    for (int at : new int[] {4, 12, 14, 16, 18, 19}) {
      byte[] damaged = member.toByteArray();
      damaged[at] ^= 2;
      assertThatThrownBy(() -> read(damaged)).hasMessage("a header has the wrong checksum");
    }
  }
}
