package dev.lodestone.seq.io.source;

import dev.lodestone.seq.io.FileRegion;
import dev.lodestone.seq.io.InputException;
import dev.lodestone.seq.io.RawInput;
import dev.lodestone.seq.io.Warnings;
import dev.lodestone.seq.io.codec.Compression;
import dev.lodestone.seq.io.codec.Decompression;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Optional;

/**
 * An opened sequence file or pattern list: its text, decompressed, without a byte-order mark, and
 * in UTF-8 if it was UTF-16. Formats that only look like such text are refused on opening. Every
 * failure is an {@link InputException} that names the input.
 */
public final class Source implements Closeable {
  /** Browsers and pipelines do compress a compressed file again, but not without end. */
  private static final int MAX_LAYERS = 3;

  private final RawInput raw;
  private final boolean compressed;
  private final Preview text;
  private final Optional<FileRegion> region;

  private Source(RawInput raw, boolean compressed, Preview text, Optional<FileRegion> region) {
    this.raw = raw;
    this.compressed = compressed;
    this.text = text;
    this.region = region;
  }

  /**
   * Opens a file or named pipe.
   *
   * @param threads how many threads may decompress; with 1 it is the one that reads
   */
  public static Source open(Path path, int threads, Warnings warnings) throws IOException {
    return ofText(RawInput.open(path), threads, warnings);
  }

  /** As {@link #open}, for a stream, which the source takes over. */
  public static Source of(String name, InputStream in, int threads, Warnings warnings)
      throws IOException {
    return ofText(new RawInput(name, in), threads, warnings);
  }

  /** Takes an input of any format byte for byte, at most decompressing it. */
  public static Source ofBytes(RawInput raw, boolean decompress, int threads, Warnings warnings)
      throws IOException {
    Preview in = new Preview(raw);
    boolean compressed = Compression.of(in.head()) != null;
    for (int layer = 0; decompress && layer < MAX_LAYERS; layer++) {
      Compression compression = Compression.of(in.head());
      if (compression != null) {
        in =
            new Preview(
                Decompression.open(raw.name(), in, in.head(), compression, threads, warnings));
      }
    }
    return new Source(
        raw, compressed, in, compressed && decompress ? Optional.empty() : raw.region());
  }

  /** As {@link #open}, for an input that is already open. */
  public static Source ofText(RawInput raw, int threads, Warnings warnings) throws IOException {
    Source bytes = ofBytes(raw, true, threads, warnings);
    Preview in = bytes.text;
    Optional<FileRegion> region = bytes.region;
    Encoding encoding = Encoding.of(in);
    int mark = encoding.markLength(in);
    in.skipNBytes(mark);
    if (encoding != Encoding.UTF_8) {
      in = new Preview(new Transcoder(raw.name(), in, encoding.charset()));
      region = Optional.empty();
    } else if (region.isPresent()) {
      FileRegion file = region.get();
      region = Optional.of(new FileRegion(file.channel(), file.start() + mark, file.end()));
    }
    InputException refusal = ForeignFormats.refusal(raw.name(), in.head());
    if (refusal != null) {
      in.close();
      throw refusal;
    }
    return new Source(raw, bytes.compressed, in, region);
  }

  /**
   * As {@link #ofText}, but it also refuses the formats of sequence files that list no patterns.
   */
  public static Source ofPatternList(RawInput raw, int threads, Warnings warnings)
      throws IOException {
    Source source = ofText(raw, threads, warnings);
    InputException refusal = ForeignFormats.refusalAsList(raw.name(), source.text.head());
    if (refusal != null) {
      source.close();
      throw refusal;
    }
    return source;
  }

  /** What messages and rows call this input. */
  public String name() {
    return raw.name();
  }

  public boolean isCompressed() {
    return compressed;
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
    text.close();
  }
}
