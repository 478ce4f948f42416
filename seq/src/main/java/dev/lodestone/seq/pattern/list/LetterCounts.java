package dev.lodestone.seq.pattern.list;

/** How many letters of each class a text has. */
final class LetterCounts {
  private static final String BASES = "ACGTUN";
  private static final String CODES = "RYSWKMBDHV";
  private static final int BASE_SET = set(BASES);
  private static final int CODE_SET = set(CODES);

  final int letters;

  /** A, C, G, T, U and N. */
  final int bases;

  /** The other IUPAC codes for nucleotides. */
  final int codes;

  final int capitals;
  final int nonLetters;

  /** The letters that occur, in either case, as bits from A at 0. */
  private final int present;

  LetterCounts(CharSequence text) {
    int letterCount = 0;
    int baseCount = 0;
    int codeCount = 0;
    int capitalCount = 0;
    int seen = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      int letter = (c | 0x20) - 'a';
      if (letter >= 0 && letter < 26) {
        letterCount++;
        baseCount += (BASE_SET >> letter) & 1;
        codeCount += (CODE_SET >> letter) & 1;
        capitalCount += c < 'a' ? 1 : 0;
        seen |= 1 << letter;
      }
    }
    letters = letterCount;
    bases = baseCount;
    codes = codeCount;
    capitals = capitalCount;
    nonLetters = text.length() - letterCount;
    present = seen;
  }

  private static int set(String capitals) {
    int set = 0;
    for (int i = 0; i < capitals.length(); i++) {
      set |= 1 << (capitals.charAt(i) - 'A');
    }
    return set;
  }

  static boolean isLetter(char c) {
    return (c >= 'A' && c <= 'Z') || (c >= 'a' && c <= 'z');
  }

  static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  /** Whether the text is one or more digits. */
  static boolean isDigits(String text) {
    return !text.isEmpty() && endOfDigits(text, 0) == text.length();
  }

  static int endOfDigits(String text, int from) {
    int at = from;
    while (at < text.length() && isDigit(text.charAt(at))) {
      at++;
    }
    return at;
  }

  boolean has(char capital) {
    return (present & (1 << (capital - 'A'))) != 0;
  }

  boolean hasAny(String capitals) {
    return (present & set(capitals)) != 0;
  }

  /** Whether there are bases and nothing else. */
  boolean isBases() {
    return letters > 0 && bases == letters && nonLetters == 0;
  }

  /** Whether there are letters, and each is a base or a code. */
  boolean couldBeNucleotides() {
    return letters > 0 && bases + codes == letters;
  }

  /** As {@link #couldBeNucleotides}, with I for inosine allowed, and more bases than codes. */
  boolean isMostlyBases() {
    return (present & ~(BASE_SET | CODE_SET | 1 << ('I' - 'A'))) == 0 && bases > codes;
  }

  boolean isMostlyCapitals() {
    return 2 * capitals > letters;
  }

  boolean isOneCase() {
    return capitals == 0 || capitals == letters;
  }
}
