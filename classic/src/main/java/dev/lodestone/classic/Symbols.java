package dev.lodestone.classic;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The distinct symbols of a pattern in ascending order: the columns of its tables. */
final class Symbols {
  static final int COUNT = 256;
  static final int UNKNOWN_SIZE = 0;

  /** The heading of the one column that all symbols absent from the pattern share. */
  static final String OTHER = "other";

  private final int[] present;

  Symbols(byte[] pattern, int length) {
    boolean[] seen = new boolean[COUNT];
    mark(seen, pattern, 0, length);
    present = IntStream.range(0, COUNT).filter(symbol -> seen[symbol]).toArray();
  }

  int size() {
    return present.length;
  }

  IntStream stream() {
    return Arrays.stream(present);
  }

  /** Returns a symbol's column; that of an absent symbol is {@link #size()}. */
  int column(int symbol) {
    int index = Arrays.binarySearch(present, symbol);
    return index < 0 ? size() : index;
  }

  String heading(int column) {
    return column < size() ? show(present[column]) : OTHER;
  }

  String headingOf(int symbol) {
    return heading(column(symbol));
  }

  Stream<String> headings() {
    return IntStream.rangeClosed(0, size()).mapToObj(this::heading);
  }

  static String show(int symbol) {
    if (symbol == ' ') {
      return "SP";
    }
    return symbol > ' ' && symbol < 0x7F
        ? Character.toString(symbol)
        : String.format("%02X", symbol);
  }

  /** Counts the distinct symbols in pattern and text together. */
  static int distinct(byte[] pattern, byte[] text) {
    boolean[] seen = new boolean[COUNT];
    mark(seen, pattern, 0, pattern.length);
    mark(seen, text, 0, text.length);
    return count(seen);
  }

  static void mark(boolean[] seen, byte[] bytes, int from, int to) {
    for (int i = from; i < to; i++) {
      seen[bytes[i] & 0xFF] = true;
    }
  }

  static int count(boolean[] seen) {
    int count = 0;
    for (boolean present : seen) {
      count += present ? 1 : 0;
    }
    return count;
  }
}
