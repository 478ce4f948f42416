package dev.lodestone.seq.io.gzip;

import com.fulcrumgenomics.jlibdeflate.LibdeflateDecompressor;
import dev.lodestone.seq.io.BlockInputStream;
import dev.lodestone.seq.io.gzip.slice.DeflateSlices;
import dev.lodestone.seq.io.gzip.slice.Intake;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.CRC32;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/**
 * Reads gzip members (RFC 1952) to the end of the input. {@code GZIPInputStream} is slower, and
 * takes a pause in a pipe, or a damaged later member, for the end.
 */
public final class GzipReader extends BlockInputStream {
  private static final int HEADER_CHECKSUM = 2;
  private static final int EXTRA = 4;
  private static final int NAME = 8;
  private static final int COMMENT = 16;
  private static final int RESERVED = 0xE0;

  private final Intake in;
  private final Inflater jdk = new Inflater(true);
  private final CRC32 checksum = new CRC32();

  /** Null for a small file, which is done before libdeflate has loaded. */
  private final @Nullable DeflateSlices slices;

  private boolean inMember;
  private boolean handedOver;

  /** Of the member's text so far, modulo 2^32 as in its trailer. */
  private int size;

  public GzipReader(InputStream compressed) throws IOException {
    in = new Intake(compressed);
    LibdeflateDecompressor libdeflate =
        in.fill() < Intake.AHEAD ? null : BgzfInflater.loadLibdeflate();
    slices = libdeflate == null ? null : new DeflateSlices(in, libdeflate);
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    while (length > 0) {
      if (!inMember) {
        if (in.fill() == 0) {
          return -1;
        }
        beginMember();
      }
      int count =
          slices == null || handedOver
              ? inflate(bytes, offset, length)
              : slice(slices, bytes, offset, length);
      if (count > 0) {
        checksum.update(bytes, offset, count);
        size += count;
        return count;
      }
      if (count < 0) {
        endMember();
      }
    }
    return 0;
  }

  /** Returns how many bytes it gave, perhaps none, or -1 at the end of the member's data. */
  private int slice(DeflateSlices slices, byte[] bytes, int offset, int length) throws IOException {
    int count = Math.min(length, slices.text().remaining());
    slices.text().get(bytes, offset, count);
    if (count > 0) {
      return count;
    }
    if (slices.finished()) {
      return -1;
    }
    if (!slices.next()) {
      slices.handOver(jdk);
      handedOver = true;
    }
    return 0;
  }

  /** As {@link #slice}. */
  private int inflate(byte[] bytes, int offset, int length) throws IOException {
    if (jdk.finished()) {
      return -1;
    }
    int ready = in.fill();
    jdk.setInput(in.bytes, in.position, ready);
    try {
      int count = jdk.inflate(bytes, offset, length);
      in.position += ready - jdk.getRemaining();
      if (count == 0 && ready == 0 && !jdk.finished()) {
        throw new EOFException();
      }
      return count;
    } catch (DataFormatException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  private void beginMember() throws IOException {
    if (in.take(1) != 0x1F || in.take(1) != 0x8B) {
      throw new ZipException("something else follows it");
    }
    int method = in.take(1);
    int flags = in.take(1);
    if (method != 8 || (flags & RESERVED) != 0) {
      throw new ZipException("a header names an unknown method");
    }
    skip(6);
    skip((flags & EXTRA) == 0 ? 0 : in.take(2));
    skipText((flags & NAME) != 0);
    skipText((flags & COMMENT) != 0);
    skip((flags & HEADER_CHECKSUM) == 0 ? 0 : 2);
    jdk.reset();
    checksum.reset();
    if (slices != null) {
      slices.reset();
    }
    size = 0;
    handedOver = false;
    inMember = true;
  }

  private void skip(int count) throws IOException {
    for (int i = 0; i < count; i++) {
      in.take(1);
    }
  }

  private void skipText(boolean present) throws IOException {
    boolean more = present;
    while (more) {
      more = in.take(1) != 0;
    }
  }

  private void endMember() throws IOException {
    if (in.take(4) != (int) checksum.getValue() || in.take(4) != size) {
      throw new ZipException("the checksum is wrong");
    }
    inMember = false;
  }

  @Override
  public void close() throws IOException {
    jdk.end();
    if (slices != null) {
      slices.close();
    }
    in.close();
  }
}
