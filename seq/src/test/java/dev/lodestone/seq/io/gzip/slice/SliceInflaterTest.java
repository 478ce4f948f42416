package dev.lodestone.seq.io.gzip.slice;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import com.fulcrumgenomics.jlibdeflate.LibdeflateDecompressor;
import dev.lodestone.seq.io.gzip.GzipMember;
import dev.lodestone.seq.io.gzip.slice.SliceInflater.SliceResult;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Random;
import java.util.zip.Deflater;
import org.junit.jupiter.api.Test;

/** A guess is safe wherever it falls, even where no search for a header would put it. */
class SliceInflaterTest {
  private static final byte[] TEXT = "GATTACA CATTAG TAGGAT ACATTAG ".repeat(2).getBytes(US_ASCII);

  @Test
  void acceptsOnlyTheEndsOfBlocks() throws IOException {
    Random random = new Random(1);
    int accepted = 0;
    for (int round = 0; round < 30; round++) {
      GzipMember member = new GzipMember();
      for (int parts = 0; parts < 4; parts++) {
        byte[] part = new byte[random.nextInt(200)];
        for (int i = 0; i < part.length; i++) {
          part[i] = TEXT[random.nextInt(TEXT.length)];
        }
        member.using(random.nextInt(3), random.nextInt(3));
        member.add(part, random.nextBoolean() ? Deflater.SYNC_FLUSH : Deflater.NO_FLUSH);
      }
      accepted += tryEveryCut(member.finish(), member.text());
    }
    assertThat(accepted).isGreaterThan(60);
  }

  @Test
  void isNotFooledByALastStoredBlock() throws IOException {
    byte[] file = new GzipMember().level(0).add(TEXT).finish();
    assertThat(tryEveryCut(file, TEXT)).isZero();
  }

  @Test
  void isNotFooledByThePaddingOfAStoredHeader() throws IOException {
    byte[] stream = new byte[11 + TEXT.length];
    // A stored block of one byte, and then the header and the lengths of the last one.
    byte[] start = {0, 1, 0, -2, -1, 'A', 1, (byte) TEXT.length, 0, (byte) ~TEXT.length, -1};
    ByteBuffer.wrap(stream).put(start).put(TEXT);
    byte[] text = ByteBuffer.allocate(1 + TEXT.length).put((byte) 'A').put(TEXT).array();
    assertThat(tryEveryCut(GzipMember.wrap(stream, text), text)).isOne();
  }

  /** Checks that the text comes out whole after each guess, and returns how many were accepted. */
  private static int tryEveryCut(byte[] member, byte[] text) throws IOException {
    byte[] stream =
        Arrays.copyOfRange(member, GzipMember.HEADER_SIZE, member.length + SliceInflater.SEAL_SIZE);
    int accepted = 0;
    try (LibdeflateDecompressor libdeflate = new LibdeflateDecompressor()) {
      for (int cut = 8; cut < 8 * (stream.length - SliceInflater.SEAL_SIZE); cut += 2) {
        ReadAhead in = new ReadAhead(new ByteArrayInputStream(stream), SliceSizes.DEFAULT);
        in.fill();
        SliceInflater inflater = new SliceInflater(in, libdeflate, 1 << 12);
        ByteArrayOutputStream read = new ByteArrayOutputStream();
        SliceResult first = inflater.inflateUpTo(8 * in.position + cut);
        take(inflater.text(), read);
        if (first != SliceResult.LAST_SLICE) {
          assertThat(inflater.inflateRest(in.limit))
              .as("cut %d", cut)
              .isEqualTo(SliceResult.LAST_SLICE);
          take(inflater.text(), read);
        }
        assertThat(read.toByteArray()).as("cut %d", cut).isEqualTo(text);
        accepted += first == SliceResult.SLICE ? 1 : 0;
      }
    }
    return accepted;
  }

  private static void take(ByteBuffer text, ByteArrayOutputStream read) {
    byte[] bytes = new byte[text.remaining()];
    text.get(bytes);
    read.writeBytes(bytes);
  }
}
