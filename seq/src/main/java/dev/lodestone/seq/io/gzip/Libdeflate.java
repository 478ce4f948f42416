package dev.lodestone.seq.io.gzip;

import com.fulcrumgenomics.jlibdeflate.LibdeflateCompressor;
import com.fulcrumgenomics.jlibdeflate.LibdeflateDecompressor;
import java.io.File;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The gate to libdeflate's native code. Where that does not load, callers use the JDK. */
final class Libdeflate {
  private static final boolean LOADED = load();

  private Libdeflate() {}

  static @Nullable LibdeflateDecompressor decompressor() {
    return LOADED ? new LibdeflateDecompressor() : null;
  }

  static @Nullable LibdeflateCompressor compressor(int level) {
    return LOADED ? new LibdeflateCompressor(level) : null;
  }

  private static boolean load() {
    try {
      new LibdeflateDecompressor().close();
      return true;
    } catch (LinkageError failure) {
      deleteUnpackedLibrary(failure);
      return false;
    }
  }

  /**
   * jlibdeflate unpacks its library into the temporary directory, and leaves it there if it does
   * not load, as on a file system mounted noexec. Only the error tells the file's name.
   */
  private static void deleteUnpackedLibrary(LinkageError failure) {
    Matcher name =
        Pattern.compile("jlibdeflate-\\d+\\.(so|dylib|dll)")
            .matcher(String.valueOf(failure.getMessage()));
    if (name.find()) {
      File library = new File(System.getProperty("java.io.tmpdir"), name.group());
      if (!library.delete()) {
        library.deleteOnExit();
      }
    }
  }
}
