package dev.lodestone.seq.pattern.list;

import java.util.Locale;

/**
 * How much a cell looks like a pattern, least first. Nearly any word is a valid peptide, so this
 * weighs evidence and does not check syntax.
 */
enum Look {
  /** Empty, a number, a phrase, a label such as {@code p1}. */
  UNLIKE,
  /** Letters, but few or in mixed case: {@code KRAS}, {@code EcoRI}. */
  POSSIBLE,
  /** {@code SIINFEKL}, {@code NGG}; also {@code kinase}. */
  LIKELY,
  /** Bases, or a motif with classes: {@code GAATTC}, {@code N-{P}-[ST]}. */
  CERTAIN;

  private static final String BASES = "ACGTUNacgtun";
  private static final String CODES = BASES + "RYSWKMBDHVryswkmbdhv";

  static Look of(String cell) {
    String text = Oligo.bare(cell);
    int length = text.length();
    if (length == 0) {
      return UNLIKE;
    }
    int bases = count(text, BASES);
    // Long enough, a typo or a label such as /5Phos/ does not hide what it is.
    if ((length >= 4 && bases == length) || (length >= 7 && hasRunOfBases(text, bases))) {
      return CERTAIN;
    }
    boolean oneCase = isOneCase(text.replace("x", ""));
    if (!Oligo.isLetters(text)) {
      return ofMotif(text, oneCase);
    }
    if (oneCase && length >= 5 && count(text, CODES) == length && bases * 5 >= length * 2) {
      return CERTAIN;
    }
    if (bases < length && isPhrase(cell.strip())) {
      return isUpperCase(text) ? POSSIBLE : UNLIKE;
    }
    return oneCase && (length >= 5 || (length >= 2 && bases == length)) ? LIKELY : POSSIBLE;
  }

  private static boolean hasRunOfBases(String text, int bases) {
    int run = 0;
    int longest = 0;
    for (int i = 0; i < text.length(); i++) {
      run = "ACGTUacgtu".indexOf(text.charAt(i)) >= 0 ? run + 1 : 0;
      longest = Math.max(longest, run);
    }
    return (longest >= 10 && bases * 2 > text.length())
        || (longest >= 4 && bases >= text.length() - 1);
  }

  private static Look ofMotif(String text, boolean oneCase) {
    String letters = text.replaceAll("\\(\\d+(,\\d+)?\\)|[-\\[\\]{}]|^<|>?\\.?$", "");
    if (letters.isEmpty() || !Oligo.isLetters(letters) || !oneCase) {
      return UNLIKE;
    }
    if (text.indexOf('[') >= 0 || text.indexOf('{') >= 0 || text.contains("x(")) {
      return CERTAIN;
    }
    // GAT-TAC and R-G-D, but not HLA-A.
    if (isBases(letters)) {
      return of(letters);
    }
    return text.matches(".-.-.*") ? LIKELY : POSSIBLE;
  }

  /** Whether the blanks part words, rather than the equal blocks in which residues are typed. */
  private static boolean isPhrase(String text) {
    String[] words = text.split(" +", -1);
    for (int i = 1; i < words.length; i++) {
      int excess = words[i].length() - words[0].length();
      if (excess > 0 || (excess < 0 && i < words.length - 1)) {
        return true;
      }
    }
    return words.length > 1 && !isUpperCase(text);
  }

  /** Whether the first or last word could as well be a name, as in {@code ACTB GATTACA}. */
  static boolean mayIncludeName(String cell) {
    if (cell.indexOf(' ') < 0 || !Oligo.isLetters(cell.replace(" ", ""))) {
      return false;
    }
    String[] words = cell.split(" +", -1);
    String first = words[0];
    String last = words[words.length - 1];
    // Residues are typed in threes, fives and tens, with a shorter block at the end.
    boolean usualBlock = first.length() == 3 || first.length() % 5 == 0 || words.length > 2;
    boolean inBlocks = usualBlock && !isPhrase(cell.toUpperCase(Locale.ROOT));
    return !inBlocks && (mayBeName(first) || mayBeName(last));
  }

  private static boolean mayBeName(String word) {
    return !isBases(word) && of(word) != CERTAIN;
  }

  static boolean isBases(String text) {
    return count(text, BASES) == text.length();
  }

  /** Whether the text could be DNA, codes included. */
  static boolean isNucleotides(String text) {
    return !text.isEmpty() && isOneCase(text) && count(text, CODES) == text.length();
  }

  static boolean isUpperCase(String text) {
    return text.equals(text.toUpperCase(Locale.ROOT));
  }

  private static boolean isOneCase(String text) {
    return isUpperCase(text) || text.equals(text.toLowerCase(Locale.ROOT));
  }

  private static int count(String text, String members) {
    int count = 0;
    for (int i = 0; i < text.length(); i++) {
      count += members.indexOf(text.charAt(i)) >= 0 ? 1 : 0;
    }
    return count;
  }
}
