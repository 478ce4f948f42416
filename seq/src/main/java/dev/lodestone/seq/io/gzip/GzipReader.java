package dev.lodestone.seq.io.gzip;

import com.fulcrumgenomics.jlibdeflate.LibdeflateDecompressor;
import dev.lodestone.seq.io.BlockInputStream;
import dev.lodestone.seq.io.gzip.slice.ReadAhead;
import dev.lodestone.seq.io.gzip.slice.SliceSizes;
import dev.lodestone.seq.io.gzip.slice.SlicingInflater;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.Supplier;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/**
 * Reads gzip members (RFC 1952) to the end of the input. {@code GZIPInputStream} is slower, and
 * takes a pause in a pipe, or a damaged later member, for the end.
 */
public final class GzipReader extends BlockInputStream {
  private final ReadAhead in;
  private final GzipFraming framing;
  private final SlicingInflater inflater;
  private final CRC32 checksum = new CRC32();
  private boolean inMember;

  /** Of the member's text so far, modulo 2^32 as in its trailer. */
  private int size;

  /** Takes over the stream. */
  public GzipReader(InputStream compressed) {
    this(compressed, SliceSizes.DEFAULT);
  }

  GzipReader(InputStream compressed, SliceSizes sizes) {
    in = new ReadAhead(compressed, sizes);
    framing = new GzipFraming(in);
    // Not a lambda, whose first use would slow a short run.
    Supplier<@Nullable LibdeflateDecompressor> loader =
        new Supplier<@Nullable LibdeflateDecompressor>() {
          @Override
          public @Nullable LibdeflateDecompressor get() {
            return Libdeflate.decompressor();
          }
        };
    inflater = new SlicingInflater(in, loader, sizes);
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    while (length > 0) {
      if (!inMember && !beginMember()) {
        return -1;
      }
      int count = inflater.inflate(bytes, offset, length);
      if (count > 0) {
        checksum.update(bytes, offset, count);
        size += count;
        return count;
      }
      if (count < 0) {
        framing.readTrailer((int) checksum.getValue(), size);
        inMember = false;
      }
    }
    return 0;
  }

  private boolean beginMember() throws IOException {
    inMember = framing.readHeader();
    inflater.reset();
    checksum.reset();
    size = 0;
    return inMember;
  }

  @Override
  public void close() throws IOException {
    inflater.close();
    in.close();
  }
}
