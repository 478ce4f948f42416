package dev.lodestone.seq.io.gzip;

import com.fulcrumgenomics.jlibdeflate.LibdeflateDecompressor;
import com.fulcrumgenomics.jlibdeflate.LibdeflateException;
import java.util.zip.CRC32;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/** Inflates and checks single BGZF blocks, on one thread at a time. */
public final class BgzfInflater implements AutoCloseable {
  /** libdeflate is over twice as fast as the JDK, but a small file is done before it has loaded. */
  public static final int BLOCKS_BEFORE_LIBDEFLATE = 32;

  private final Inflater jdk = new Inflater(true);
  private final CRC32 checksum = new CRC32();
  private @Nullable LibdeflateDecompressor libdeflate;
  private long blocks;

  /**
   * Inflates the block of {@link Bgzf#blockSize} bytes at {@code at}.
   *
   * @param out has room for {@link Bgzf#MAX_BLOCK_SIZE} bytes from {@code offset}
   * @return the number of bytes written
   * @throws ZipException if the block is damaged
   */
  public int inflate(byte[] in, int at, int size, byte[] out, int offset) throws ZipException {
    int length = Bgzf.inflatedSize(in, at + size);
    if (length < 0 || length > Bgzf.MAX_BLOCK_SIZE) {
      throw new ZipException("a block states an impossible size");
    }
    if (blocks++ == BLOCKS_BEFORE_LIBDEFLATE) {
      libdeflate = Libdeflate.decompressor();
    }
    int start = at + Bgzf.HEADER_SIZE;
    int deflated = size - Bgzf.HEADER_SIZE - Bgzf.TRAILER_SIZE;
    if (!inflateExactly(in, start, deflated, out, offset, length)) {
      throw new ZipException("a block does not inflate");
    }
    checksum.reset();
    checksum.update(out, offset, length);
    if ((int) checksum.getValue() != Bgzf.checksum(in, at + size)) {
      throw new ZipException("a block has the wrong checksum");
    }
    return length;
  }

  /**
   * Whether all the input inflates to just {@code length} bytes; left-over input could hide a
   * block.
   */
  private boolean inflateExactly(byte[] in, int at, int size, byte[] out, int offset, int length) {
    try {
      if (libdeflate != null) {
        var result = libdeflate.deflateDecompressEx(in, at, size, out, offset, length);
        return result.inputBytesConsumed() == size && result.outputBytesProduced() == length;
      }
      jdk.reset();
      jdk.setInput(in, at, size);
      int produced = jdk.inflate(out, offset, Bgzf.MAX_BLOCK_SIZE);
      return jdk.finished() && jdk.getRemaining() == 0 && produced == length;
    } catch (DataFormatException | LibdeflateException e) {
      return false;
    }
  }

  @Override
  public void close() {
    jdk.end();
    if (libdeflate != null) {
      libdeflate.close();
    }
  }
}
