package dev.lodestone.scan.chars;

/** Unicode's simple case folding: the mappings of status C and S in CaseFolding.txt. */
final class UnicodeCase {
  private static final char[] LOWEST = new char[Character.MAX_VALUE + 1];

  /** Links the chars that fold alike into a ring. */
  private static final char[] NEXT = new char[LOWEST.length];

  static {
    char[] firstFoldedTo = new char[LOWEST.length];
    for (int c = 1; c < LOWEST.length; c++) {
      int folded = fold(c);
      char first = firstFoldedTo[folded] == 0 ? (char) c : firstFoldedTo[folded];
      firstFoldedTo[folded] = LOWEST[c] = first;
      NEXT[c] = NEXT[first];
      NEXT[first] = (char) c;
    }
  }

  private UnicodeCase() {}

  /** Returns a code point that is the same for all that differ only in case. */
  static int fold(int codePoint) {
    return switch (codePoint) {
      // The JDK joins the Turkish dotted and dotless i to the English one. Unicode does not.
      case 0x130, 0x131 -> codePoint;
      // These fold together although neither is the other's upper case.
      case 0x1FD3 -> 0x390;
      case 0x1FE3 -> 0x3B0;
      case 0xFB05 -> 0xFB06;
      default -> Character.toLowerCase(Character.toUpperCase(codePoint));
    };
  }

  static char lowest(char c) {
    return LOWEST[c];
  }

  static char next(char c) {
    return NEXT[c];
  }
}
