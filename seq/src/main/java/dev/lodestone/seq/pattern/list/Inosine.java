package dev.lodestone.seq.pattern.list;

/** Inosine, written I, pairs with any base. In a peptide the same letter is isoleucine. */
public final class Inosine {
  private Inosine() {}

  /**
   * The text as it is searched among nucleotides: with N for I, if the other letters are nucleotide
   * codes and most of them bases. Any other text is returned as it is.
   */
  public static String asWildcard(String text) {
    if (text.indexOf('I') < 0 && text.indexOf('i') < 0) {
      return text;
    }
    int bases = 0;
    int codes = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = Character.toUpperCase(text.charAt(i));
      if ("ACGTU".indexOf(c) >= 0) {
        bases++;
      } else if ("RYSWKMBDHVN".indexOf(c) >= 0) {
        codes++;
      } else if (c != 'I' && Character.isLetter(c)) {
        return text;
      }
    }
    return bases > codes ? text.replace('I', 'N').replace('i', 'n') : text;
  }
}
