package dev.lodestone.seq.pattern.list;

/** Restriction sites as REBASE and catalogues write them: with cuts, and with counted Ns. */
final class SiteNotation {
  /** Arrows and triangles, which mean a cut wherever they stand. */
  private static final String ARROWS = "\u2193\u2191\u25BC\u25B2";

  /** A longer run is written as a repeat, which the parser limits. */
  private static final int MAX_WRITTEN_OUT = 100;

  private static final String CODES = "ACGTRYSWKMBDHVN";
  private static final String COMPLEMENTS = "TGCAYRSWMKVHDBN";

  private SiteNotation() {}

  /**
   * The site alone. The caller checks that its letters are nucleotides.
   *
   * @param cutMarks whether a leading {@code ^} is a cut and not an anchor
   */
  static String site(String text, boolean cutMarks) {
    String site = withoutCuts(withoutOffsets(text), cutMarks);
    site = withRunsWrittenOut(site);
    // A slash or apostrophe could also part two patterns, but those would not be one palindrome.
    String joined = site.replace("/", "").replace("'", "").replace("_", "");
    return site.length() - joined.length() <= 2 && isPalindromicSite(joined) ? joined : site;
  }

  /** Drops the distances to the cuts of {@code (8/13)GACNNNNNNTGG(12/7)}. */
  private static String withoutOffsets(String text) {
    int from = 0;
    int to = text.length();
    int close = text.indexOf(')');
    if (text.startsWith("(") && close > 0 && isOffsets(text.substring(1, close))) {
      from = close + 1;
    }
    int open = text.lastIndexOf('(');
    if (text.endsWith(")") && open > from && isOffsets(text.substring(open + 1, to - 1))) {
      to = open;
    }
    return text.substring(from, to);
  }

  private static boolean isOffsets(String text) {
    String unsigned = text.replace("-", "");
    int slash = unsigned.indexOf('/');
    return slash > 0
        && LetterCounts.isDigits(unsigned.substring(0, slash))
        && LetterCounts.isDigits(unsigned.substring(slash + 1));
  }

  private static String withoutCuts(String text, boolean cutMarks) {
    // An underscore is the cut in the other strand, as in G^AATT_C.
    boolean bothStrands = text.contains("^") && text.contains("_");
    StringBuilder site = new StringBuilder();
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      boolean cut =
          switch (c) {
            case '^' -> at == 0 ? cutMarks || bothStrands : text.charAt(at - 1) != '[';
            case '_' -> bothStrands;
            default -> ARROWS.indexOf(c) >= 0;
          };
      if (!cut) {
        site.append(c);
      }
    }
    return site.toString();
  }

  /** Writes out {@code N5} and {@code (N)5}. */
  private static String withRunsWrittenOut(String text) {
    int letters = new LetterCounts(text).letters;
    StringBuilder site = new StringBuilder();
    for (int at = 0; at < text.length(); at++) {
      boolean bracketed = text.startsWith("(", at) && text.startsWith(")", at + 2);
      char letter = text.charAt(bracketed ? at + 1 : at);
      int digits = at + (bracketed ? 3 : 1);
      int end = LetterCounts.endOfDigits(text, digits);
      // ACTN4 and SCN5A are genes: a site has letters on both sides, and an oligo has many.
      boolean inSite = at >= 2 && end + 2 <= text.length();
      boolean run = bracketed || (letter == 'N' && (inSite || letters > 8));
      if (!run || end == digits || !LetterCounts.isLetter(letter) || text.charAt(digits) == '0') {
        site.append(text.charAt(at));
        continue;
      }
      String count = text.substring(digits, end);
      if (count.length() <= 3 && Integer.parseInt(count) <= MAX_WRITTEN_OUT) {
        site.append(String.valueOf(letter).repeat(Integer.parseInt(count)));
      } else {
        site.append(letter).append('(').append(count).append(')');
      }
      at = end - 1;
    }
    return site.toString();
  }

  /** Enzymes recognise 4 to 8 bases. */
  private static boolean isPalindromicSite(String text) {
    int specific = text.replace("N", "").length();
    return specific >= 4 && specific <= 8 && text.equals(reverseComplement(text));
  }

  /** Of capitals; any other character becomes a question mark. */
  static String reverseComplement(String text) {
    StringBuilder result = new StringBuilder();
    for (int i = text.length() - 1; i >= 0; i--) {
      int code = CODES.indexOf(text.charAt(i));
      result.append(code < 0 ? '?' : COMPLEMENTS.charAt(code));
    }
    return result.toString();
  }
}
