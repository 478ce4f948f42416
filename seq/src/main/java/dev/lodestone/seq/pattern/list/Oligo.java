package dev.lodestone.seq.pattern.list;

import dev.lodestone.seq.io.InputException;
import java.util.regex.Pattern;

/** Sequences as people type them: {@code 5'-GAT TAC-3'} is {@code GATTAC}. */
final class Oligo {
  private Oligo() {}

  /** Word processors turn apostrophes and hyphens into any of these. Most lists need none of it. */
  private static final class Marks {
    static final String PRIME = "['`\u00B4\u2018\u2019\u2032\u02B9\u02BC]";
    static final Pattern DASH = Pattern.compile("[\u2010-\u2015\u2212]");
    static final Pattern BLANK = Pattern.compile("[\\s\\p{Z}\\p{Cf}]+");
    static final Pattern ENDS = Pattern.compile(start(5) + "|" + end(3));
    static final Pattern REVERSED = Pattern.compile(start(3) + "|" + end(5));

    private static String start(int digit) {
      return "^" + digit + "(" + PRIME + "-?|-)";
    }

    private static String end(int digit) {
      return "(-?" + digit + PRIME + "|-" + digit + ")$";
    }
  }

  /** The text without blanks and without the marks of its 5' and 3' ends. */
  static String bare(String typed) {
    return isLetters(typed) ? typed : Marks.ENDS.matcher(closedUp(typed)).replaceAll("");
  }

  /** As {@link #bare}, for the text that is to be searched. */
  static String pattern(String typed, Lines lines, long line) throws InputException {
    if (isLetters(typed)) {
      return typed;
    }
    String bare = bare(typed);
    if (Marks.REVERSED.matcher(bare).find()) {
      throw lines.fault(line, quote(typed) + " runs from 3' to 5'", "write it from 5' to 3'");
    }
    return bare;
  }

  /** The text for a message: in quotes, and shortened if it is long. */
  static String quote(String text) {
    return "'" + (text.length() > 40 ? text.substring(0, 37) + "..." : text) + "'";
  }

  private static String closedUp(String typed) {
    return Marks.DASH.matcher(Marks.BLANK.matcher(typed).replaceAll("")).replaceAll("-");
  }

  static boolean isLetters(String text) {
    for (int i = 0; i < text.length(); i++) {
      if ((char) ((text.charAt(i) | 0x20) - 'a') >= 26) {
        return false;
      }
    }
    return true;
  }
}
