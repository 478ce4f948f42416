package dev.lodestone.seq.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lodestone.seq.format.RecordBlock;
import java.util.Arrays;

/** Tells by their ids whether two reads are mates. */
final class MateNames {
  /** Ends the remedy for ids that are not those of mates. */
  static final String SKIP_CHECK = "if they are mates, add --no-mate-check";

  private MateNames() {}

  /**
   * Mates have one id, or ids that first differ in a read number. That number is last, as in {@code
   * /1}, {@code _R1}, {@code .1} and {@code _1}, or opens Illumina's comment, as in {@code _1:N:0}.
   * Index reads take numbers too, so a second mate may be 3 or 4. After a bare dot or underscore it
   * must be 2, because reads that are not mates are numbered in that way as well.
   */
  static boolean agree(byte[] one, int oneFrom, int oneTo, RecordBlock block, int record) {
    byte[] two = block.idBytes(record);
    int twoFrom = block.idStart(record);
    int twoTo = block.idEnd(record);
    int same = Arrays.mismatch(one, oneFrom, oneTo, two, twoFrom, twoTo);
    if (same < 0) {
      return true;
    }
    int a = oneFrom + same;
    int b = twoFrom + same;
    if (same == 0 || a == oneTo || b == twoTo || Math.min(one[a], two[b]) < '1') {
      return false;
    }
    int higher = Math.max(one[a], two[b]);
    byte before = one[a - 1];
    if (a + 1 < oneTo || b + 1 < twoTo) {
      return higher <= '4'
          && (isSeparator(before) || before == ':')
          && isFilterFlag(one, a + 1, oneTo)
          && isFilterFlag(two, b + 1, twoTo);
    }
    boolean readNumber = before == '/' || (before == 'R' && same > 1 && isSeparator(one[a - 2]));
    return readNumber ? higher <= '4' : higher == '2' && isSeparator(before);
  }

  /** The 1 or 2 of an id that ends in {@code /1} or {@code /2}, or else 0. */
  static int mateNumber(byte[] id) {
    int last = id.length - 1;
    return last > 0 && id[last - 1] == '/' && (id[last] == '1' || id[last] == '2')
        ? id[last] - '0'
        : 0;
  }

  /** Whether the ids are one name with {@code /1} and with {@code /2}, in either order. */
  static boolean areMarkedMates(byte[] one, byte[] two) {
    return mateNumber(one) + mateNumber(two) == 3
        && Arrays.equals(one, 0, one.length - 1, two, 0, two.length - 1);
  }

  private static boolean isSeparator(byte b) {
    return b == '/' || b == '.' || b == '_';
  }

  /** Whether {@code :N:} or {@code :Y:} stands here. */
  private static boolean isFilterFlag(byte[] id, int at, int to) {
    return at + 2 < to
        && id[at] == ':'
        && (id[at + 1] == 'N' || id[at + 1] == 'Y')
        && id[at + 2] == ':';
  }

  /** The record at the cursor, as an error names it. */
  static String describe(Verdicts records) {
    RecordBlock block = records.block();
    return describe(block.number(records.record()), block.id(records.record()));
  }

  static String describe(long number, byte[] id) {
    return "record " + number + " ('" + new String(id, UTF_8) + "')";
  }
}
