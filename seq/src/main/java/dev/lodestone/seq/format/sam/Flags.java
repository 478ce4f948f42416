package dev.lodestone.seq.format.sam;

import java.util.Arrays;

/** What the FLAG of an alignment says about its read (SAM specification, section 1.4). */
final class Flags {
  private static final int PAIRED = 0x1;
  private static final int REVERSED = 0x10;
  private static final int FIRST_MATE = 0x40;
  private static final int LAST_MATE = 0x80;
  private static final int SECONDARY = 0x100;
  private static final int SUPPLEMENTARY = 0x800;

  private Flags() {}

  /** Each read has one primary alignment. The others repeat it, or a part of it. */
  static boolean isPrimary(int flags) {
    return (flags & (SECONDARY | SUPPLEMENTARY)) == 0;
  }

  /** Whether the stored bases are the reverse complement of those that were read. */
  static boolean isReversed(int flags) {
    return (flags & REVERSED) != 0;
  }

  /** A read's id: its name as far as any white space, and {@code /1} or {@code /2} for a mate. */
  static byte[] id(int flags, byte[] bytes, int from, int to) {
    int end = from;
    while (end < to && (bytes[end] & 0xFF) > ' ') {
      end++;
    }
    int mate = flags & (PAIRED | FIRST_MATE | LAST_MATE);
    boolean numbered = mate == (PAIRED | FIRST_MATE) || mate == (PAIRED | LAST_MATE);
    byte[] id = Arrays.copyOfRange(bytes, from, numbered ? end + 2 : end);
    if (numbered) {
      id[id.length - 2] = '/';
      id[id.length - 1] = (byte) ((mate & FIRST_MATE) != 0 ? '1' : '2');
    }
    return id;
  }
}
