package dev.lodestone.seq.io.gzip.slice;

import com.fulcrumgenomics.jlibdeflate.LibdeflateDecompressor;
import java.io.EOFException;
import java.io.IOException;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.jspecify.annotations.Nullable;

/**
 * Inflates deflate streams (RFC 1951) in slices with libdeflate, which is about three times as fast
 * as the JDK. When slicing fails or does not pay, or the data is damaged, the JDK's inflater takes
 * over at the same bit. It keeps the rest of that stream, since it cannot say where a block ends.
 */
public final class SlicingInflater implements AutoCloseable {
  private final ReadAhead in;
  private final Inflater jdk = new Inflater(true);
  private final WorkBudget budget;
  private final @Nullable LibdeflateDecompressor libdeflate;
  private final @Nullable Slicer slicer;
  private boolean handedOver;

  /** Takes over the decompressor. Without one, the JDK does all the work. */
  public SlicingInflater(
      ReadAhead in, @Nullable LibdeflateDecompressor libdeflate, SliceSizes sizes) {
    this.in = in;
    this.libdeflate = libdeflate;
    budget = new WorkBudget(sizes.allowance());
    slicer = libdeflate == null ? null : new Slicer(in, libdeflate, sizes, budget);
  }

  /** Begins a stream at the input's position. */
  public void reset() {
    if (slicer == null || handedOver) {
      jdk.reset();
    }
    if (slicer != null) {
      slicer.reset();
    }
    handedOver = false;
  }

  /**
   * Inflates up to {@code length} bytes, which must be at least one.
   *
   * @return how many it gave, perhaps none; or -1, with the input just after the stream
   */
  public int inflate(byte[] bytes, int offset, int length) throws IOException {
    if (slicer == null || handedOver) {
      return inflateWithJdk(bytes, offset, length);
    }
    if (!slicer.text().hasRemaining()) {
      if (slicer.finished()) {
        return -1;
      }
      if (!slicer.next()) {
        slicer.handOver(jdk);
        handedOver = true;
        return 0;
      }
    }
    int count = Math.min(length, slicer.text().remaining());
    slicer.text().get(bytes, offset, count);
    return count;
  }

  /** Whether the JDK has taken over the present stream from libdeflate. */
  boolean handedOver() {
    return handedOver;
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
