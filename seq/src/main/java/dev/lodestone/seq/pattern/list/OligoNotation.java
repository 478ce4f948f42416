package dev.lodestone.seq.pattern.list;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Takes an oligo's modifications off: codes in slashes or brackets, labels and marks on bases. */
final class OligoNotation {
  /** With fewer letters, a lone mark is more likely a regular expression or part of a name. */
  private static final int OLIGO_LENGTH = 8;

  /** Cell Ranger numbers its barcodes, but GATA-1 is a gene. */
  private static final int BARCODE_LENGTH = 6;

  /** The characters of the pattern syntax, which pass through. */
  private static final String SYNTAX = "-[]{}(),<>^$0123456789";

  private final boolean nucleotides;

  /** Whether letters were dropped that a peptide would keep. */
  private boolean droppedLetters;

  private boolean modified;
  private @Nullable String unknownInner;
  private Reading.@Nullable Doubt doubt;

  private OligoNotation(boolean nucleotides) {
    this.nucleotides = nucleotides;
  }

  /**
   * Fills in the reading if the text is an oligo or a site with some notation.
   *
   * @param nucleotides whether the text is known not to be a peptide
   * @return whether it did
   */
  static boolean read(String text, boolean nucleotides, boolean cutMarks, Reading reading)
      throws NotationException {
    OligoNotation oligo = new OligoNotation(nucleotides);
    String bases = oligo.withoutLabels(oligo.withoutCodes(text)).replace(" ", "");
    bases = oligo.withoutBaseMarks(withoutBarcodeNumber(bases));
    bases = SiteNotation.site(bases, cutMarks);
    if (!oligo.isOligo(bases)) {
      return false;
    }
    if (oligo.unknownInner != null) {
      throw new NotationException(
          Reading.quote(text) + " has the unknown modification " + oligo.unknownInner,
          "write the base that it stands for, or remove it");
    }
    if (bases.equals(reading.text)) {
      return false;
    }
    reading.text = bases;
    reading.nucleotidesOnly = oligo.droppedLetters;
    reading.doubt = oligo.doubt;
    return true;
  }

  private boolean isOligo(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (!LetterCounts.isLetter(text.charAt(i)) && SYNTAX.indexOf(text.charAt(i)) < 0) {
        return false;
      }
    }
    LetterCounts counts = new LetterCounts(text);
    if (!droppedLetters || nucleotides) {
      return counts.couldBeNucleotides() || counts.isMostlyBases();
    }
    // P-G-A-T-G is a PROSITE motif, not a phosphate and four bases.
    return counts.isMostlyBases()
        && 2 * counts.nonLetters < counts.letters
        && counts.letters >= (counts.isBases() ? 4 : OLIGO_LENGTH);
  }

  /** Replaces {@code /5Phos/}, {@code [FAM]} and {@code (dT)} by their bases, if they have any. */
  private String withoutCodes(String text) {
    StringBuilder out = new StringBuilder();
    boolean afterBase = false;
    String unknown = null;
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      int kind = "/[(".indexOf(c);
      int close = kind < 0 ? -1 : text.indexOf("/])".charAt(kind), at + 1);
      String code = close < 0 ? "" : text.substring(at + 1, close);
      String base = code.isEmpty() ? null : c == '/' ? slashed(code) : bracketed(code);
      if (base == null && c == '/' && isSupplierCode(code)) {
        // At either end it is harmless, so it counts only if bases follow.
        unknown = afterBase && unknown == null ? "/" + code + "/" : unknown;
        base = "";
      }
      if (base == null) {
        out.append(c);
      } else {
        // In (dT)20 the brackets belong to the repeat.
        boolean repeated = c == '(' && LetterCounts.endOfDigits(text, close + 1) > close + 1;
        out.append(repeated && base.length() == 1 ? "(" + base + ")" : base);
        modified = true;
        at = close;
      }
      if (base == null ? LetterCounts.isLetter(c) : !base.isEmpty()) {
        afterBase = true;
        unknownInner = unknown;
      }
    }
    return out.toString();
  }

  /** Integrated DNA Technologies begins each code with its place: 5, 3 or i for internal. */
  private static boolean isSupplierCode(String code) {
    return code.length() > 1
        && "53i".indexOf(code.charAt(0)) >= 0
        && code.indexOf(')') < 0
        && !LetterCounts.isDigits(code);
  }

  private static @Nullable String slashed(String code) {
    String base = isSupplierCode(code) ? OligoLabels.baseOf(code.substring(1)) : null;
    return base == null && OligoLabels.isLabel(code) ? "" : base;
  }

  private @Nullable String bracketed(String code) {
    String letters = code.replace("/", "");
    if (code.length() > 1
        && code.length() == 2 * letters.length() - 1
        && new LetterCounts(letters).isBases()) {
      // (A/G) is either.
      return "[" + letters + "]";
    }
    if (code.length() < 3 && new LetterCounts(code).capitals == code.length()) {
      // [SP] is a class, although Sp is a spacer.
      return null;
    }
    String base = code.equals("TAM") ? "" : OligoLabels.baseOf(code);
    droppedLetters |= base != null;
    return base;
  }

  /** Drops the words of {@code 6-FAM-GATTAC-BHQ-1} that are labels, with their numbers. */
  private String withoutLabels(String text) {
    List<String> parts = parts(text);
    int from = 0;
    int to = parts.size();
    for (int i = 0; i < to - 1 && isLabelOrNumber(parts, i, "5'", text); i++) {
      from = LetterCounts.isDigits(parts.get(i)) ? from : i + 1;
    }
    for (int i = to - 1; i > from && isLabelOrNumber(parts, i, "3'", text); i--) {
      to = LetterCounts.isDigits(parts.get(i)) ? to : i;
    }
    StringBuilder out = new StringBuilder();
    int kept = 0;
    for (String part : parts.subList(from, to)) {
      if (!part.equals("ZEN") && !part.equals("TAO")) {
        out.append(part);
        kept++;
      }
    }
    droppedLetters |= kept < parts.size();
    modified |= kept < parts.size();
    return modified ? keepingMotif(out.toString(), kept, text) : text;
  }

  /** Single letters between dashes are a motif, in which nothing is a label. */
  private static String keepingMotif(String joined, int parts, String text) {
    return parts > 1 && joined.length() < 2 * parts && text.contains("-") ? text : joined;
  }

  private static boolean isLabelOrNumber(List<String> parts, int index, String end, String text) {
    String part = parts.get(index);
    return OligoLabels.isUnmistakable(part)
        || (OligoLabels.isLabel(part) && (text.contains(part + "-") || text.contains("-" + part)))
        || part.equals(end)
        || LetterCounts.isDigits(part);
  }

  /** The words between dashes and blanks. */
  static List<String> parts(String text) {
    List<String> parts = new ArrayList<>();
    int from = 0;
    for (int at = 0; at <= text.length(); at++) {
      if (at == text.length() || text.charAt(at) == '-' || text.charAt(at) == ' ') {
        // The minus of REBASE's (-5/-1) parts nothing.
        if (at > from && at < text.length() && "(/".indexOf(text.charAt(at - 1)) >= 0) {
          continue;
        }
        if (at > from) {
          parts.add(text.substring(from, at));
        }
        from = at + 1;
      }
    }
    return parts;
  }

  private static String withoutBarcodeNumber(String text) {
    int dash = text.indexOf('-');
    boolean numbered =
        dash >= BARCODE_LENGTH
            && LetterCounts.isDigits(text.substring(dash + 1))
            && new LetterCounts(text.substring(0, dash)).isBases();
    return numbered ? text.substring(0, dash) : text;
  }

  /** Drops the marks of sugars ({@code rA}, {@code mU}, {@code +A}) and bonds ({@code A*C}). */
  private String withoutBaseMarks(String text) {
    StringBuilder out = new StringBuilder();
    int signs = 0;
    int sugars = 0;
    boolean sure = modified;
    boolean beforeU = false;
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      char next = at + 1 < text.length() ? text.charAt(at + 1) : ' ';
      if ((c == '+' && "ACGTUacgtu".indexOf(next) >= 0)
          || (c == '*' && at > 0 && (LetterCounts.isLetter(next) || next == '+'))) {
        signs++;
      } else if ("rmdf".indexOf(c) >= 0 && "ACGTUNI".indexOf(next) >= 0) {
        sugars++;
        // As codes, r, m and d are seldom two in a row, and seldom stand beside U.
        beforeU |= next == 'U';
        sure |= c == 'f' || (at > 1 && "rmdf".indexOf(text.charAt(at - 2)) >= 0);
      } else {
        out.append(c);
      }
    }
    sure |= signs > 0 || (beforeU && sugars > 1);
    if (signs + sugars == 0
        || !(sure || beforeU || new LetterCounts(out).letters >= OLIGO_LENGTH)) {
      return text;
    }
    if (signs == 1 && sugars == 0 && !modified && out.length() < OLIGO_LENGTH) {
      return text;
    }
    if (sugars > 0 && hasSmallCodeOrClass(out)) {
      // The y of GTGyCAGCmGCC shows that its m is a code too.
      return text;
    }
    if (!sure) {
      doubt =
          new Reading.Doubt(
              "sugar",
              Reading.quote(text)
                  + " is searched as "
                  + Reading.quote(out.toString())
                  + ", with r, m or d taken for a sugar; if it is an IUPAC code, write a capital");
    }
    droppedLetters |= sugars > 0;
    return out.toString();
  }

  private static boolean hasSmallCodeOrClass(CharSequence text) {
    for (int i = 0; i < text.length(); i++) {
      if ("ryswkmbdhv[{".indexOf(text.charAt(i)) >= 0) {
        return true;
      }
    }
    return false;
  }
}
