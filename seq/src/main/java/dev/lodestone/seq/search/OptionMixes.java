package dev.lodestone.seq.search;

import dev.lodestone.seq.column.HitColumn;
import dev.lodestone.seq.find.PairErrors;
import dev.lodestone.seq.pattern.SearchSettings;
import dev.lodestone.seq.pattern.SettingsException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Refuses options that have no meaning together, whatever the patterns are. */
public final class OptionMixes {
  private static final String ALGORITHM = "-a/--algorithm";

  /** Each thread holds a few times so many residues. */
  private static final int MAX_MATCH = 10_000_000;

  private OptionMixes() {}

  /** Throws a {@link SettingsException} that names both options of the first such mix. */
  public static void check(SearchSettings settings) {
    if (settings.maxMismatches() > 0 && settings.maxEdits() > 0) {
      throw mismatchesWithEdits();
    }
    if (settings.region() != null && settings.circular()) {
      throw mix("a circle has no ends to count a region from", "--region", SearchOption.CIRCULAR);
    }
    if (settings.algorithm() != null) {
      checkAlgorithm(settings);
    }
    if (settings.products() != null) {
      checkProducts(settings);
    } else if (settings.regexp()) {
      checkRegexp(settings);
    } else if (settings.maxLength() > 0) {
      throw new SettingsException(
          "only a regular expression or a product needs a limit on its length;"
              + " add -r/--use-regexp, or leave out --max-length");
    }
  }

  /**
   * The columns that say how a hit differs from its pattern. They follow from which options were
   * given, so that a table keeps its shape when a value is 0.
   */
  public static List<HitColumn> alignmentColumns(boolean mismatches, boolean edits, boolean cigar) {
    if (mismatches && edits) {
      throw mismatchesWithEdits();
    }
    List<HitColumn> columns = new ArrayList<>();
    if (mismatches || edits) {
      columns.add(edits ? HitColumn.EDITS : HitColumn.MISMATCHES);
    }
    if (cigar) {
      columns.add(HitColumn.CIGAR);
    }
    return columns;
  }

  /** The refusal of both kinds of error. */
  public static SettingsException mismatchesWithEdits() {
    return mix("edits include mismatches", SearchOption.MAX_MISMATCH, SearchOption.MAX_EDITS);
  }

  private static void checkAlgorithm(SearchSettings settings) {
    if (settings.maxMismatches() > 0) {
      throw mix(
          "a published algorithm cannot allow mismatches", ALGORITHM, SearchOption.MAX_MISMATCH);
    }
    if (settings.maxEdits() > 0) {
      throw mix("a published algorithm cannot allow edits", ALGORITHM, SearchOption.MAX_EDITS);
    }
    SearchOption pam = pam(settings);
    if (pam != null) {
      throw mix("a published algorithm cannot search for a PAM", ALGORITHM, pam);
    }
    if (settings.regexp()) {
      throw mix(
          "a published algorithm takes no regular expression", ALGORITHM, SearchOption.USE_REGEXP);
    }
  }

  private static void checkRegexp(SearchSettings settings) {
    SearchOption regexp = SearchOption.USE_REGEXP;
    String exact = "a regular expression allows no errors";
    if (settings.maxMismatches() > 0) {
      throw mix(exact, regexp, SearchOption.MAX_MISMATCH);
    }
    if (settings.maxEdits() > 0) {
      throw mix(exact, regexp, SearchOption.MAX_EDITS);
    }
    if (settings.exactEnd() > 0) {
      throw mix(exact, regexp, SearchOption.EXACT_END);
    }
    if (settings.cigar()) {
      throw mix("a regular expression has no alignment", regexp, SearchOption.CIGAR);
    }
    SearchOption pam = pam(settings);
    if (pam != null) {
      throw mix("a regular expression must hold its PAM itself", regexp, pam);
    }
    if (settings.maxLength() > MAX_MATCH) {
      throw new SettingsException("no match can be over 10,000,000 residues; lower --max-length");
    }
  }

  private static void checkProducts(SearchSettings settings) {
    SearchOption unfit = pam(settings);
    unfit = settings.cigar() ? SearchOption.CIGAR : unfit;
    unfit = settings.regexp() ? SearchOption.USE_REGEXP : unfit;
    unfit = settings.il() ? SearchOption.IL : unfit;
    if (unfit != null) {
      throw new SettingsException(
          unfit + " does not apply to an amplicon; leave it out, or search for the primers alone");
    }
    if (Math.max(settings.maxMismatches(), settings.maxEdits()) > PairErrors.MAX) {
      throw new SettingsException("a primer can have at most 32,767 errors; allow fewer");
    }
  }

  private static @Nullable SearchOption pam(SearchSettings settings) {
    if (!settings.pam().isEmpty()) {
      return SearchOption.PAM;
    }
    return settings.pam5().isEmpty() ? null : SearchOption.PAM_5;
  }

  private static SettingsException mix(String problem, Object one, Object other) {
    return new SettingsException(problem + "; leave out " + one + " or " + other);
  }
}
