package dev.lodestone.seq.search;

import dev.lodestone.seq.SeqType;
import dev.lodestone.seq.find.Finder;
import dev.lodestone.seq.find.FinderFactory;
import dev.lodestone.seq.find.amplicon.PrimerPanel;
import dev.lodestone.seq.format.Opening;
import dev.lodestone.seq.io.InputException;
import dev.lodestone.seq.io.Warnings;
import dev.lodestone.seq.pattern.PatternSet;
import dev.lodestone.seq.pattern.SearchSettings;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Patterns and settings, compiled once for each type of sequence that turns up. Thread-safe. */
public final class PreparedSearch {
  private final PatternSet patterns;
  private final SearchSettings settings;
  private final FinderFactory finders;
  private final Warnings warnings;

  /** DNA and RNA share one. */
  private @Nullable Finder forNucleotides;

  private @Nullable Finder forProtein;

  /** Takes over the patterns, to which no more may be added. */
  public PreparedSearch(
      PatternSet patterns, SearchSettings settings, FinderFactory finders, Warnings warnings) {
    this.patterns = patterns;
    this.settings = settings;
    this.finders = finders;
    this.warnings = warnings;
  }

  /** Checks the patterns. */
  public static PreparedSearch of(PatternSet patterns, SearchSettings settings, Warnings warnings)
      throws InputException {
    return new PreparedSearch(patterns, settings, FinderChoice.of(patterns, settings), warnings);
  }

  /** Checks the primers of a search for products. Its patterns are then the pairs. */
  public static PreparedSearch ofProducts(
      PatternSet primers, PrimerPanel panel, SearchSettings settings, Warnings warnings)
      throws InputException {
    return new PreparedSearch(
        panel.asPatterns(), settings, FinderChoice.ofProducts(primers, panel, settings), warnings);
  }

  /** The same search, with the warnings of compiling it sent elsewhere. */
  public PreparedSearch warningTo(Warnings others) {
    return new PreparedSearch(patterns, settings, finders, others);
  }

  public PatternSet patterns() {
    return patterns;
  }

  public SearchSettings settings() {
    return settings;
  }

  /** The type that was asked for, or else the input's own. With no letters, any that fits. */
  public SeqType typeOf(Opening opening) throws IOException {
    SeqType given = settings.type();
    if (given != null) {
      return given;
    }
    return opening.detectType().orElse(finders.fitsNucleotides() ? SeqType.DNA : SeqType.PROTEIN);
  }

  /**
   * The search for a file of the given type.
   *
   * @throws SettingsException if a pattern given as an option does not suit the type
   * @throws InputException if one from a list does not
   */
  public synchronized CompiledSearch compile(SeqType type, String file) throws InputException {
    boolean protein = type == SeqType.PROTEIN;
    Finder finder = protein ? forProtein : forNucleotides;
    if (finder == null) {
      String clause =
          settings.type() == null ? file + " looks like " + type : "the type is set to " + type;
      finder = finders.compile(protein, clause, warnings);
      if (protein) {
        forProtein = finder;
      } else {
        forNucleotides = finder;
      }
    }
    return new CompiledSearch(this, finder, type);
  }
}
