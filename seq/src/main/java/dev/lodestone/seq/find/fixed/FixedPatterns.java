package dev.lodestone.seq.find.fixed;

import dev.lodestone.NeedleSet;
import dev.lodestone.Searcher;
import dev.lodestone.seq.find.Finder;
import dev.lodestone.seq.find.FinderFactory;
import dev.lodestone.seq.io.InputException;
import dev.lodestone.seq.io.Warnings;
import dev.lodestone.seq.pattern.Elements;
import dev.lodestone.seq.pattern.Letters;
import dev.lodestone.seq.pattern.PatternFault;
import dev.lodestone.seq.pattern.PatternSet;
import dev.lodestone.seq.pattern.ResidueCodes;
import dev.lodestone.seq.pattern.SearchSettings;
import dev.lodestone.seq.pattern.list.PatternLists;

/** Patterns of fixed length, measured and checked for all that is true of any sequence type. */
public final class FixedPatterns implements FinderFactory {
  /** The most positions in all patterns together. */
  private static final int MAX_TOTAL_LENGTH = 200_000_000;

  public final PatternSet patterns;
  public final SearchSettings settings;

  /** Where each pattern begins when all are written out in a row, and then their total length. */
  final int[] offsets;

  /** Every letter that a pattern has. */
  private long letters;

  /** Refuses a pattern as {@link PatternSet#refusal} does. */
  public FixedPatterns(PatternSet patterns, SearchSettings settings) throws InputException {
    this.patterns = patterns;
    this.settings = settings;
    offsets = new int[patterns.size() + 1];
    Elements elements = new Elements();
    for (int index = 0; index < patterns.size(); index++) {
      measure(index, elements);
    }
  }

  private void measure(int index, Elements elements) throws InputException {
    try {
      elements.reset(patterns.get(index).text());
      offsets[index + 1] = offsets[index] + length(elements);
      if (offsets[index + 1] > MAX_TOTAL_LENGTH) {
        throw new PatternFault(
            "is past the limit of 200,000,000 positions in all patterns", "split the list");
      }
    } catch (PatternFault fault) {
      throw patterns.refusal(index, fault);
    }
  }

  private int length(Elements elements) throws PatternFault {
    long length = 0;
    while (elements.next()) {
      length += elements.repeat;
      letters |= elements.members;
    }
    if (length == 0) {
      throw new PatternFault("is empty", "give it letters, or remove it");
    }
    if (length > PatternLists.MAX_PATTERN_LENGTH) {
      throw new PatternFault(
          "is longer than the limit of 1,000,000 positions", "search for a part of it");
    }
    if (length <= settings.maxMismatches()) {
      throw new PatternFault(
          "would match anywhere with " + settings.maxMismatches() + " mismatches",
          "keep -m/--max-mismatch below its length, " + length);
    }
    if (length <= 2L * settings.maxEdits()) {
      throw new PatternFault(
          "is too short for "
              + settings.maxEdits()
              + (settings.maxEdits() > 1 ? " edits" : " edit"),
          "keep -k/--max-edits below half its length: at most " + (length - 1) / 2);
    }
    if (length < settings.exactEnd()) {
      throw new PatternFault(
          "is shorter than its exact end of " + settings.exactEnd(),
          "keep --exact-end within its length, " + length);
    }
    return (int) length;
  }

  @Override
  public boolean fitsNucleotides() {
    return (Letters.eitherCase(letters) & ~ResidueCodes.NUCLEOTIDES) == 0;
  }

  /**
   * Reads the patterns' letters as residues of one type.
   *
   * @param mergePalindromes whether a pattern that is its own reverse complement gets one needle
   */
  public StrandNeedles needles(
      boolean protein, boolean mergePalindromes, String typeClause, Warnings warnings)
      throws InputException {
    ResidueCodes alphabet = new ResidueCodes(protein, settings);
    StrandNeedles needles = new StrandNeedles(this, alphabet, mergePalindromes, typeClause);
    if (needles.wildcardOnly > 0) {
      warnings.warn(
          patterns.describe(needles.firstWildcardOnly)
              + (needles.wildcardOnly > 1 ? ", like " + (needles.wildcardOnly - 1) + " more," : "")
              + " matches everywhere; add --literal to find runs of "
              + alphabet.wildcard());
    }
    return needles;
  }

  @Override
  public Finder compile(boolean protein, String typeClause, Warnings warnings)
      throws InputException {
    StrandNeedles needles = needles(protein, settings.mergePalindromes(), typeClause, warnings);
    Searcher searcher =
        settings.algorithm() == null
            ? NeedleSet.ofClasses(needles.classes()).withMismatches(settings.maxMismatches())
            : FoldingSearcher.of(needles, settings.algorithm());
    return new FixedFinder(needles, searcher, settings.maxMismatches() > 0);
  }
}
