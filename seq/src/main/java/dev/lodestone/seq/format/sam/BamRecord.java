package dev.lodestone.seq.format.sam;

import org.jspecify.annotations.Nullable;

/**
 * The layout of the alignment that begins at an index (SAM specification, section 4.2): fields of
 * fixed size, then the name, the CIGAR, the bases at two a byte, the qualities and the tags.
 */
final class BamRecord {
  /** The size of the first field, which gives the size of the rest. */
  static final int SIZE_FIELD = 4;

  /** Where the fixed fields end. */
  static final int NAME = 36;

  private static final int REFERENCE = 4;
  private static final int NAME_LENGTH = 12;
  private static final int CIGAR_LENGTH = 16;
  private static final int FLAGS = 18;
  private static final int BASE_COUNT = 20;
  private static final int MATE_REFERENCE = 24;

  private BamRecord() {}

  /** The size of the whole record, as it says. */
  static long size(byte[] bytes, int at) {
    return SIZE_FIELD + Integer.toUnsignedLong(int32(bytes, at));
  }

  static int flags(byte[] bytes, int at) {
    return uint16(bytes, at + FLAGS);
  }

  static int baseCount(byte[] bytes, int at) {
    return int32(bytes, at + BASE_COUNT);
  }

  /** The index of the zero that ends the name. */
  static int nameEnd(byte[] bytes, int at) {
    return at + NAME + (bytes[at + NAME_LENGTH] & 0xFF) - 1;
  }

  static int basesStart(byte[] bytes, int at) {
    return nameEnd(bytes, at) + 1 + 4 * uint16(bytes, at + CIGAR_LENGTH);
  }

  /** What is wrong with the fixed fields, if anything, in a file with so many references. */
  static @Nullable String flaw(byte[] bytes, int at, int references) {
    long bases = Integer.toUnsignedLong(baseCount(bytes, at));
    if (basesStart(bytes, at) - at + (bases + 1) / 2 + bases > size(bytes, at)) {
      return "its parts do not fit in its stated size";
    }
    if (bytes[at + NAME_LENGTH] == 0) {
      return "it has no name";
    }
    int own = int32(bytes, at + REFERENCE);
    int mates = int32(bytes, at + MATE_REFERENCE);
    return Math.min(own, mates) < -1 || Math.max(own, mates) >= references
        ? "it refers to a sequence that the header lacks"
        : null;
  }

  static int int32(byte[] bytes, int at) {
    return uint16(bytes, at) | (uint16(bytes, at + 2) << 16);
  }

  private static int uint16(byte[] bytes, int at) {
    return (bytes[at] & 0xFF) | ((bytes[at + 1] & 0xFF) << 8);
  }
}
