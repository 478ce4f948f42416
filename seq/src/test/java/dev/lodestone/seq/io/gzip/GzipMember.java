package dev.lodestone.seq.io.gzip;

import static java.nio.ByteOrder.LITTLE_ENDIAN;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.zip.CRC32;
import java.util.zip.Deflater;

/** Builds a gzip member whose parts may each be compressed in another way. */
public final class GzipMember {
  public static final int HEADER_SIZE = 10;
  public static final int TRAILER_SIZE = 8;

  private final Deflater deflater = new Deflater(1, true);
  private final ByteArrayOutputStream stream = new ByteArrayOutputStream();
  private final ByteArrayOutputStream text = new ByteArrayOutputStream();
  private final byte[] buffer = new byte[1 << 13];

  /** Puts a header and the right trailer around a deflate stream. */
  public static byte[] wrap(byte[] stream, byte[] text) {
    CRC32 crc = new CRC32();
    crc.update(text);
    return ByteBuffer.allocate(HEADER_SIZE + stream.length + TRAILER_SIZE)
        .order(LITTLE_ENDIAN)
        .put(HexFormat.of().parseHex("1f8b0800000000000003"))
        .put(stream)
        .putInt((int) crc.getValue())
        .putInt(text.length)
        .array();
  }

  /** A member of one block with the fixed codes, for ASCII text. It has no header to find. */
  public static byte[] ofOneFixedBlock(byte[] ascii) {
    byte[] stream = new byte[ascii.length + 2];
    // The last block, fixed codes. The seven zeros that end it are there already.
    stream[0] = 0b011;
    for (int i = 0; i < ascii.length; i++) {
      int code = Integer.reverse(0x30 + ascii[i]) >>> 24;
      stream[i] |= (byte) (code << 3);
      stream[i + 1] = (byte) (code >> 5);
    }
    return wrap(stream, ascii);
  }

  /** Sets how the parts from here on are compressed; level 0 stores them. */
  public GzipMember using(int level, int strategy) {
    deflater.setLevel(level);
    deflater.setStrategy(strategy);
    // The first call only applies the settings.
    drain(Deflater.NO_FLUSH);
    return this;
  }

  public GzipMember level(int level) {
    return using(level, Deflater.DEFAULT_STRATEGY);
  }

  public GzipMember add(byte[] part) {
    return add(part, Deflater.NO_FLUSH);
  }

  public GzipMember add(byte[] part, int flush) {
    text.writeBytes(part);
    deflater.setInput(part);
    drain(flush);
    return this;
  }

  /** Adds the text with a flush after every so many bytes, as a logger or a network stream does. */
  public GzipMember addFlushed(byte[] part, int every) {
    for (int at = 0; at < part.length; at += every) {
      add(Arrays.copyOfRange(part, at, Math.min(part.length, at + every)), Deflater.SYNC_FLUSH);
    }
    return this;
  }

  private void drain(int flush) {
    int count;
    do {
      count = deflater.deflate(buffer, 0, buffer.length, flush);
      stream.write(buffer, 0, count);
    } while (count == buffer.length || !deflater.needsInput());
  }

  public byte[] text() {
    return text.toByteArray();
  }

  /** Ends the member. */
  public byte[] finish() {
    deflater.finish();
    while (!deflater.finished()) {
      stream.write(buffer, 0, deflater.deflate(buffer));
    }
    deflater.end();
    return wrap(stream.toByteArray(), text());
  }
}
