package dev.lodestone.seq.search;

import dev.lodestone.seq.find.FinderFactory;
import dev.lodestone.seq.find.amplicon.AmpliconFinder;
import dev.lodestone.seq.find.amplicon.PrimerPanel;
import dev.lodestone.seq.find.edit.EditPatterns;
import dev.lodestone.seq.find.fixed.FixedPatterns;
import dev.lodestone.seq.find.library.LibraryPatterns;
import dev.lodestone.seq.find.motif.MixedPatterns;
import dev.lodestone.seq.find.motif.MotifPatterns;
import dev.lodestone.seq.find.motif.OutermostFinder;
import dev.lodestone.seq.find.regex.RegexPatterns;
import dev.lodestone.seq.find.region.RegionFinder;
import dev.lodestone.seq.io.InputException;
import dev.lodestone.seq.pattern.PatternSet;
import dev.lodestone.seq.pattern.SearchSettings;

/** The one place that chooses the kind of finder. */
final class FinderChoice {
  private FinderChoice() {}

  /** Checks the patterns, and wraps their finder in those that the settings call for. */
  static FinderFactory of(PatternSet patterns, SearchSettings settings) throws InputException {
    return choosingHits(forPatterns(patterns, settings), settings);
  }

  /** The same, for the products of primers. */
  static FinderFactory ofProducts(PatternSet primers, PrimerPanel panel, SearchSettings settings)
      throws InputException {
    FinderFactory sites = forPatterns(primers, settings.forPrimers());
    return choosingHits(AmpliconFinder.around(sites, panel), settings);
  }

  private static FinderFactory choosingHits(FinderFactory finders, SearchSettings settings) {
    // Motifs and regular expressions drop inner hits themselves, and hits of one length never nest.
    boolean nests = settings.maxEdits() > 0 || settings.products() != null;
    return RegionFinder.around(
        settings.outermost() && nests ? OutermostFinder.around(finders) : finders, settings);
  }

  private static FinderFactory forPatterns(PatternSet patterns, SearchSettings settings)
      throws InputException {
    FinderFactory library = LibraryPatterns.of(patterns, settings);
    if (library != null) {
      return library;
    }
    if (settings.regexp()) {
      return new RegexPatterns(patterns, settings);
    }
    int[] motifs = MotifPatterns.among(patterns, settings);
    if (motifs.length == 0) {
      return forFixedLengths(patterns, settings);
    }
    if (motifs.length == patterns.size()) {
      return new MotifPatterns(patterns, settings);
    }
    int[] others = MixedPatterns.allBut(motifs, patterns.size());
    return new MixedPatterns(
        new MotifPatterns(patterns.subset(motifs), settings),
        motifs,
        forFixedLengths(patterns.subset(others), settings),
        others);
  }

  private static FinderFactory forFixedLengths(PatternSet patterns, SearchSettings settings)
      throws InputException {
    FixedPatterns fixed = new FixedPatterns(patterns, settings);
    return EditPatterns.isNeeded(settings) ? new EditPatterns(fixed) : fixed;
  }
}
