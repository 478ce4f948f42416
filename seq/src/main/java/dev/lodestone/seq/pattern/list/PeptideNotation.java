package dev.lodestone.seq.pattern.list;

import java.util.List;
import java.util.Locale;

/** Peptides as search engines and suppliers write them: with modifications, flanks and caps. */
final class PeptideNotation {
  /** No class of residues is spelled like one of these. */
  private static final String MODIFICATIONS =
      " ox oxidation phospho acetyl carbamidomethyl deamidated deamidation methyl dimethyl ";

  /** In square brackets these are also classes of residues. */
  private static final String ABBREVIATIONS = " ac cam ph gg tmt ";

  private static final String N_CAPS = " Ac Acetyl H H2N NH2 Ahx Myr ";
  private static final String C_CAPS = " NH2 OH COOH CONH2 amide AMC pNA ";

  private static final String THREE_LETTERS =
      "Ala Cys Asp Glu Phe Gly His Ile Lys Leu Met Asn Pro Gln Arg Ser Thr Val Trp Tyr Sec Xaa ";
  private static final String ONE_LETTER = "ACDEFGHIKLMNPQRSTVWYUX";

  /** Methylation, the lightest common modification, adds 14 Da. */
  private static final int LEAST_MASS = 14;

  private final Reading reading;
  private final String typed;

  /** Whether the letters could as well be an oligo, where an unknown bracket may be a base. */
  private boolean mayBeOligo;

  private PeptideNotation(String typed, Reading reading) {
    this.typed = typed;
    this.reading = reading;
  }

  /**
   * Fills in the reading if the text is a peptide with some notation.
   *
   * @param protein whether the text is known to be a peptide
   */
  static void read(String text, boolean protein, Reading reading) {
    LetterCounts residues = new LetterCounts(outsideBrackets(text));
    if (!protein && residues.bases == residues.letters) {
      return;
    }
    PeptideNotation peptide = new PeptideNotation(text, reading);
    peptide.mayBeOligo = !protein && residues.isMostlyBases();
    String unflanked = withoutFlanks(text);
    String bare = peptide.withoutModifications(unflanked, !unflanked.equals(text));
    reading.text = inOneLetterCode(withoutCaps(bare)).replace(" ", "");
    peptide.checkPhosphate();
  }

  private static String outsideBrackets(String text) {
    StringBuilder outside = new StringBuilder();
    for (int at = 0; at < text.length(); at++) {
      int close = closing(text, at);
      if (close < 0) {
        outside.append(text.charAt(at));
      } else {
        at = close;
      }
    }
    return outside.toString();
  }

  /** Where the bracket that opens here closes, or -1. Names nest: {@code (Oxidation (M))}. */
  private static int closing(String text, int open) {
    int kind = "[(".indexOf(text.charAt(open));
    int depth = 0;
    // The limit keeps a long run of open brackets from taking quadratic time.
    for (int at = open; kind >= 0 && at < Math.min(text.length(), open + 200); at++) {
      depth += text.charAt(at) == text.charAt(open) ? 1 : 0;
      depth -= text.charAt(at) == "])".charAt(kind) ? 1 : 0;
      if (depth == 0) {
        return at;
      }
    }
    return -1;
  }

  /** The peptide in {@code _PEPTIDE_}, {@code K.PEPTIDE.R} or {@code [K].PEPTIDE.[R]}. */
  private static String withoutFlanks(String text) {
    int last = text.length() - 1;
    if (last > 1 && text.charAt(0) == '_' && text.charAt(last) == '_') {
      return text.substring(1, last);
    }
    int from = text.indexOf('.') + 1;
    int to = text.lastIndexOf('.');
    // C.PC.C is more likely a regular expression than a peptide of two residues.
    boolean flanked =
        to - from > 3 && isFlank(text.substring(0, from - 1)) && isFlank(text.substring(to + 1));
    return flanked ? text.substring(from, to) : text;
  }

  private static boolean isFlank(String text) {
    return text.length() == 1
        ? LetterCounts.isLetter(text.charAt(0)) || "-_*".contains(text)
        : text.startsWith("[") && text.indexOf(']') == text.length() - 1;
  }

  /** Between flanks, SEQUEST's signs are modifications; elsewhere they may be anything. */
  private String withoutModifications(String text, boolean flanked) {
    StringBuilder out = new StringBuilder();
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      char before = at == 0 ? ' ' : text.charAt(at - 1);
      int close = closing(text, at);
      int massEnd = c == '+' || c == '-' ? endOfMass(text, at) : at;
      if (close > 0 && isModification(text.substring(at + 1, close), c == '(', before)) {
        boolean terminus =
            (before == 'n' && at == 1) || (before == 'c' && close + 1 == text.length());
        // The n of n[43]PEPTIDE and the dashes of [Acetyl]-PEPTIDE-[Amidated] go with it.
        if ((terminus && new LetterCounts(outsideBrackets(text)).capitals > 0) || before == '-') {
          out.setLength(Math.max(0, out.length() - 1));
        }
        at = out.length() == 0 && text.startsWith("-", close + 1) ? close + 1 : close;
      } else if (close > 0) {
        out.append(text, at, close + 1);
        at = close;
      } else if (text.substring(at, massEnd).contains(".")) {
        at = massEnd - 1;
      } else if (!flanked || "*#@".indexOf(c) < 0) {
        out.append(c);
      }
    }
    return out.toString();
  }

  /** The end of a number such as {@code +15.995} or {@code 147}; {@code from} if there is none. */
  private static int endOfMass(String text, int from) {
    int digits = text.startsWith("+", from) || text.startsWith("-", from) ? from + 1 : from;
    int end = LetterCounts.endOfDigits(text, digits);
    if (text.startsWith(".", end) && LetterCounts.endOfDigits(text, end + 1) > end + 1) {
      end = LetterCounts.endOfDigits(text, end + 1);
    }
    return end == digits ? from : end;
  }

  private boolean isModification(String content, boolean round, char before) {
    boolean afterResidue = LetterCounts.isLetter(before) && (before | 0x20) != 'x';
    if (LetterCounts.isDigits(content)) {
      boolean mass =
          afterResidue && content.length() < 5 && Integer.parseInt(content) >= LEAST_MASS;
      // N(20) and T(30) are at home in oligos.
      if (mass && round && !(mayBeOligo && "ACGTUN".indexOf(before) >= 0)) {
        doubt(before + "(" + content + ")", "a repeat", "write " + before + "[+" + content + "]");
      }
      return mass && !round && !(mayBeOligo && before == 'N');
    }
    String word = " " + content.toLowerCase(Locale.ROOT) + " ";
    if ((!content.isEmpty() && endOfMass(content, 0) == content.length())
        || MODIFICATIONS.contains(word)
        || word.startsWith(" unimod:")
        || MODIFICATIONS.contains(word.substring(0, word.indexOf(' ', 1) + 1))) {
      return true;
    }
    if (ABBREVIATIONS.contains(word) && (round || !new LetterCounts(content).isOneCase())) {
      return !mayBeOligo || round;
    }
    if (ABBREVIATIONS.contains(word) && !mayBeOligo && afterResidue && !content.equals("AC")) {
      doubt("[" + content + "]", "a class of residues", "write (" + content + ")");
    }
    return !mayBeOligo && isName(content, round);
  }

  /** Whether the text reads as a name, and not as residues or a regular expression. */
  private static boolean isName(String content, boolean round) {
    LetterCounts counts = new LetterCounts(content);
    if (content.length() < 2 || !LetterCounts.isLetter(content.charAt(0))) {
      return false;
    }
    char first = content.charAt(0);
    char second = content.charAt(1);
    if (!LetterCounts.isLetter(second) || content.contains("|")) {
      return second == ':';
    }
    if (counts.capitals == counts.letters) {
      return content.contains(":");
    }
    // [st] and [Ss] are classes.
    return round || counts.nonLetters > 0 || (first < 'a' && second >= 'a' && first + 32 != second);
  }

  /** The peptide in {@code Ac-PEPTIDE-NH2}, {@code H-PEPTIDE-OH} or {@code FITC-Ahx-PEPTIDE}. */
  private static String withoutCaps(String text) {
    if (text.indexOf('-') < 0 || text.indexOf(' ') >= 0) {
      return text;
    }
    List<String> parts = OligoNotation.parts(text);
    int to = parts.size();
    if (to > 1 && C_CAPS.contains(" " + parts.get(to - 1) + " ")) {
      to--;
    }
    int from = 0;
    while (from < to - 1 && isFirstCap(parts.get(from), to < parts.size())) {
      from++;
    }
    String peptide = String.join("-", parts.subList(from, to));
    // Where dashes part the residues too, H may be one of them.
    boolean whole = to - from == 1 || !inOneLetterCode(peptide).equals(peptide);
    return whole && to - from < parts.size() ? peptide : text;
  }

  private static boolean isFirstCap(String part, boolean otherEndCapped) {
    return part.equals("H")
        ? otherEndCapped
        : N_CAPS.contains(" " + part + " ")
            || List.of("FAM", "FITC", "TAMRA", "Biotin", "biotin", "Cy3", "Cy5").contains(part);
  }

  /** {@code RGD} for {@code Arg-Gly-Asp}. */
  private static String inOneLetterCode(String text) {
    StringBuilder peptide = new StringBuilder();
    for (String part : OligoNotation.parts(text)) {
      int at = part.length() == 3 ? THREE_LETTERS.indexOf(part + " ") : -1;
      if (at < 0) {
        return text;
      }
      peptide.append(ONE_LETTER.charAt(at / 4));
    }
    return peptide.length() > 1 ? peptide.toString() : text;
  }

  private void checkPhosphate() {
    String text = reading.text;
    int at = text.indexOf('p');
    if (at >= 0
        && at + 1 < text.length()
        && "STY".indexOf(text.charAt(at + 1)) >= 0
        && 2 * new LetterCounts(text).capitals > text.length()) {
      char residue = text.charAt(at + 1);
      doubt("p" + residue, "proline and " + residue, "write " + residue + "(ph)");
    }
  }

  private void doubt(String part, String readAs, String remedy) {
    reading.doubt =
        new Reading.Doubt(
            readAs,
            part
                + " in "
                + Reading.quote(typed)
                + " is read as "
                + readAs
                + "; if it is a modification, "
                + remedy);
  }
}
