package dev.lodestone.seq.pattern.list;

import java.util.List;
import java.util.Locale;

/** What a cell holds, judged by the cell alone. Nearly any word is also a valid peptide. */
enum CellKind {
  /** Nothing, or a word for nothing: {@code NA}, {@code n.d.}, {@code pending}. */
  MISSING,
  NUMBER,
  /** Not a pattern: {@code p1}, {@code second batch}. */
  TEXT,
  /** One word with a capital first: {@code Polymerase}. */
  NOUN,
  /** Letters that may be a name or a short pattern: {@code KRAS}, {@code EcoRI}, {@code NGG}. */
  WORD,
  /** Five or more amino acids: {@code SIINFEKL}, but also {@code kinase}. */
  PEPTIDE,
  /** Has classes or repeats: {@code N-{P}-[ST]}. */
  MOTIF,
  /** Four or more bases, or an oligo with codes, modifications or a slip of the pen. */
  NUCLEOTIDES;

  /** What R, pandas, spreadsheets and people write in an empty cell. Many are valid codes. */
  private static final String PLACEHOLDERS =
      " na n/a #n/a n.a. <na> nd n/d n.d. nan tbd tba none null nil unknown missing pending empty"
          + " blank same todo - -- . ? ";

  static final int LONGEST_PLACEHOLDER = 7;

  /** So many bases in a row are no accident, whatever surrounds them. */
  private static final int RUN_OF_BASES = 10;

  static CellKind of(String cell) {
    return of(cell, Notation.textOf(cell));
  }

  /** The kind of a cell, given the text that its notation stands for. */
  static CellKind of(String cell, String text) {
    if (cell.isEmpty() || isPlaceholder(cell)) {
      return MISSING;
    }
    LetterCounts counts = new LetterCounts(text);
    if (counts.letters == 0) {
      return isNumber(cell) ? NUMBER : TEXT;
    }
    if (isNucleotides(counts) || isDamagedOligo(text, counts)) {
      return NUCLEOTIDES;
    }
    if (counts.nonLetters > 0) {
      return ofSyntax(text, counts);
    }
    boolean capitals = counts.capitals == counts.letters;
    // Blanks that went with a modification, as in M(Oxidation (M)), part no words.
    boolean spaced = cell.indexOf(' ') > 0 && new LetterCounts(cell).letters == counts.letters;
    if (spaced && !counts.isBases() && !(capitals && isInBlocks(SpacedLine.words(cell)))) {
      return capitals ? WORD : TEXT;
    }
    if (counts.capitals == 1 && counts.letters > 1 && text.charAt(0) < 'a' && !counts.isBases()) {
      return NOUN;
    }
    // B, J, O, U and Z are common in words and rare in proteins.
    boolean aminoAcids = counts.letters >= (counts.hasAny("BJOUZ") ? 12 : 5);
    // Only a peptide has caps, however short it is: Ac-RGD-NH2.
    aminoAcids |= capitals && cell.indexOf('-') > 0;
    boolean evenCase = counts.capitals == 0 || 4 * counts.capitals >= 3 * counts.letters;
    return aminoAcids && evenCase ? PEPTIDE : WORD;
  }

  static boolean isPlaceholder(String cell) {
    return cell.length() <= LONGEST_PLACEHOLDER
        && cell.indexOf(' ') < 0
        && PLACEHOLDERS.contains(" " + cell.toLowerCase(Locale.ROOT) + " ");
  }

  /** Whether the cell is a pattern rather than a name, wherever it stands. */
  boolean isSure() {
    return this == NUCLEOTIDES || this == MOTIF;
  }

  boolean isSequence() {
    return isSure() || this == PEPTIDE;
  }

  /** Whether words are the equal blocks in which residues are typed, with a shorter one last. */
  static boolean isInBlocks(List<String> words) {
    int size = words.isEmpty() ? 0 : words.get(0).length();
    for (int i = 1; i < words.size(); i++) {
      int length = words.get(i).length();
      if (length > size || (length < size && i < words.size() - 1)) {
        return false;
      }
    }
    return words.size() > 2 || (words.size() == 2 && (size == 3 || size == 5 || size == 10));
  }

  private static boolean isNucleotides(LetterCounts counts) {
    if (counts.nonLetters > 0 || !counts.couldBeNucleotides()) {
      return false;
    }
    // YGGCCR and RGATCY are sites; KRAS and WASH are not.
    return counts.isBases()
        ? counts.letters >= 4
        : counts.letters >= (counts.isOneCase() ? 5 : 8) && 5 * counts.bases >= 2 * counts.letters;
  }

  /** A faulty oligo must stay in its column, so that the fault is reported. */
  private static boolean isDamagedOligo(String text, LetterCounts counts) {
    int foreign = counts.letters - counts.bases - counts.codes;
    // Guides are often named like KRAS_GATTACAGATTACA.
    if (2 * counts.bases <= counts.letters
        || (counts.nonLetters == 0 && foreign > 1)
        || text.indexOf('_') >= 0) {
      return false;
    }
    int run = 0;
    int longest = 0;
    for (int i = 0; i < text.length(); i++) {
      run = "ACGTUacgtu".indexOf(text.charAt(i)) >= 0 ? run + 1 : 0;
      longest = Math.max(longest, run);
    }
    return longest >= RUN_OF_BASES
        || text.contains("/i")
        || (text.length() >= 7 && longest >= 4 && counts.bases >= text.length() - 1);
  }

  /** The kind of a text that has more than letters. */
  private static CellKind ofSyntax(String text, LetterCounts counts) {
    boolean inRepeat = false;
    boolean bracketed = false;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      boolean valid =
          inRepeat
              ? LetterCounts.isDigit(c) || c == ',' || c == ')'
              : LetterCounts.isLetter(c)
                  || "-[]{}(>$".indexOf(c) >= 0
                  || (i == 0 && (c == '<' || c == '^'))
                  || (i == text.length() - 1 && c == '.');
      if (!valid) {
        return TEXT;
      }
      inRepeat = c == '(' || (inRepeat && c != ')');
      bracketed |= c == '[' || c == '{' || c == '(';
    }
    // GAT-TAC is an oligo, but ACTB-R is a name.
    if ((counts.bases == counts.letters && counts.letters >= 4)
        || (counts.isMostlyBases() && counts.letters >= 8)) {
      return NUCLEOTIDES;
    }
    if (!new LetterCounts(text.replace("x", "")).isOneCase()) {
      return TEXT;
    }
    // R-G-D is a motif, but HLA-A and ALB(1) are names.
    boolean dashed = text.length() > 4 && text.charAt(1) == '-' && text.charAt(3) == '-';
    boolean classes = text.contains("[") || text.contains("{") || text.contains("x(");
    boolean anchored =
        counts.capitals > 1
            && ("<^".indexOf(text.charAt(0)) >= 0
                || text.endsWith(">")
                || text.endsWith(">.")
                || text.endsWith("$"));
    return dashed || classes || anchored
        ? MOTIF
        : bracketed && counts.letters >= 5 ? PEPTIDE : WORD;
  }

  private static boolean isNumber(String cell) {
    boolean digit = false;
    for (int i = 0; i < cell.length(); i++) {
      if (Character.isLetter(cell.charAt(i))) {
        return false;
      }
      digit |= LetterCounts.isDigit(cell.charAt(i));
    }
    return digit;
  }
}
