package dev.lodestone.seq.io.codec;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The compressed formats. It loads no library: most inputs and outputs need none. */
public enum Compression {
  GZIP,
  ZSTD,
  XZ,
  BZIP2;

  /** The format that an input's first bytes, one char each, show, if any. */
  public static @Nullable Compression of(String head) {
    if (head.startsWith("\37\213")) {
      return GZIP;
    }
    // The second is a skippable frame, with which pzstd begins.
    if (head.startsWith("(\265/\375")
        || (head.startsWith("*M\30", 1) && head.charAt(0) >> 4 == 5)) {
      return ZSTD;
    }
    if (head.startsWith("\3757zXZ\0")) {
      return XZ;
    }
    // "BZh" could begin a peptide; the mark of the first block, or of the end, could not.
    if (head.startsWith("BZh") && (head.startsWith("1AY&SY", 4) || head.startsWith("\27rE8P", 4))) {
      return BZIP2;
    }
    return null;
  }

  /** What a file name's suffix asks for, if anything. */
  public static @Nullable Compression forFile(String name) {
    return switch (name.substring(Math.max(0, name.lastIndexOf('.'))).toLowerCase(Locale.ROOT)) {
      case ".gz", ".bgz", ".bgzf" -> GZIP;
      case ".zst", ".zstd" -> ZSTD;
      case ".xz" -> XZ;
      case ".bz2" -> BZIP2;
      default -> null;
    };
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
