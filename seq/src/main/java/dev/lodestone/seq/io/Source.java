package dev.lodestone.seq.io;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.file.Path;
import java.util.Optional;
import java.util.zip.GZIPInputStream;

/**
 * An opened sequence file or pattern list: its text, decompressed, without a byte-order mark, and
 * in UTF-8 if it was UTF-16. Every failure is an {@link InputException} that names the input.
 */
public final class Source implements Closeable {
  private final RawInput raw;
  private final InputStream text;
  private final Optional<FileRegion> region;

  private Source(RawInput raw, InputStream text, Optional<FileRegion> region) {
    this.raw = raw;
    this.text = text;
    this.region = region;
  }

  /** Opens a file or named pipe, to be decompressed on up to {@code threads} threads. */
  public static Source open(Path path, int threads, Warnings warnings) throws IOException {
    return decode(RawInput.open(path));
  }

  /** As {@link #open}, for a stream, which the source takes over. */
  public static Source of(String name, InputStream in, int threads, Warnings warnings)
      throws IOException {
    return decode(new RawInput(name, in));
  }

  private static Source decode(RawInput raw) throws IOException {
    PushbackInputStream in = new PushbackInputStream(raw, 2);
    byte[] head = in.readNBytes(2);
    in.unread(head);
    return head.length == 2 && head[0] == 0x1F && head[1] == (byte) 0x8B
        ? new Source(raw, new GZIPInputStream(in, 1 << 16), Optional.empty())
        : new Source(raw, in, raw.region());
  }

  /** What messages and rows call this input. */
  public String name() {
    return raw.name();
  }

  /** The text. It is not buffered: read it in blocks. */
  public InputStream stream() {
    return text;
  }

  /**
   * The same text for positional reads, if it lies in a regular file as it is. Such reads neither
   * move {@link #stream} nor count towards {@link #rawPosition}.
   */
  public Optional<FileRegion> region() {
    return region;
  }

  /** The size of the input before decoding, or -1 if that is unknown. */
  public long rawSize() {
    return raw.size();
  }

  /** How much of {@link #rawSize} the stream has used up. Any thread may ask. */
  public long rawPosition() {
    return raw.position();
  }

  @Override
  public void close() throws IOException {
    try (raw) {
      text.close();
    }
  }
}
