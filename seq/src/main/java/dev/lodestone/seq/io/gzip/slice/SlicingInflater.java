package dev.lodestone.seq.io.gzip.slice;

import com.fulcrumgenomics.jlibdeflate.LibdeflateDecompressor;
import java.io.EOFException;
import java.io.IOException;
import java.util.function.Supplier;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.jspecify.annotations.Nullable;

/**
 * Inflates deflate streams (RFC 1951) in slices with libdeflate, which is about three times as fast
 * as the JDK. When slicing fails or does not pay, or the data is damaged, the JDK's inflater takes
 * over at the same bit. It keeps the rest of that stream, since it cannot say where a block ends.
 *
 * <p>A stream that begins with a stored or a fixed block goes to the JDK at once. Its writer most
 * likely made no block at which a slice could end, and the search for one would be all waste.
 */
public final class SlicingInflater implements AutoCloseable {
  /** In a block's first byte, the bits of its type, and their value if it has its own codes. */
  private static final int BLOCK_TYPE = 0b110;

  private static final int DYNAMIC = 0b100;

  private final ReadAhead in;
  private final SliceSizes sizes;
  private final Inflater jdk = new Inflater(true);
  private final WorkBudget budget;

  /** Asked at the first stream that may be sliced, and then forgotten. */
  private @Nullable Supplier<@Nullable LibdeflateDecompressor> loader;

  private @Nullable LibdeflateDecompressor libdeflate;
  private @Nullable Slicer slicer;
  private boolean slicing;

  /** Takes over the loader's decompressor. If it has none, the JDK does all the work. */
  public SlicingInflater(
      ReadAhead in, Supplier<@Nullable LibdeflateDecompressor> loader, SliceSizes sizes) {
    this.in = in;
    this.loader = loader;
    this.sizes = sizes;
    budget = new WorkBudget(sizes.allowance());
  }

  /** Begins a stream at the input's position. */
  public void reset() throws IOException {
    if (!slicing) {
      jdk.reset();
    }
    slicing = in.fillIfEmpty() > 0 && (in.bytes[in.position] & BLOCK_TYPE) == DYNAMIC;
    if (slicing && loader != null) {
      // A small file is done before libdeflate has loaded.
      libdeflate = in.hasPlenty() ? loader.get() : null;
      slicer = libdeflate == null ? null : new Slicer(in, libdeflate, sizes, budget);
      loader = null;
    }
    if (slicer == null) {
      slicing = false;
    } else {
      slicer.reset();
    }
  }

  /**
   * Inflates up to {@code length} bytes, which must be at least one.
   *
   * @return how many it gave, perhaps none; or -1, with the input just after the stream
   */
  public int inflate(byte[] bytes, int offset, int length) throws IOException {
    if (slicer == null || !slicing) {
      return inflateWithJdk(bytes, offset, length);
    }
    if (!slicer.text().hasRemaining()) {
      if (slicer.finished()) {
        return -1;
      }
      if (!slicer.next()) {
        slicer.handOver(jdk);
        slicing = false;
        return 0;
      }
    }
    int count = Math.min(length, slicer.text().remaining());
    slicer.text().get(bytes, offset, count);
    return count;
  }

  private int inflateWithJdk(byte[] bytes, int offset, int length) throws IOException {
    if (jdk.finished()) {
      return -1;
    }
    int ready = in.fillIfEmpty();
    jdk.setInput(in.bytes, in.position, ready);
    try {
      int count = jdk.inflate(bytes, offset, length);
      int used = ready - jdk.getRemaining();
      in.position += used;
      budget.inflatedByJdk(used, count);
      if (count == 0 && ready == 0 && !jdk.finished()) {
        throw new EOFException();
      }
      return count;
    } catch (DataFormatException e) {
      throw new IOException(e.getMessage(), e);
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
