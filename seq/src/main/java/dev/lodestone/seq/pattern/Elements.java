package dev.lodestone.seq.pattern;

/**
 * Reads a pattern element by element: a letter, {@code [ST]} or {@code {P}}, with an optional
 * repeat such as {@code (3)}. Dashes and spaces between elements, and PROSITE's closing full stop,
 * mean nothing.
 */
public final class Elements {
  private static final String SYNTAX =
      "use letters, [AG] for either, {P} for any other and (3) for a repeat";

  private String text = "";
  private int at;

  /** The present element's letters, as typed. */
  public long members;

  public boolean negated;
  public boolean bracketed;
  public int repeat;

  public void reset(String pattern) {
    text = pattern;
    at = 0;
  }

  /** Moves to the next element, if there is one. */
  public boolean next() throws PatternFault {
    while (peek() == '-' || peek() == ' ' || (peek() == '.' && endsProsite())) {
      at++;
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
    repeat = peek() == '(' ? readRepeat() : 1;
    return true;
  }

  /** Elsewhere a full stop is more likely meant as a wildcard, and must not be dropped. */
  private boolean endsProsite() {
    return at == text.length() - 1 && (text.indexOf('-') > 0 || text.endsWith(")."));
  }

  private void readClass(char closer) throws PatternFault {
    for (at++; peek() != closer; at++) {
      if (at == text.length()) {
        throw new PatternFault("lacks a closing " + closer, "add it");
      }
      if (Letters.of(peek()) == 0) {
        throw unexpected();
      }
      members |= Letters.of(peek());
    }
    if (members == 0) {
      throw new PatternFault("has empty brackets", "put letters between them");
    }
  }

  private int readRepeat() throws PatternFault {
    long count = 0;
    for (at++; peek() >= '0' && peek() <= '9'; at++) {
      count = Math.min(10 * count + peek() - '0', Integer.MAX_VALUE);
    }
    if (peek() == ',') {
      throw new PatternFault(
          "has a variable repeat, and only fixed lengths can be searched",
          "give one pattern for each length, as x(2), x(3) and x(4) for x(2,4)");
    }
    if (peek() != ')' || count == 0) {
      throw new PatternFault(
          "has a malformed repeat", "write a count from 1 in brackets, as in N(3)");
    }
    at++;
    return (int) count;
  }

  private PatternFault unexpected() {
    int c = text.codePointAt(at);
    String shown = c < ' ' ? "a control character" : "'" + Character.toString(c) + "'";
    String remedy =
        switch (c) {
          case '<', '>', '^', '$' -> "anchors are not supported: " + SYNTAX;
          case '.', '*', '+', '?', '|', '\\' -> "it is not a regular expression: " + SYNTAX;
          default -> SYNTAX;
        };
    return new PatternFault("has " + shown + " at position " + (at + 1), remedy);
  }

  private int peek() {
    return at < text.length() ? text.charAt(at) : -1;
  }
}
