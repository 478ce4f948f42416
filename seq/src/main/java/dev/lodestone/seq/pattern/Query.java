package dev.lodestone.seq.pattern;

import dev.lodestone.NeedleSet;
import dev.lodestone.Searcher;
import dev.lodestone.seq.io.InputException;
import dev.lodestone.seq.io.Warnings;
import dev.lodestone.seq.parse.Opening;
import dev.lodestone.seq.parse.SeqType;
import java.io.IOException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Patterns and settings, compiled once for each type of sequence that turns up. Thread-safe. */
public final class Query {
  private final Patterns patterns;
  private final Settings settings;
  private final @Nullable Function<byte[], Searcher> algorithm;
  private final Warnings warnings;

  /** DNA and RNA share one. */
  private @Nullable Matcher forNucleotides;

  private @Nullable Matcher forProtein;

  /**
   * Takes over the patterns, to which no more may be added.
   *
   * @param algorithm compiles an exact needle, or null for the engine
   */
  public Query(
      Patterns patterns, @Nullable Function<byte[], Searcher> algorithm, Warnings warnings) {
    this.patterns = patterns;
    this.settings = patterns.settings();
    this.algorithm = algorithm;
    this.warnings = warnings;
    if (algorithm != null && settings.maxMismatches() > 0) {
      throw new SettingsException("-a/--algorithm cannot allow mismatches; leave out -a or -m");
    }
  }

  public Patterns patterns() {
    return patterns;
  }

  /** The type that was asked for, or else the file's own. With no letters, any that fits. */
  public SeqType typeOf(Opening opening) throws IOException {
    SeqType given = settings.type();
    if (given != null) {
      return given;
    }
    return opening
        .detectType()
        .orElse(patterns.couldBeNucleotides() ? SeqType.DNA : SeqType.PROTEIN);
  }

  /**
   * The matcher for a file of the given type.
   *
   * @throws SettingsException if a pattern given as an option does not suit the type
   * @throws InputException if one from a list does not
   */
  public synchronized Matcher matcher(SeqType type, String file) throws InputException {
    if (type == SeqType.PROTEIN) {
      if (forProtein == null) {
        forProtein = compile(type, file);
      }
      return forProtein;
    }
    if (forNucleotides == null) {
      forNucleotides = compile(type, file);
    }
    return new Matcher(
        settings, forNucleotides.needles(), forNucleotides.searcher(), type == SeqType.RNA);
  }

  private Matcher compile(SeqType type, String file) throws InputException {
    boolean protein = type == SeqType.PROTEIN;
    Alphabet alphabet = new Alphabet(protein, settings);
    String typeClause = settings.type() == null ? file + " looks like " + type : "-t says " + type;
    boolean twoStrands = !protein && !settings.onlyPositiveStrand();
    Needles needles = new Needles(patterns, alphabet, twoStrands, typeClause, algorithm != null);
    if (needles.wildcardOnly > 0) {
      warnings.warn(
          patterns.describe(needles.firstWildcardOnly)
              + (needles.wildcardOnly > 1 ? ", like " + (needles.wildcardOnly - 1) + " more," : "")
              + " matches everywhere; add --literal to find runs of "
              + alphabet.wildcard());
    }
    Searcher searcher =
        algorithm == null
            ? NeedleSet.ofClasses(needles.classes()).withMismatches(settings.maxMismatches())
            : FoldingSearcher.of(needles, algorithm);
    return new Matcher(settings, needles, searcher, false);
  }
}
