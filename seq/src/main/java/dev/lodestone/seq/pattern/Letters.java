package dev.lodestone.seq.pattern;

/** Sets of letters as the bits of a long: A to Z from bit 0, a to z from bit 32. */
public final class Letters {
  static final int LOWER = 32;

  private Letters() {}

  /** The set of one letter, or the empty set for any other character. */
  public static long of(int c) {
    int small = c | 0x20;
    return small >= 'a' && small <= 'z' ? 1L << (c - 'A') : 0;
  }

  /** A set of capitals. */
  public static int of(String capitals) {
    int set = 0;
    for (int i = 0; i < capitals.length(); i++) {
      set |= (int) of(capitals.charAt(i));
    }
    return set;
  }

  public static int upper(long letters) {
    return (int) letters;
  }

  /** The small letters of the set, as capitals. */
  public static int lower(long letters) {
    return (int) (letters >>> LOWER);
  }

  public static int eitherCase(long letters) {
    return upper(letters) | lower(letters);
  }

  public static long join(int upper, int lower) {
    return upper | ((long) lower << LOWER);
  }

  public static char first(long letters) {
    return (char) ('A' + Long.numberOfTrailingZeros(letters));
  }
}
