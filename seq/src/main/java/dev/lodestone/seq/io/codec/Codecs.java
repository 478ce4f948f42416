package dev.lodestone.seq.io.codec;

import com.github.luben.zstd.ZstdInputStreamNoFinalizer;
import com.github.luben.zstd.ZstdOutputStreamNoFinalizer;
import dev.lodestone.seq.io.gzip.BgzfOutputStream;
import dev.lodestone.seq.io.gzip.GzipReader;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZInputStream;
import org.tukaani.xz.XZOutputStream;

/** The library behind each compressed format. */
public final class Codecs {
  private static final int BUFFER_SIZE = 1 << 17;

  /** The window of {@code zstd --long=31}, which suits collections of genomes. */
  private static final int ZSTD_WINDOW_LOG = 31;

  /** Native code is unpacked into the temporary directory, which may be mounted noexec. */
  static final String LOADING_REMEDY =
      "name a directory that allows running programs with the Java option -Djava.io.tmpdir=DIR"
          + " (for the command, in LODESTONE_JAVA_OPTS)";

  private Codecs() {}

  static String doesNotLoad(Compression format) {
    return "the " + format + " library does not load from " + System.getProperty("java.io.tmpdir");
  }

  /** Reads every member of the stream, and fails on anything else that follows them. */
  static InputStream reader(Compression format, InputStream compressed) throws IOException {
    return switch (format) {
      case GZIP -> new GzipReader(compressed);
      case ZSTD ->
          new ZstdInputStreamNoFinalizer(new ZstdFrames(compressed)).setLongMax(ZSTD_WINDOW_LOG);
      case XZ -> new XZInputStream(buffered(compressed));
      case BZIP2 -> new BZip2CompressorInputStream(buffered(compressed), true);
    };
  }

  private static InputStream buffered(InputStream in) {
    return new BufferedInputStream(in, BUFFER_SIZE);
  }

  /** Compresses into the stream. It fails, with a remedy, if the library does not load. */
  public static OutputStream writer(Compression format, OutputStream file) throws IOException {
    OutputStream out = new BufferedOutputStream(file, BUFFER_SIZE);
    try {
      return switch (format) {
        case GZIP -> new BgzfOutputStream(out);
        case ZSTD -> new ZstdOutputStreamNoFinalizer(out).setChecksum(true);
        case XZ -> new XZOutputStream(out, new LZMA2Options());
        case BZIP2 -> new BZip2CompressorOutputStream(out);
      };
    } catch (LinkageError e) {
      throw new IOException(doesNotLoad(format) + "; " + LOADING_REMEDY, e);
    }
  }
}
