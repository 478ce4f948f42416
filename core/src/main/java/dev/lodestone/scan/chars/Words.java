package dev.lodestone.scan.chars;

/** What belongs to a word: letters, digits and the underscore. */
public final class Words {
  private Words() {}

  /** Tells whether a char of a word ends just before this index. */
  public static boolean precedes(CharSequence text, int index) {
    return index > 0 && includes(Character.codePointBefore(text, index));
  }

  /** Tells whether one starts at this index. */
  public static boolean follows(CharSequence text, int index) {
    return index < text.length() && includes(Character.codePointAt(text, index));
  }

  /** Any byte above 0x7F counts, as it is likely to be part of a letter in any encoding. */
  public static boolean includesByte(byte value) {
    return value < 0 || includes(value);
  }

  private static boolean includes(int codePoint) {
    if (codePoint > 0x7F) {
      return Character.isLetterOrDigit(codePoint);
    }
    // A bit for each of 0 to 9, and in the second long for A to Z, _ and a to z.
    long members = codePoint < Long.SIZE ? 0x03FF000000000000L : 0x07FFFFFE87FFFFFEL;
    return (members >>> codePoint & 1) != 0;
  }
}
