package dev.lodestone.engine;

/**
 * How a group of needles is sampled. Each core is cut into {@code pieces}, so that a match has at
 * most {@code errors} substitutions in one of them; the last piece may allow fewer. The text is
 * read one {@code word} every {@code stride} bytes, so that exactly one word falls at the first
 * {@code stride} offsets of that piece.
 *
 * @param entries about how many words the table will hold
 * @param passing about what share of the text's words will pass the filter
 * @param cost the estimated cycles per byte of text
 */
record SampleShape(
    int pieces, int errors, int word, int stride, double entries, double passing, double cost) {
  /** Two longs. */
  static final int MAX_WORD = 16;

  /** Returns the least number of bits that can count past this many entries. */
  static int bits(double entries) {
    return 64 - Long.numberOfLeadingZeros((long) entries);
  }

  /** Returns the length of a piece. */
  int span() {
    return word + stride - 1;
  }

  @Override
  public String toString() {
    return "sampling "
        + word
        + (word == 1 ? " byte in " : " bytes in ")
        + "steps of "
        + stride
        + (pieces > 1 ? ", " + pieces + " seeds" : "")
        + (errors > 0 ? ", substitutions per seed: " + errors : "");
  }
}
