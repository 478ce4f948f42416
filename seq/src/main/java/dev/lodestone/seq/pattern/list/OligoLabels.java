package dev.lodestone.seq.pattern.list;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The names that suppliers and papers give to an oligo's modifications. */
final class OligoLabels {
  /** Dyes, quenchers and linkers, none of which is a base. Without their numbers: BHQ for BHQ1. */
  private static final String LABELS =
      " fam hex vic joe tet ned rox aby jun pet tamra fitc fluorescein texasred txred texred yy"
          + " yakimayellow atto alexa alexafluor quasar irdye cyanine mgb nfq mgbnfq mgbeq bhq bbq"
          + " qsy zen tao ibfq ibrq iabkfq iabrq iabrqsp iowablack iowablackfq dabcyl eclipse"
          + " biotin bio biosg btn teg dig phos pho phosphate po nh amino amine ammc thiol spc sp"
          + " sppc spacer chol cholesterol invdt invddt ";

  /** These are also residues or names, so they count only with their number, or in brackets. */
  private static final String SHORT_LABELS = " cy3 cy5 cy5.5 cy7 cy3.5 c3 c6 c7 c12 p oh ";

  /** Modified bases whose names do not end in dT, rA or the like, each with its base. */
  private static final String MODIFIED_BASES =
      " deoxyi=N inosine=N di=N deoxyu=U fluort=T ammc6t=T 2fa=A 2fc=C 2fg=G 2fu=U 2ampr=A 6dipr=A"
          + " 5nitind=N dsp=N dspacer=N thf=N 5mc=C ";

  private OligoLabels() {}

  /** Whether the word names a modification that adds no base. */
  static boolean isLabel(String word) {
    String name = word.toLowerCase(Locale.ROOT).replace("-", "").replace(" ", "");
    int from = LetterCounts.endOfDigits(name, 0);
    int to = from;
    while (to < name.length() && LetterCounts.isLetter(name.charAt(to))) {
      to++;
    }
    // ATTO647N has a letter after its number.
    String rest = name.substring(LetterCounts.endOfDigits(name, to));
    return SHORT_LABELS.contains(" " + name + " ")
        || (LABELS.contains(" " + name.substring(from, to) + " ")
            && (rest.isEmpty() || rest.equals("n")));
  }

  /** Whether the word is a label even when only a blank parts it from the bases. */
  static boolean isUnmistakable(String word) {
    return isLabel(word) && word.length() > 2;
  }

  /**
   * The base that a modification stands for: empty if it adds none, and null if it is unknown.
   *
   * @param code its name, without the 5, 3 or i that gives its place
   */
  static @Nullable String baseOf(String code) {
    if (isLabel(code)) {
      return "";
    }
    String key = " " + code.toLowerCase(Locale.ROOT) + "=";
    int at = MODIFIED_BASES.indexOf(key);
    if (at >= 0) {
      return MODIFIED_BASES.substring(at + key.length(), at + key.length() + 1);
    }
    int last = code.length() - 1;
    boolean namesBase =
        last > 0
            && "ACGTU".indexOf(code.charAt(last)) >= 0
            && (last == 1 ? "drmf+" : "dr").indexOf(code.charAt(last - 1)) >= 0;
    return namesBase ? code.substring(last) : null;
  }
}
