package dev.lodestone.seq.pattern.list;

/**
 * The marks of a strand's ends, as in {@code 5'-GATTAC-3'}.
 *
 * @param between the text without them
 * @param marked whether there are any
 * @param backwards whether they put the 3' end first
 */
record StrandEnds(String between, boolean marked, boolean backwards) {
  static StrandEnds of(String text) {
    int first = startLength(text, '3');
    int last = endLength(text, '5');
    // Without a prime, one number alone says nothing: GATTAC-5 is a cell barcode.
    boolean backwards =
        (first > 0 && last > 0)
            || text.substring(0, first).contains("'")
            || text.substring(text.length() - last).contains("'");
    if (!backwards) {
      first = startLength(text, '5');
      last = endLength(text, '3');
    }
    String between = text.substring(first, Math.max(first, text.length() - last));
    return new StrandEnds(between.strip(), first + last > 0, backwards);
  }

  /** The length of {@code 5'-}, {@code 5'} or {@code 5-} at the start, blanks included; or 0. */
  private static int startLength(String text, char digit) {
    if (text.isEmpty() || text.charAt(0) != digit) {
      return 0;
    }
    int at = 1;
    while (at < text.length() && " '-".indexOf(text.charAt(at)) >= 0) {
      at++;
    }
    return text.substring(1, at).isBlank() ? 0 : at;
  }

  /** The length of {@code -3'}, {@code 3'} or {@code -3} at the end, blanks included; or 0. */
  private static int endLength(String text, char digit) {
    boolean prime = text.endsWith("'");
    int at = (prime ? text.substring(0, text.length() - 1).stripTrailing() : text).length() - 1;
    if (at < 0 || text.charAt(at) != digit) {
      return 0;
    }
    while (at > 0 && " -".indexOf(text.charAt(at - 1)) >= 0) {
      at--;
    }
    return prime || text.indexOf('-', at) >= 0 ? text.length() - at : 0;
  }
}
