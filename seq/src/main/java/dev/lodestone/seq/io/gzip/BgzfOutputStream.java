package dev.lodestone.seq.io.gzip;

import com.fulcrumgenomics.jlibdeflate.LibdeflateCompressor;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import org.jspecify.annotations.Nullable;

/** Writes BGZF: gzip to every reader, and to some a file that can be indexed and split. */
public final class BgzfOutputStream extends OutputStream {
  /** As in bgzip: small enough that a block fits even if it does not shrink. */
  private static final int TEXT_SIZE = 0xFF00;

  /** Higher levels take several times as long on reads, to save a few percent. */
  private static final int LEVEL = 4;

  /** The end marker is an empty block with just this body. */
  private static final byte[] EMPTY_BODY = {3, 0};

  private final OutputStream out;
  private final ByteBuffer text = ByteBuffer.allocate(TEXT_SIZE);
  private final byte[] body = new byte[Bgzf.MAX_BLOCK_SIZE];
  private final Deflater jdk = new Deflater(LEVEL, true);
  private final @Nullable LibdeflateCompressor libdeflate = Libdeflate.compressor(LEVEL);

  public BgzfOutputStream(OutputStream out) {
    this.out = out;
  }

  @Override
  public void write(int b) throws IOException {
    write(new byte[] {(byte) b}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    for (int done = 0; done < length; ) {
      int count = Math.min(length - done, text.remaining());
      text.put(bytes, offset + done, count);
      done += count;
      if (!text.hasRemaining()) {
        writeBlock(body, deflate());
      }
    }
  }

  private int deflate() {
    if (libdeflate != null) {
      return libdeflate.deflateCompress(text.array(), 0, text.position(), body, 0, body.length);
    }
    jdk.reset();
    jdk.setInput(text.array(), 0, text.position());
    jdk.finish();
    return jdk.deflate(body);
  }

  private void writeBlock(byte[] deflated, int length) throws IOException {
    CRC32 checksum = new CRC32();
    checksum.update(text.array(), 0, text.position());
    int size = Bgzf.HEADER_SIZE + length + Bgzf.TRAILER_SIZE;
    ByteBuffer block = ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
    block.put(Bgzf.headerBeforeSize()).putShort((short) (size - 1)).put(deflated, 0, length);
    block.putInt((int) checksum.getValue()).putInt(text.position());
    out.write(block.array());
    text.clear();
  }

  @Override
  public void close() throws IOException {
    try (out) {
      finish();
    }
  }

  /** Writes the last block and the end marker, and leaves the underlying stream open. */
  public void finish() throws IOException {
    try (libdeflate) {
      if (text.position() > 0) {
        writeBlock(body, deflate());
      }
      writeBlock(EMPTY_BODY, EMPTY_BODY.length);
    } finally {
      jdk.end();
    }
  }
}
