package dev.lodestone.seq.format;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.HexFormat;

/**
 * Finds where a run of letters, qualities or header text ends, eight bytes at a time.
 *
 * <p>Each test sets the top bit of the bytes that fail it. A carry or borrow leaves a byte only if
 * that byte fails, so the lowest marked byte is always a true failure.
 */
public final class ByteRuns {
  private static final VarHandle WORD =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final long EACH = 0x0101010101010101L;
  private static final long TOPS = EACH << 7;

  private ByteRuns() {}

  public static boolean isLetter(int b) {
    return (b | 0x20) >= 'a' && (b | 0x20) <= 'z';
  }

  public static boolean isLineEnd(int b) {
    return b == '\n' || b == '\r';
  }

  /** White space within a line. */
  public static boolean isBlank(int b) {
    return b == ' ' || b == '\t' || b == '\f' || b == 0x0B;
  }

  /** Takes a position in a sequence but matches nothing. */
  public static boolean isGap(int b) {
    return b == '-' || b == '.' || b == '*';
  }

  public static boolean isDigit(int b) {
    return b >= '0' && b <= '9';
  }

  /** Makes a comment of the line that it begins. */
  public static boolean isCommentMark(int b) {
    return b == ';' || b == '#';
  }

  /** Left out of a sequence. */
  public static boolean isDropped(int b) {
    return isBlank(b) || isDigit(b);
  }

  public static int endOfLetters(byte[] bytes, int from, int to) {
    int at = from;
    for (; at <= to - 8; at += 8) {
      long failed = notLetters(word(bytes, at)) & TOPS;
      if (failed != 0) {
        return at + firstMarked(failed);
      }
    }
    while (at < to && isLetter(bytes[at])) {
      at++;
    }
    return at;
  }

  /** As {@code endOfLetters(...) == to} for eight bytes or more, but with no branch per word. */
  public static boolean allLetters(byte[] bytes, int from, int to) {
    long failed = notLetters(word(bytes, to - 8));
    for (int at = from; at < to - 8; at += 8) {
      failed |= notLetters(word(bytes, at));
    }
    return (failed & TOPS) == 0;
  }

  /** Copies 8 to 16 bytes, and says whether they are all letters. */
  public static boolean copyLetters(byte[] bytes, int from, byte[] target, int at, int count) {
    long first = word(bytes, from);
    long last = word(bytes, from + count - 8);
    WORD.set(target, at, first);
    WORD.set(target, at + count - 8, last);
    return ((notLetters(first) | notLetters(last)) & TOPS) == 0;
  }

  /** The end of a run of the bytes from {@code !} to {@code ~}. */
  public static int endOfQualities(byte[] bytes, int from, int to) {
    int at = from;
    for (; at <= to - 8; at += 8) {
      long word = word(bytes, at);
      long failed = ((word - '!' * EACH) | (word + EACH)) & TOPS;
      if (failed != 0) {
        return at + firstMarked(failed);
      }
    }
    while (at < to && bytes[at] >= '!' && bytes[at] <= '~') {
      at++;
    }
    return at;
  }

  /** The index of the first CR or LF, or {@code to}. */
  public static int endOfLine(byte[] bytes, int from, int to) {
    int at = from;
    for (; at <= to - 8; at += 8) {
      long word = word(bytes, at);
      long found = (zeros(word ^ ('\n' * EACH)) | zeros(word ^ ('\r' * EACH))) & TOPS;
      if (found != 0) {
        return at + firstMarked(found);
      }
    }
    while (at < to && !isLineEnd(bytes[at])) {
      at++;
    }
    return at;
  }

  /** The index of the first such ASCII character, or {@code to}. */
  public static int indexOf(char wanted, byte[] bytes, int from, int to) {
    int at = from;
    for (; at <= to - 8; at += 8) {
      long found = zeros(word(bytes, at) ^ (wanted * EACH)) & TOPS;
      if (found != 0) {
        return at + firstMarked(found);
      }
    }
    while (at < to && bytes[at] != wanted) {
      at++;
    }
    return at;
  }

  /** The index after the first LF, or -1. */
  public static int nextLine(byte[] bytes, int from, int to) {
    int end = indexOf('\n', bytes, from, to);
    return end < to ? end + 1 : -1;
  }

  /** Whether the range begins with the prefix, which has one char for each byte. */
  public static boolean startsWith(String prefix, byte[] bytes, int from, int to) {
    int same = 0;
    while (same < prefix.length()
        && from + same < to
        && bytes[from + same] == (byte) prefix.charAt(same)) {
      same++;
    }
    return same == prefix.length();
  }

  public static boolean consistsOf(String allowed, byte[] bytes, int from, int to) {
    for (int at = from; at < to; at++) {
      if (allowed.indexOf(bytes[at]) < 0) {
        return false;
      }
    }
    return true;
  }

  /** A byte as a message shows it. */
  public static String describe(byte b) {
    return b >= ' ' && b <= '~'
        ? "'" + (char) b + "'"
        : "byte 0x" + HexFormat.of().withUpperCase().toHexDigits(b);
  }

  /** The index after the spaces and tabs that may stand before an id. */
  public static int startOfId(byte[] bytes, int from, int to) {
    int at = from;
    while (at < to && (bytes[at] == ' ' || bytes[at] == '\t')) {
      at++;
    }
    return at;
  }

  /** The index of the first space, tab, CR or LF, or {@code to}. */
  public static int endOfId(byte[] bytes, int from, int to) {
    int at = from;
    while (at < to && !endsId(bytes[at])) {
      at++;
    }
    return at;
  }

  private static boolean endsId(byte b) {
    return b <= ' ' && (b == ' ' || b == '\t' || isLineEnd(b));
  }

  private static long notLetters(long word) {
    long lower = word | (0x20 * EACH);
    return (lower - 'a' * EACH) | (lower + (0x7F - 'z') * EACH);
  }

  private static long zeros(long word) {
    return (word - EACH) & ~word;
  }

  private static int firstMarked(long marks) {
    return Long.numberOfTrailingZeros(marks) >>> 3;
  }

  private static long word(byte[] bytes, int at) {
    return (long) WORD.get(bytes, at);
  }
}
