package dev.lodestone.seq.io.source;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lodestone.seq.io.BlockInputStream;
import dev.lodestone.seq.io.FileRegion;
import dev.lodestone.seq.io.InputException;
import dev.lodestone.seq.io.RawInput;
import dev.lodestone.seq.io.codec.Codecs;
import dev.lodestone.seq.io.codec.Compression;
import dev.lodestone.seq.io.codec.TextBatch;
import dev.lodestone.seq.io.gzip.Bgzf;
import dev.lodestone.seq.io.gzip.BgzfInflater;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(300)
class SourceTest {
  private static final int END_MARKER_SIZE = 28;

  private final List<String> warnings = new CopyOnWriteArrayList<>();

  /** A pipe at its worst: a few bytes at a time, and never any said to be available. */
  private static InputStream trickle(byte[] bytes) {
    InputStream in = new ByteArrayInputStream(bytes);
    return new BlockInputStream() {
      @Override
      public int read(byte[] into, int offset, int length) throws IOException {
        return in.read(into, offset, Math.min(length, 1 + bytes.length / 1000));
      }
    };
  }

  private byte[] read(byte[] file, int threads) throws IOException {
    try (Source source = Source.of("in", trickle(file), threads, warnings::add)) {
      return source.stream().readAllBytes();
    }
  }

  private static byte[] fasta(int length) {
    Random random = new Random(length);
    StringBuilder text = new StringBuilder(">s\n");
    random.ints(length, 0, 4).forEach(base -> text.append("ACGT".charAt(base)));
    return text.append('\n').toString().getBytes(UTF_8);
  }

  private static byte[] compress(String format, byte[] text) throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (OutputStream out =
        format.equals("gz")
            ? new GZIPOutputStream(file)
            : Codecs.writer(Compression.forFile("x." + format), file)) {
      out.write(text);
    }
    return file.toByteArray();
  }

  private static byte[] join(byte[]... parts) {
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    Arrays.stream(parts).forEach(all::writeBytes);
    return all.toByteArray();
  }

  @ParameterizedTest
  @ValueSource(strings = {"gz", "bgz", "zst", "xz", "bz2"})
  void readsEveryMemberFromASlowPipe(String format) throws IOException {
    byte[] small = fasta(100);
    byte[] large = fasta(TextBatch.CAPACITY + 10);
    byte[] none = {};
    byte[] file = join(compress(format, small), compress(format, none), compress(format, large));
    assertThat(read(file, 1)).isEqualTo(join(small, large));
    assertThat(read(file, 3)).isEqualTo(join(small, large));
    assertThat(read(join(compress(format, small), compress(format, small)), 2))
        .isEqualTo(join(small, small));
    assertThat(read(compress(format, none), 2)).isEmpty();
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"gz", "zst", "xz", "bz2"})
  void refusesEveryTruncationOfALaterMember(String format) throws IOException {
    byte[] member = compress(format, fasta(60));
    for (int kept = 1; kept < member.length; kept++) {
      byte[] file = join(member, Arrays.copyOf(member, kept));
      int threads = 1 + kept % 2;
      assertThatThrownBy(() -> read(file, threads), "%d bytes kept", kept)
          .isInstanceOf(InputException.class)
          .hasMessageContaining("truncated");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"gz", "bgz", "zst", "xz", "bz2"})
  void neverGivesOtherTextForADamagedByte(String format) throws IOException {
    byte[] text = fasta(60);
    byte[] member = compress(format, text);
    int refused = 0;
    for (int at = 0; at < member.length; at++) {
      byte[] damaged = member.clone();
      damaged[at] ^= 4;
      try {
        assertThat(read(join(member, damaged), 2)).isEqualTo(join(text, text));
      } catch (InputException e) {
        refused++;
      }
    }
    assertThat(refused).isGreaterThan(member.length / 2);
  }

  @Test
  void warnsOfBgzfCutBetweenBlocksAndRefusesAnyOtherCut() throws IOException {
    byte[] file = compress("bgz", fasta(60));
    int boundary = file.length - END_MARKER_SIZE;
    assertThat(read(Arrays.copyOf(file, boundary), 2)).isEqualTo(fasta(60));
    assertThat(warnings).singleElement().asString().contains("in: the BGZF end marker is missing");
    for (int kept = 2; kept < file.length; kept++) {
      byte[] cut = Arrays.copyOf(file, kept);
      if (kept != boundary) {
        assertThatThrownBy(() -> read(cut, 2)).hasMessageContaining("truncated");
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"gz,1", "gz,512", "gz,5000000", "bgz,1", "bgz,512", "bgz,100000"})
  void acceptsZerosAfterTheLastMemberOnly(String format, int zeros) throws IOException {
    byte[] member = compress(format, fasta(60));
    byte[] padded = join(member, new byte[zeros]);
    assertThat(read(padded, 2)).isEqualTo(fasta(60));
    assertThat(warnings).isEmpty();
    assertThatThrownBy(() -> read(join(padded, member), 2)).hasMessageContaining("damaged");
    assertThatThrownBy(() -> read(join(padded, new byte[] {1}), 1)).hasMessageContaining("damaged");
  }

  @Test
  void warnsOfBgzfWithZerosInPlaceOfItsEnd() throws IOException {
    byte[] file = compress("bgz", fasta(60));
    Arrays.fill(file, file.length - END_MARKER_SIZE, file.length, (byte) 0);
    assertThat(read(file, 2)).isEqualTo(fasta(60));
    assertThat(warnings).singleElement().asString().contains("the BGZF end marker is missing");
  }

  @Test
  void checksBgzfWithEitherInflater() throws IOException {
    byte[] text = fasta(3 * BgzfInflater.BLOCKS_BEFORE_LIBDEFLATE * Bgzf.MAX_BLOCK_SIZE);
    byte[] file = compress("bgz", text);
    assertThat(new GZIPInputStream(new ByteArrayInputStream(file)).readAllBytes()).isEqualTo(text);
    assertThat(read(file, 1)).isEqualTo(text);
    assertThat(read(file, 2)).isEqualTo(text);
    file[file.length - 1000] ^= 1;
    assertThatThrownBy(() -> read(file, 1)).hasMessageContaining("damaged");
    assertThatThrownBy(() -> read(file, 4)).hasMessageContaining("damaged");
  }

  @Test
  void findsTheNextBgzfBlockFromAnywhere() throws IOException {
    byte[] file = compress("bgz", fasta(4 * Bgzf.MAX_BLOCK_SIZE));
    int second = Bgzf.blockSize(file, 0, file.length);
    // A header that is only data leads nowhere.
    System.arraycopy(file, 0, file, 100, Bgzf.HEADER_SIZE);
    assertThat(Bgzf.findBlock(file, 0, file.length)).isZero();
    assertThat(Bgzf.findBlock(file, 1, file.length)).isEqualTo(second);
    assertThat(Bgzf.findBlock(file, file.length - 20, file.length)).isEqualTo(-1);
  }

  @Test
  void readsMixedAndNestedGzip() throws IOException {
    byte[] text = fasta(50);
    byte[] plain = compress("gz", text);
    byte[] blocked = compress("bgz", text);
    assertThat(read(join(blocked, plain, blocked), 2)).isEqualTo(join(text, text, text));
    assertThat(read(compress("gz", blocked), 2)).isEqualTo(text);
    assertThatThrownBy(() -> read(join(plain, text), 2)).hasMessageContaining("damaged");
    assertThatThrownBy(() -> read(join(blocked, text), 2)).hasMessageContaining("damaged");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void givesUtf8WithoutAMark(String charset) throws IOException {
    String text = ">é\n" + "A🧬".repeat(20_000);
    byte[] file = ("\uFEFF" + text).getBytes(Charset.forName(charset));
    assertThat(read(file, 1)).isEqualTo(text.getBytes(UTF_8));
    assertThat(read(compress("gz", file), 2)).isEqualTo(text.getBytes(UTF_8));
  }

  @Test
  void refusesUtf16CutInsideACharacter() {
    byte[] file = ">s\nACGT".getBytes(UTF_16);
    assertThatThrownBy(() -> read(Arrays.copyOf(file, file.length - 1), 1))
        .hasMessageContaining("UTF-16BE text is cut short");
  }

  @Test
  void offersAPlainFileForPositionalReads(@TempDir Path directory) throws IOException {
    Path file = Files.writeString(directory.resolve("a.fa"), "\uFEFF>s\nAC\n");
    try (Source source = Source.open(file, 2, warnings::add)) {
      assertThat(source.region().orElseThrow())
          .extracting(FileRegion::start, FileRegion::end)
          .containsExactly(3L, 9L);
    }
    Files.write(file, compress("gz", fasta(10)));
    try (Source source = Source.open(file, 2, warnings::add)) {
      assertThat(source.region()).isEmpty();
      assertThat(source.rawPosition()).isEqualTo(source.rawSize()).isEqualTo(Files.size(file));
    }
    assertThatThrownBy(() -> Source.open(directory, 1, warnings::add))
        .hasMessageContaining("is a directory");
    assertThatThrownBy(() -> Source.open(directory.resolve("b"), 1, warnings::add))
        .hasMessageContaining("b: no such file");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      ignoreLeadingAndTrailingWhitespace = false,
      value = {
        "CRAM\\3\\0|CRAM",
        "PK\\3\\4..[Content_Types].xml..word/document.xml|Word",
        "PK\\3\\4..xl/workbook.xml|Excel",
        "\\320\\317\\21\\340\\241\\261|Word, Excel",
        "{\\\\rtf1|RTF",
        "<!DOCTYPE html>|web page",
      })
  void refusesOtherFormatsByName(String escaped, String name) throws IOException {
    byte[] file = escaped.translateEscapes().getBytes(ISO_8859_1);
    for (byte[] form : List.of(file, compress("bgz", file))) {
      assertThatThrownBy(() -> read(form, 2))
          .isInstanceOf(InputException.class)
          .hasMessageContaining(name);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      ignoreLeadingAndTrailingWhitespace = false,
      value = {
        "LOCUS       NC_001416   48502 bp    DNA|GenBank",
        "Release 250\\n\\nLOCUS       X\\nORIGIN|GenBank",
        "ID   X56734; SV 1; linear; mRNA; STD; PLN; 1859 BP.|EMBL",
        "@HD\\tVN:1.6|SAM",
        "r1\\t0\\tchr1\\t7\\t60\\t4M\\t*\\t0\\t0\\tACGT\\tIIII|SAM",
        "BAM\\1|BAM",
        "C\\47A\\32\\0\\0\\0\\0|2bit",
      })
  void refusesSomeFormatsOnlyAsPatternLists(String escaped, String name) throws IOException {
    byte[] file = escaped.translateEscapes().getBytes(ISO_8859_1);
    assertThat(read(file, 1)).isEqualTo(file);
    RawInput list = new RawInput("list", new ByteArrayInputStream(file));
    assertThatThrownBy(() -> Source.ofPatternList(list, 1, warnings::add))
        .hasMessageContainingAll(name, "is no pattern list");
  }

  @ParameterizedTest
  @ValueSource(strings = {"LOCUS  SEQ\nx  AC", "ID   Sequence", "@HD\nAC\n+\nII", "BZh", "CRAMPS"})
  void passesTextThatOnlyResemblesThem(String text) throws IOException {
    assertThat(read(text.getBytes(UTF_8), 1)).asString(UTF_8).isEqualTo(text);
  }
}
