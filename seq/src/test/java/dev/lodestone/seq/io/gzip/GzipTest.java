package dev.lodestone.seq.io.gzip;

import static java.util.zip.Deflater.DEFAULT_STRATEGY;
import static java.util.zip.Deflater.HUFFMAN_ONLY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fulcrumgenomics.jlibdeflate.LibdeflateDecompressor;
import dev.lodestone.seq.io.gzip.slice.DeflateSlices;
import dev.lodestone.seq.io.gzip.slice.Intake;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Random;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files large enough to be inflated in slices. {@code SourceTest} has the small ones. */
class GzipTest {
  private static final int HEADER_SIZE = 10;

  /** Compresses to over twice {@link Intake#AHEAD}, and refers back across every cut. */
  private static final byte[] TEXT = text(9 << 20);

  private static final byte[] FILE = new Member().add(TEXT).bytes();

  private static byte[] text(int length) {
    Random random = new Random(length);
    byte[] text = new byte[length];
    for (int i = 0; i < length; i++) {
      text[i] = i > 30_000 && i % 64 < 16 ? text[i - 30_000] : (byte) ('0' + random.nextInt(40));
    }
    return text;
  }

  /** A gzip member whose parts may each be compressed in another way. */
  private static final class Member {
    private final ByteArrayOutputStream file = new ByteArrayOutputStream();
    private final ByteArrayOutputStream text = new ByteArrayOutputStream();
    private final Writer writer;

    private final class Writer extends GZIPOutputStream {
      Writer() throws IOException {
        super(file, 1 << 16, true);
      }

      void add(byte[] part, int level, int strategy) throws IOException {
        def.setLevel(level);
        def.setStrategy(strategy);
        flush();
        write(part);
        flush();
      }
    }

    Member() {
      try {
        writer = new Writer();
      } catch (IOException e) {
        throw new AssertionError(e);
      }
    }

    Member add(byte[] part) {
      return add(part, 1, DEFAULT_STRATEGY);
    }

    Member add(byte[] part, int level, int strategy) {
      try {
        writer.add(part, level, strategy);
        text.write(part);
        return this;
      } catch (IOException e) {
        throw new AssertionError(e);
      }
    }

    byte[] bytes() {
      try {
        writer.close();
        return file.toByteArray();
      } catch (IOException e) {
        throw new AssertionError(e);
      }
    }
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
  void anOrdinaryFileNeedsNoHandOver() throws IOException {
    Intake in = new Intake(new ByteArrayInputStream(FILE, HEADER_SIZE, FILE.length));
    int length = 0;
    int count = 0;
    try (DeflateSlices slices = new DeflateSlices(in, new LibdeflateDecompressor())) {
      for (; !slices.finished(); count++) {
        assertThat(slices.next()).isTrue();
        length += slices.text().remaining();
      }
    }
    assertThat(length).isEqualTo(TEXT.length);
    assertThat(count).isGreaterThan(3);
    assertThat(in.fill()).as("the trailer").isEqualTo(8);
  }

  @Test
  void readsAnyMixOfBlocksAndMembers() throws IOException {
    Random random = new Random(3);
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    while (file.size() < 6 * Intake.AHEAD) {
      Member member = new Member();
      for (int parts = random.nextInt(12); parts > 0; parts--) {
        int from = random.nextInt(1 << 20);
        int to = from + random.nextInt(1 << random.nextInt(22));
        // Stored blocks of compressed data hold headers that begin no block.
        byte[] source = random.nextInt(8) == 0 ? FILE : TEXT;
        member.add(
            Arrays.copyOfRange(source, from, to),
            random.nextInt(5),
            random.nextInt(4) == 0 ? HUFFMAN_ONLY : DEFAULT_STRATEGY);
      }
      file.write(member.bytes());
      member.text.writeTo(text);
    }
    assertReads(file.toByteArray(), text.toByteArray());
  }

  /** The lengths before the obstacle make the JDK take over at different bits. */
  @ParameterizedTest
  @CsvSource({"1100000", "1150000", "1200000", "1250000", "1300000", "1350000"})
  void getsPastFalseHeaders(int before) throws IOException {
    Member member = new Member().add(Arrays.copyOf(TEXT, before)).add(FILE, 0, DEFAULT_STRATEGY);
    member.add(Arrays.copyOf(TEXT, 100_000));
    assertReads(member.bytes(), member.text.toByteArray());
  }

  @ParameterizedTest
  @CsvSource({"6", "40"})
  void getsPastALongRun(int megabytes) throws IOException {
    Member member = new Member().add(Arrays.copyOf(TEXT, 2 << 20)).add(new byte[megabytes << 20]);
    member.add(Arrays.copyOf(TEXT, 2 << 20));
    assertReads(member.bytes(), member.text.toByteArray());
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

  @Test
  void skipsEveryOptionalField() throws IOException {
    byte[] text = text(100);
    byte[] plain = new Member().add(text).bytes();
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    file.write(HexFormat.of().parseHex("1f8b081e000000000003" + "02000000" + "6100" + "6200ffff"));
    file.write(plain, HEADER_SIZE, plain.length - HEADER_SIZE);
    assertReads(file.toByteArray(), text);
  }
}
