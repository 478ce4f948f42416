package dev.lodestone.seq.find.regex;

import dev.lodestone.seq.pattern.PatternFault;

/**
 * Readies an expression for RE2/J, which judges its syntax. This pass makes two letters equal, as U
 * and T, and refuses what would take RE2/J's compiler without limit: it writes repeats out in full,
 * and recurses into groups.
 */
final class Expression {
  /** The most positions when all repeats are written out. */
  private static final int MAX_SIZE = 20_000;

  private static final int MAX_DEPTH = 100;

  /** An escape that stands for no single character, such as {@code \w}. */
  private static final int NO_CHARACTER = -1;

  private final String text;
  private final String equalLetters;
  private final StringBuilder out = new StringBuilder();
  private int at;

  /**
   * Reads an expression.
   *
   * @param equalLetters two capitals that are to match each other, or none
   */
  Expression(String text, String equalLetters) throws PatternFault {
    this.text = text;
    this.equalLetters = equalLetters;
    if (text.isEmpty()) {
      throw new PatternFault("is empty", "give it letters, or remove it");
    }
    for (int i = 0; i < text.length(); i++) {
      requireAscii(text.charAt(i));
    }
    sequence(0);
  }

  String forCompiler() {
    return out.toString();
  }

  /** Copies up to the end of the present group, and returns the size of what it copied. */
  private long sequence(int depth) throws PatternFault {
    long size = 0;
    long lastSize = 0;
    while (at < text.length() && (depth == 0 || text.charAt(at) != ')')) {
      int times = repeatCount();
      if (times >= 0) {
        size += lastSize * Math.max(times - 1, 0);
        lastSize *= Math.max(times, 1);
      } else if ("*+?".indexOf(text.charAt(at)) >= 0) {
        copyTo(at + 1);
      } else {
        long itemSize = item(depth);
        size += itemSize;
        // A repeat after flags, or after an empty quotation, applies to what came before them.
        lastSize = itemSize == 0 ? lastSize : itemSize;
      }
      if (size > MAX_SIZE) {
        throw tooLarge("has over 20,000 positions when its repeats are written out");
      }
    }
    return size;
  }

  private long item(int depth) throws PatternFault {
    if (text.charAt(at) == '(') {
      return group(depth + 1);
    }
    if (text.startsWith("\\Q", at)) {
      return quotation();
    }
    if (text.charAt(at) == '[') {
      characterClass();
    } else {
      int from = at;
      literal(character(), text.substring(from, at));
    }
    return 1;
  }

  private long group(int depth) throws PatternFault {
    if (depth > MAX_DEPTH) {
      throw tooLarge("has groups nested over 100 deep");
    }
    for (String opening : new String[] {"(?=", "(?!", "(?<=", "(?<!"}) {
      if (text.startsWith(opening, at)) {
        throw new PatternFault(
            "has the look-around " + opening + ", which RE2 syntax lacks",
            "match those residues too; overlapping matches are found without it");
      }
    }
    int body = at + 1;
    if (text.startsWith("(?", at)) {
      // Flags and names are no residues.
      while (body < text.length() && ":>)".indexOf(text.charAt(body)) < 0) {
        body++;
      }
      if (text.startsWith(")", body++)) {
        copyTo(body);
        return 0;
      }
    }
    copyTo(body);
    long size = sequence(depth);
    copyTo(at + 1);
    return Math.max(size, 1);
  }

  private long quotation() {
    int end = text.indexOf("\\E", at + 2);
    String quoted = text.substring(at + 2, end < 0 ? text.length() : end);
    at = end < 0 ? text.length() : end + 2;
    for (int i = 0; i < quoted.length(); i++) {
      literal(quoted.charAt(i), "\\x{" + Integer.toHexString(quoted.charAt(i)) + "}");
    }
    return quoted.length();
  }

  private void literal(int c, String typed) {
    String equals = equalsOf(c, c);
    out.append(equals.isEmpty() ? typed : "[" + equals + "]");
  }

  private void characterClass() throws PatternFault {
    copyTo(at + (text.startsWith("[^", at) ? 2 : 1));
    for (int first = at; at < text.length() && (at == first || text.charAt(at) != ']'); ) {
      int from = at;
      if (text.startsWith("[:", at) && text.indexOf(":]", at) > 0) {
        copyTo(text.indexOf(":]", at) + 2);
        continue;
      }
      int low = character();
      int high = low;
      if (low != NO_CHARACTER
          && text.startsWith("-", at)
          && at + 1 < text.length()
          && text.charAt(at + 1) != ']') {
        at++;
        high = character();
      }
      out.append(text, from, at).append(equalsOf(low, high));
    }
    copyTo(at + 1);
  }

  /** Both equal letters if a range has either; as ranges, so that no dash can join them up. */
  private String equalsOf(int low, int high) {
    StringBuilder equals = new StringBuilder();
    for (int small = 0; small <= 0x20 && !equalLetters.isEmpty(); small += 0x20) {
      char one = (char) (equalLetters.charAt(0) | small);
      char other = (char) (equalLetters.charAt(1) | small);
      if ((low <= one && one <= high) || (low <= other && other <= high)) {
        equals.append(one).append('-').append(one).append(other).append('-').append(other);
      }
    }
    return equals.toString();
  }

  /** Moves past one character or escape, and returns what it stands for. */
  private int character() throws PatternFault {
    char c = text.charAt(at++);
    if (c != '\\' || at == text.length()) {
      return c;
    }
    char kind = text.charAt(at++);
    boolean octal = kind == '0' || (isOctal(at - 1) && isOctal(at));
    if (kind == 'k' || (Character.isDigit(kind) && !octal)) {
      throw new PatternFault(
          "has the back-reference \\" + kind + ", which RE2 syntax lacks",
          "write out the alternatives, as (AC){2}|(GT){2} for (AC|GT)\\1");
    }
    if (octal) {
      int from = at - 1;
      while (at < from + 3 && isOctal(at)) {
        at++;
      }
      return requireAscii(Integer.parseInt(text.substring(from, at), 8));
    }
    if (kind == 'x') {
      String digits = argument(2);
      return digits.matches("\\p{XDigit}+")
          ? requireAscii(digits.length() > 7 ? 0x80 : Integer.parseInt(digits, 16))
          : NO_CHARACTER;
    }
    if (kind == 'p' || kind == 'P') {
      argument(1);
    }
    return Character.isLetter(kind) ? NO_CHARACTER : kind;
  }

  /** Moves past what an escape has in braces, or else past so many characters. */
  private String argument(int length) {
    int from = at;
    int close = text.startsWith("{", at) ? text.indexOf('}', at) : -1;
    at = close < 0 ? Math.min(at + length, text.length()) : close + 1;
    return close < 0 ? text.substring(from, at) : text.substring(from + 1, close);
  }

  private boolean isOctal(int index) {
    return index < text.length() && text.charAt(index) >= '0' && text.charAt(index) <= '7';
  }

  /** Copies a repeat such as {@code {2,5}} and returns its greater number; -1 if none is here. */
  private int repeatCount() throws PatternFault {
    if (text.charAt(at) != '{') {
      return -1;
    }
    int most = 0;
    int count = 0;
    int end = at + 1;
    for (; end < text.length() && "0123456789,".indexOf(text.charAt(end)) >= 0; end++) {
      count = text.charAt(end) == ',' ? 0 : Math.min(10 * count + text.charAt(end) - '0', MAX_SIZE);
      most = Math.max(most, count);
    }
    if (!text.startsWith("}", end) || !Character.isDigit(text.charAt(at + 1))) {
      // RE2 would look for the brace itself, which no record has.
      throw new PatternFault(
          "has a { that begins no repeat",
          "write {0,3} for up to three, and [^P] for any letter but P");
    }
    copyTo(end + 1);
    return most;
  }

  private void copyTo(int end) {
    int stop = Math.min(end, text.length());
    out.append(text, at, stop);
    at = stop;
  }

  private static int requireAscii(int c) throws PatternFault {
    if (c > 0x7F) {
      throw new PatternFault("has a character beyond ASCII, which no sequence has", "remove it");
    }
    return c;
  }

  static PatternFault tooLarge(String reason) {
    return new PatternFault(
        "is too large to compile: it " + reason, "use + or * for a long repeat, or split it");
  }
}
