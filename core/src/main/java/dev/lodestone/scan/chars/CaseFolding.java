package dev.lodestone.scan.chars;

/** Which chars count as the same letter. */
public enum CaseFolding {
  NONE,
  ASCII,

  /** Unicode's simple case folding, in the version that the JDK knows. */
  UNICODE;

  /** Returns the lowest char that counts as the same as this one. */
  char fold(char c) {
    if (this == UNICODE) {
      return UnicodeCase.lowest(c);
    }
    return this == ASCII && c >= 'a' && c <= 'z' ? (char) (c - ('a' - 'A')) : c;
  }

  /** Returns another char that counts as the same. Going on from there leads round them all. */
  char next(char c) {
    if (this == UNICODE) {
      return UnicodeCase.next(c);
    }
    int lower = c | 0x20;
    return this == ASCII && lower >= 'a' && lower <= 'z' ? (char) (c ^ 0x20) : c;
  }

  /**
   * Folds the letters that are surrogate pairs. Both cases of each have the same first half, so
   * positions stay as they are.
   */
  void foldPairs(char[] chars, int length) {
    for (int i = 1; this == UNICODE && i < length; i++) {
      if (Character.isSurrogatePair(chars[i - 1], chars[i])) {
        int folded = UnicodeCase.fold(Character.toCodePoint(chars[i - 1], chars[i]));
        chars[i] = Character.lowSurrogate(folded);
      }
    }
  }

  /** Folds all that is to be folded. */
  void foldAll(char[] chars, int length) {
    foldPairs(chars, length);
    for (int i = 0; this != NONE && i < length; i++) {
      chars[i] = fold(chars[i]);
    }
  }
}
