package dev.lodestone.seq.io.gzip;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lodestone.seq.io.gzip.slice.SliceSizes;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Random;
import java.util.zip.DataFormatException;
import java.util.zip.Deflater;
import java.util.zip.GZIPInputStream;
import java.util.zip.Inflater;

/**
 * {@link GzipReader} with slices of a few hundred bytes, against the JDK's inflater. A valid file
 * gives the JDK's text; a damaged one is refused, or gives that text all the same.
 *
 * <p>The first byte chooses the sizes, and whether the rest is a deflate stream or a recipe for a
 * file. A stream reaches what no common writer makes, and a recipe makes many blocks of few bytes.
 */
public final class GzipFuzzer {
  private static final int MAX_TEXT = 1 << 18;
  private static final int STEP_SIZE = 3;
  private static final int[] FLUSHES = {
    Deflater.NO_FLUSH, Deflater.NO_FLUSH, Deflater.SYNC_FLUSH, Deflater.FULL_FLUSH
  };

  private GzipFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    if (input.length == 0) {
      return;
    }
    int choice = input[0];
    int text = 64 << (2 * (choice & 3));
    // The least allowance runs out within a few slices, and the most never does.
    long allowance = 1L << (12 + 6 * ((choice >> 2) & 3));
    SliceSizes sizes = new SliceSizes(512 << ((choice >> 4) & 3), text, 32 * text, allowance);
    byte[] rest = Arrays.copyOfRange(input, 1, input.length);
    if (choice < 0) {
      checkStream(rest, sizes);
    } else {
      checkRecipe(rest, sizes);
    }
  }

  private static void checkStream(byte[] stream, SliceSizes sizes) throws IOException {
    Inflater jdk = new Inflater(true);
    ByteBuffer inflated = ByteBuffer.allocate(MAX_TEXT);
    boolean valid;
    try {
      jdk.setInput(stream);
      jdk.inflate(inflated);
      valid = jdk.finished();
    } catch (DataFormatException e) {
      valid = false;
    }
    byte[] used = valid ? Arrays.copyOf(stream, jdk.getTotalIn()) : stream;
    jdk.end();
    byte[] text = Arrays.copyOf(inflated.array(), inflated.position());
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    ByteArrayOutputStream expected = new ByteArrayOutputStream();
    while (file.size() < 2 * sizes.ahead() && expected.size() < 4 * MAX_TEXT) {
      file.write(GzipMember.wrap(used, text));
      expected.write(text);
    }
    if (valid) {
      assertSame(read(file.toByteArray(), sizes), expected.toByteArray());
    } else {
      assertRefusedOrSame(file.toByteArray(), sizes, expected.toByteArray());
    }
  }

  private static void checkRecipe(byte[] recipe, SliceSizes sizes) throws IOException {
    Random random = new Random(Arrays.hashCode(recipe));
    byte[] file = fileFrom(recipe);
    byte[] text;
    try (InputStream jdk = new GZIPInputStream(new ByteArrayInputStream(file))) {
      text = jdk.readAllBytes();
    }
    assertSame(read(file, sizes), text);
    int at = random.nextInt(file.length);
    file[at] ^= (byte) (1 << random.nextInt(8));
    assertRefusedOrSame(file, sizes, text);
  }

  /** Each step has a byte for how to compress, one for the kind of text, and one for its length. */
  private static byte[] fileFrom(byte[] recipe) throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    GzipMember member = new GzipMember();
    Random random = new Random(1);
    for (int at = 0, total = 0; at + STEP_SIZE <= recipe.length && total < MAX_TEXT; ) {
      int how = recipe[at++] & 0xFF;
      int kind = recipe[at++] & 0xFF;
      byte[] part = part(kind & 3, (recipe[at++] & 0xFF) << (2 * ((kind >> 2) & 3)), random);
      total += part.length;
      member.using(3 * (how & 3), ((how >> 2) & 3) % 3).add(part, FLUSHES[(how >> 4) & 3]);
      if (kind >> 4 == 15) {
        file.write(member.finish());
        member = new GzipMember();
      }
    }
    file.write(member.finish());
    return file.toByteArray();
  }

  private static byte[] part(int kind, int length, Random random) {
    byte[] part = new byte[length];
    for (int i = 0; i < length; i++) {
      part[i] = (byte) (kind == 0 ? 'N' : kind == 1 ? random.nextInt() : 'A' + random.nextInt(4));
    }
    // Compressed text, once it is stored, holds headers that begin no block.
    return kind == 3 ? new GzipMember().addFlushed(part, 200).finish() : part;
  }

  private static byte[] read(byte[] file, SliceSizes sizes) throws IOException {
    try (InputStream in = new GzipReader(new ByteArrayInputStream(file), sizes)) {
      return in.readAllBytes();
    }
  }

  private static void assertRefusedOrSame(byte[] file, SliceSizes sizes, byte[] text) {
    byte[] read;
    try {
      read = read(file, sizes);
    } catch (IOException refused) {
      return;
    }
    assertSame(read, text);
  }

  private static void assertSame(byte[] read, byte[] text) {
    assertThat(Arrays.mismatch(read, text)).as("first difference").isEqualTo(-1);
  }
}
