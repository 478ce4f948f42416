package dev.lodestone.seq.find.edit;

import dev.lodestone.engine.edit.ApproximateSearcher;
import dev.lodestone.engine.edit.ExactParts;
import dev.lodestone.engine.edit.MatchRules;
import dev.lodestone.seq.find.Finder;
import dev.lodestone.seq.find.FinderFactory;
import dev.lodestone.seq.find.fixed.FixedPatterns;
import dev.lodestone.seq.find.fixed.StrandNeedles;
import dev.lodestone.seq.io.InputException;
import dev.lodestone.seq.io.Warnings;
import dev.lodestone.seq.pattern.SearchSettings;
import dev.lodestone.seq.pattern.SettingsException;
import java.util.List;

/** Patterns of fixed length that may have edits, or that have parts which take no error. */
public final class EditPatterns implements FinderFactory {
  /** The usual length of a guide, and that of a long one for Cas12a or of one with Cas9's PAM. */
  private static final int GUIDE = 20;

  private static final int LONG_GUIDE = 23;

  /** Tracing an alignment takes four bytes times the square of its edits, on each thread. */
  private static final int MAX_ALIGNED_EDITS = 2000;

  private final FixedPatterns fixed;
  private final SearchSettings settings;
  private final Pam after;
  private final Pam before;

  /** Checks the PAMs. */
  public EditPatterns(FixedPatterns fixed) {
    this.fixed = fixed;
    this.settings = fixed.settings;
    after = new Pam(settings.pam(), "--pam");
    before = new Pam(settings.pam5(), "--pam-5");
    if (settings.cigar() && settings.maxEdits() > MAX_ALIGNED_EDITS) {
      throw new SettingsException(
          "an alignment can have at most 2,000 edits; lower -k/--max-edits, or leave out --cigar");
    }
  }

  /** Whether the settings ask for more than {@link FixedPatterns} alone can find. */
  public static boolean isNeeded(SearchSettings settings) {
    return settings.maxEdits() > 0 || hasExactPart(settings);
  }

  private static boolean hasExactPart(SearchSettings settings) {
    return !settings.pam().isEmpty() || !settings.pam5().isEmpty() || exactEnd(settings) > 0;
  }

  /** Without errors, an exact end changes nothing. */
  private static int exactEnd(SearchSettings settings) {
    return settings.maxEdits() > 0 || settings.maxMismatches() > 0 ? settings.exactEnd() : 0;
  }

  @Override
  public boolean fitsNucleotides() {
    return fixed.fitsNucleotides() && after.fitsNucleotides() && before.fitsNucleotides();
  }

  @Override
  public Finder compile(boolean protein, String typeClause, Warnings warnings)
      throws InputException {
    // An exact part lies on one side, so even a palindrome then has sites on one strand only.
    boolean symmetric = !hasExactPart(settings);
    StrandNeedles needles =
        fixed.needles(protein, settings.mergePalindromes() && symmetric, typeClause, warnings);
    List<char[]> pam = after.compile(needles, typeClause);
    List<char[]> pam5 = before.compile(needles, typeClause);
    if (!protein) {
      warnOfIncludedPams(needles, pam, true, warnings);
      warnOfIncludedPams(needles, pam5, false, warnings);
    }
    int patterns = fixed.patterns.size();
    ExactParts plus = new ExactParts(pam5, 0, exactEnd(settings), pam, false);
    ExactParts minus =
        needles.size() == patterns
            ? plus
            : new ExactParts(
                Pam.reverseComplements(pam, needles),
                exactEnd(settings),
                0,
                Pam.reverseComplements(pam5, needles),
                true);
    boolean indels = settings.maxEdits() > 0;
    int errors = indels ? settings.maxEdits() : settings.maxMismatches();
    MatchRules rules = new MatchRules(needles.written(), errors, indels, plus, patterns, minus);
    return new EditFinder(
        needles, new ApproximateSearcher(rules), settings.mergePalindromes() && !symmetric);
  }

  private void warnOfIncludedPams(
      StrandNeedles needles, List<char[]> pam, boolean follows, Warnings warnings) {
    int count = 0;
    int first = 0;
    for (int pattern = 0; !pam.isEmpty() && pattern < fixed.patterns.size(); pattern++) {
      int length = needles.length(pattern);
      int rest = length - pam.get(0).length;
      boolean usual =
          follows ? length == LONG_GUIDE && rest > 0 : rest == GUIDE || rest == LONG_GUIDE;
      if (usual && holds(pam, needles, pattern, follows ? rest : 0)) {
        first = count++ == 0 ? pattern : first;
      }
    }
    if (count > 0) {
      warnings.warn(
          fixed.patterns.describe(first)
              + (count > 1 ? ", like " + (count - 1) + " more," : "")
              + (follows ? " seems to end in" : " seems to begin with")
              + " its PAM already, and is searched with another "
              + (follows ? "after it; give --pam" : "before it; give --pam-5")
              + " the guide without its PAM");
    }
  }

  private static boolean holds(List<char[]> pam, StrandNeedles needles, int pattern, int start) {
    for (char[] alternative : pam) {
      boolean all = true;
      for (int i = 0; all && i < alternative.length; i++) {
        all = needles.implies(needles.symbol(pattern, start + i), alternative[i]);
      }
      if (all) {
        return true;
      }
    }
    return false;
  }
}
