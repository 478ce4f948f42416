package dev.lodestone.seq.pattern;

/**
 * Reads a pattern element by element: a letter, {@code [ST]} or {@code {P}}, with an optional
 * repeat such as {@code (3)}. Dashes and spaces between elements, and PROSITE's closing full stop,
 * mean nothing. A reader {@link #forMotifs} also takes ranges such as {@code (2,4)} and anchors.
 */
public final class Elements {
  private static final String SYNTAX =
      "use letters, [AG] for either, {P} for any other, and (3) or (2,4) for a repeat";
  private static final String REGEX_OR_SYNTAX =
      "add -r/--use-regexp if it is a regular expression, or " + SYNTAX;

  private final boolean readsMotifs;
  private String text = "";
  private int at;

  /** The present element's letters, as typed. */
  public long members;

  public boolean negated;
  public boolean bracketed;

  /** The fewest and the most times that the element occurs. They differ only in a motif. */
  public int repeat;

  public int maxRepeat;

  /** Whether the pattern is tied to its record's start or end; known after the last element. */
  public boolean atStart;

  public boolean atEnd;

  /** Whether the record's end can stand in for the last element, as in {@code [G>]}. */
  public boolean orEnd;

  /** A reader of patterns of fixed length, which refuses ranges and anchors. */
  public Elements() {
    this(false);
  }

  private Elements(boolean readsMotifs) {
    this.readsMotifs = readsMotifs;
  }

  public static Elements forMotifs() {
    return new Elements(true);
  }

  /** Whether a pattern has a sign of a range or an anchor, and so needs {@link #forMotifs}. */
  public static boolean isMotif(String pattern) {
    for (int i = 0; i < pattern.length(); i++) {
      char c = pattern.charAt(i);
      if (c == ',' || c == '<' || c == '^' || c == '>' || c == '$') {
        return true;
      }
    }
    return false;
  }

  public void reset(String pattern) {
    text = pattern;
    at = 0;
    atStart = false;
    atEnd = false;
    orEnd = false;
  }

  /** Moves to the next element, if there is one. */
  public boolean next() throws PatternFault {
    // Long lists are nearly all plain letters, and are read before the JIT has compiled anything.
    if (at + 1 < text.length() && text.charAt(at + 1) != '(') {
      members = Letters.of(text.charAt(at));
      if (members != 0) {
        negated = bracketed = false;
        repeat = maxRepeat = 1;
        at++;
        return true;
      }
    }
    boolean first = at == 0;
    at = afterSeparators(at);
    if (first && (peek() == '<' || peek() == '^')) {
      requireMotif("an anchor");
      atStart = true;
      at = afterSeparators(at + 1);
    }
    if ((peek() == '>' || peek() == '$') && isLast(at)) {
      requireMotif("an anchor");
      atEnd = true;
      at = text.length();
    }
    if (at == text.length()) {
      return false;
    }
    int c = peek();
    members = Letters.of(c);
    negated = c == '{';
    bracketed = negated || c == '[';
    if (bracketed) {
      readClass(negated ? '}' : ']');
    } else if (members == 0) {
      throw unexpected();
    }
    at++;
    repeat = 1;
    maxRepeat = 1;
    if (peek() == '(') {
      readRepeat();
    }
    return true;
  }

  private int afterSeparators(int from) {
    int next = from;
    while (next < text.length() && (text.charAt(next) == '-' || text.charAt(next) == ' ')) {
      next++;
    }
    return next == text.length() - 1 && endsProsite() ? next + 1 : next;
  }

  private boolean isLast(int index) {
    return afterSeparators(index + 1) == text.length();
  }

  /** Elsewhere a full stop is more likely meant as a wildcard, and must not be dropped. */
  private boolean endsProsite() {
    return text.endsWith(".")
        && (text.indexOf('-') > 0
            || text.endsWith(").")
            || text.endsWith(">.")
            || text.endsWith(">]."));
  }

  private void readClass(char closer) throws PatternFault {
    for (at++; peek() != closer; at++) {
      if (at == text.length()) {
        throw new PatternFault("lacks a closing " + closer, "add it");
      }
      if (peek() == '>' && !negated && isLast(Math.max(at, text.indexOf(closer, at)))) {
        requireMotif("an anchor");
        orEnd = true;
      } else if (Letters.of(peek()) == 0) {
        throw unexpected();
      }
      members |= Letters.of(peek());
    }
    if (members == 0) {
      throw new PatternFault("has empty brackets", "put letters between them");
    }
  }

  private void readRepeat() throws PatternFault {
    repeat = readCount();
    maxRepeat = repeat;
    if (peek() == ',') {
      requireMotif("a range");
      maxRepeat = readCount();
    }
    if (peek() != ')' || repeat < 0 || maxRepeat < Math.max(repeat, 1)) {
      throw new PatternFault(
          "has a malformed repeat",
          "write a count from 1, as in N(3), or the fewest and the most, as in N(0,4)");
    }
    at++;
  }

  /** Reads the number after the present character; -1 if there is none. */
  private int readCount() {
    long count = -1;
    do {
      at++;
    } while (peek() == ' ');
    for (; peek() >= '0' && peek() <= '9'; at++) {
      count = Math.min(10 * Math.max(count, 0) + peek() - '0', Integer.MAX_VALUE);
    }
    return (int) count;
  }

  private void requireMotif(String feature) throws PatternFault {
    if (!readsMotifs) {
      throw new PatternFault(
          "has " + feature + ", which this kind of search cannot take",
          "give a pattern of fixed length without anchors");
    }
  }

  private PatternFault unexpected() {
    int c = text.codePointAt(at);
    String shown = c < ' ' ? "a control character" : "'" + Character.toString(c) + "'";
    String remedy =
        switch (c) {
          case '<', '^' -> "an anchor to the start comes first, and {P} is any letter but P";
          case '>', '$' -> "an anchor to the end comes last, as in KDEL> or KDE[L>]";
          case '.', '*', '+', '?', '|', '\\', '(' -> REGEX_OR_SYNTAX;
          case '0', '1', '2', '3', '4', '5', '6', '7', '8', '9' ->
              text.lastIndexOf('{', at) == at - 1 && at > 0
                  ? "write a repeat in round brackets, as in N(8) or N(15,19),"
                      + " or add -r/--use-regexp if it is a regular expression"
                  : SYNTAX;
          default -> SYNTAX;
        };
    return new PatternFault("has " + shown + " at position " + (at + 1), remedy);
  }

  private int peek() {
    return at < text.length() ? text.charAt(at) : -1;
  }
}
