package dev.lodestone.seq.io.gzip.slice;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/**
 * Guesses where a deflate block begins, without inflating what comes before it. The header of a
 * block with its own Huffman codes (RFC 1951, section 3.2.7) describes complete codes, which other
 * bits hardly ever do.
 */
final class BlockHeaders {
  /** More bytes than are read to judge a header. */
  private static final int MAX_SIZE = 400;

  private static final VarHandle WORDS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  /**
   * The symbols of the code-length code, in which the other two are written, in the order in which
   * they are listed.
   */
  private static final int[] ORDER = {
    16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15
  };

  private static final int MAX_CODE_LENGTH_BITS = 7;
  private static final int MAX_CODE_BITS = 15;

  /** The even places among the 48 that one word serves. */
  private static final long EVEN = 0x5555_5555_5555L;

  /** The summed {@link #share} of any four lengths of the code-length code. */
  private static final int[] FOUR_SHARES = new int[1 << 12];

  static {
    for (int four = 1; four < FOUR_SHARES.length; four++) {
      FOUR_SHARES[four] = FOUR_SHARES[four >> 3] + share(four & 7, MAX_CODE_LENGTH_BITS);
    }
  }

  private BlockHeaders() {}

  /**
   * The index in bits of the first likely header in {@code bytes[from, to)}, or -1. Only even
   * indices count, since {@link SliceInflater} can resume at no other. The search ends early if the
   * budget runs out.
   */
  static int find(byte[] bytes, int from, int to, WorkBudget budget) {
    int end = 8 * (to - MAX_SIZE);
    int bit = 8 * from;
    while (bit < end && !budget.isSpent()) {
      int affordable = (int) Math.min(end, bit + 8 * (budget.searchable() + 1));
      int candidate = nextCandidate(bytes, bit, affordable);
      budget.searched(((candidate < 0 ? affordable : candidate) - bit) / 8);
      if (candidate < 0) {
        break;
      }
      budget.checkedHeader();
      if (hasCompleteCodes(bytes, candidate)) {
        return candidate;
      }
      bit = candidate + 2;
    }
    return -1;
  }

  /** The first test, which few places pass: a complete code-length code. */
  private static int nextCandidate(byte[] bytes, int from, int end) {
    for (int at = from; at < end; at += 48) {
      long word = bits(bytes, at);
      // A block that is not the last and has its own codes begins with the bits 0, 0, 1.
      long starts = ~word & (~word >>> 1) & (word >>> 2) & EVEN;
      for (; starts != 0; starts &= starts - 1) {
        int bit = at + Long.numberOfTrailingZeros(starts);
        long lengths = codeLengthCode(bytes, bit);
        int used = 0;
        for (int shift = 0; shift < 3 * ORDER.length; shift += 12) {
          used += FOUR_SHARES[(int) (lengths >>> shift) & 0xFFF];
        }
        if (used == 1 << MAX_CODE_LENGTH_BITS) {
          return bit;
        }
      }
    }
    return -1;
  }

  /** At least 57 bits, from the given one on. */
  private static long bits(byte[] bytes, int bit) {
    return (long) WORDS.get(bytes, bit >> 3) >>> (bit & 7);
  }

  private static int field(byte[] bytes, int bit, int width) {
    return (int) bits(bytes, bit) & ((1 << width) - 1);
  }

  private static int codeLengthCodeWidth(byte[] bytes, int header) {
    return 3 * (4 + field(bytes, header + 13, 4));
  }

  /** The lengths of the code-length code, three bits each. */
  private static long codeLengthCode(byte[] bytes, int header) {
    return bits(bytes, header + 17) & ((1L << codeLengthCodeWidth(bytes, header)) - 1);
  }

  /** How many of the strings of {@code maxBits} bits begin with one code of this length. */
  private static int share(int length, int maxBits) {
    return ((1 << maxBits) >> length) & ((1 << maxBits) - 1);
  }

  /** The format also allows a block with one distance or none, but common writers make none. */
  private static boolean hasCompleteCodes(byte[] bytes, int header) {
    byte[] table = decodingTable(codeLengthCode(bytes, header));
    int literals = 257 + field(bytes, header + 3, 5);
    int all = literals + 1 + field(bytes, header + 8, 5);
    int bit = header + 17 + codeLengthCodeWidth(bytes, header);
    int length = 0;
    int run = 0;
    int unused = 1 << MAX_CODE_BITS;
    for (int i = 1; i <= all && unused >= 0; i++, run--) {
      if (run == 0) {
        int entry = table[field(bytes, bit, MAX_CODE_LENGTH_BITS)] & 0xFF;
        int symbol = entry & 31;
        bit += entry >> 5;
        // 16 repeats the last length; 17 and 18 are a short and a long run of zeros.
        int width = symbol < 16 ? 0 : symbol == 16 ? 2 : symbol == 17 ? 3 : 7;
        run = (symbol < 16 ? 1 : symbol == 18 ? 11 : 3) + field(bytes, bit, width);
        length = symbol < 16 ? symbol : symbol == 16 ? length : 0;
        bit += width;
      }
      unused -= share(length, MAX_CODE_BITS);
      if (i == literals) {
        unused = unused == 0 ? 1 << MAX_CODE_BITS : -1;
      }
    }
    return unused == 0 && run == 0;
  }

  /** For any seven bits, the symbol with which they begin, plus 32 times its length. */
  private static byte[] decodingTable(long lengths) {
    int[] symbolsByLength = new int[MAX_CODE_LENGTH_BITS + 1];
    for (int i = 0; i < ORDER.length; i++) {
      symbolsByLength[(int) (lengths >>> (3 * i)) & 7] |= 1 << ORDER[i];
    }
    byte[] table = new byte[1 << MAX_CODE_LENGTH_BITS];
    int length = 1;
    int free = 0;
    int entry = 0;
    for (int code = 0; code < table.length; code++, free--) {
      if (free == 0) {
        while (symbolsByLength[length] == 0) {
          length++;
        }
        entry = 32 * length + Integer.numberOfTrailingZeros(symbolsByLength[length]);
        symbolsByLength[length] &= symbolsByLength[length] - 1;
        free = share(length, MAX_CODE_LENGTH_BITS);
      }
      table[Integer.reverse(code) >>> (32 - MAX_CODE_LENGTH_BITS)] = (byte) entry;
    }
    return table;
  }
}
