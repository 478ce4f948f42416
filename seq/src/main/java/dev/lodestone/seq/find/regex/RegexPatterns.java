package dev.lodestone.seq.find.regex;

import dev.lodestone.seq.find.Finder;
import dev.lodestone.seq.find.FinderFactory;
import dev.lodestone.seq.io.InputException;
import dev.lodestone.seq.io.Warnings;
import dev.lodestone.seq.pattern.Letters;
import dev.lodestone.seq.pattern.PatternFault;
import dev.lodestone.seq.pattern.PatternSet;
import dev.lodestone.seq.pattern.ResidueCodes;
import dev.lodestone.seq.pattern.SearchSettings;
import dev.lodestone.seq.pattern.SettingsException;
import java.util.ArrayList;
import java.util.List;

/** Regular expressions whose syntax has been checked. */
public final class RegexPatterns implements FinderFactory {
  private static final int DEFAULT_MAX_LENGTH = 100_000;

  /** The most instructions in all expressions together. Each takes about 50 bytes a thread. */
  private static final int MAX_INSTRUCTIONS = 1_000_000;

  /** What a record of nucleotides can hold. Some assemblies mask with X. */
  private static final int BASES = ResidueCodes.NUCLEOTIDES | Letters.of("X");

  private static final int PLAIN_BASES = Letters.of("ACGTU");

  private final PatternSet patterns;
  private final SearchSettings settings;
  private final int minHorizon;

  /** The patterns compiled for nucleotides, which is how their syntax is checked. */
  private final List<Program> forNucleotides;

  /** Refuses a pattern as {@link PatternSet#refusal} does. */
  public RegexPatterns(PatternSet patterns, SearchSettings settings) throws InputException {
    this(patterns, settings, DEFAULT_MAX_LENGTH);
  }

  /** However low the limit, a match is followed for {@code minHorizon} residues. */
  RegexPatterns(PatternSet patterns, SearchSettings settings, int minHorizon)
      throws InputException {
    if (settings.mergePalindromes()) {
      throw new SettingsException(
          "a regular expression has no reverse complement to compare with;"
              + " leave out -r/--use-regexp or --merge-palindromes");
    }
    this.patterns = patterns;
    this.settings = settings;
    this.minHorizon = minHorizon;
    forNucleotides = programs("TU");
  }

  private List<Program> programs(String equalLetters) throws InputException {
    List<Program> programs = new ArrayList<>();
    int instructions = 0;
    for (int index = 0; index < patterns.size(); index++) {
      try {
        Expression expression = new Expression(patterns.get(index).text(), equalLetters);
        Program program = Program.of(expression.forCompiler(), settings.caseSensitive());
        if (program.isAnchored() && settings.circular()) {
          throw new PatternFault(
              "has an anchor, but a circle has no ends", "leave out the anchor or -c/--circular");
        }
        instructions += program.size();
        if (instructions > MAX_INSTRUCTIONS) {
          throw new PatternFault(
              "is past the limit of 1,000,000 instructions in all expressions", "split the list");
        }
        programs.add(program);
      } catch (PatternFault fault) {
        throw patterns.refusal(index, fault);
      }
    }
    return programs;
  }

  @Override
  public boolean fitsNucleotides() {
    return firstPeptide() < 0;
  }

  /** The first pattern that can match only with a letter that is no nucleotide code, or -1. */
  private int firstPeptide() {
    for (int index = 0; index < forNucleotides.size(); index++) {
      Program program = forNucleotides.get(index);
      if (program.pathToMatch(Letters.join(BASES, BASES) | ~ResidueBits.LETTERS).isEmpty()
          && !program.pathToMatch(ResidueBits.LETTERS).isEmpty()) {
        return index;
      }
    }
    return -1;
  }

  @Override
  public Finder compile(boolean protein, String typeClause, Warnings warnings)
      throws InputException {
    if (!protein && !fitsNucleotides()) {
      throw patterns.refusal(
          firstPeptide(),
          new PatternFault(
              "needs a letter that is no nucleotide code, but " + typeClause,
              "correct the pattern, or use -t protein"));
    }
    if (!protein && !settings.literal()) {
      warnOfCodes(warnings);
    }
    List<Program> programs = protein ? programs(settings.il() ? "IL" : "") : forNucleotides;
    int maxLength = settings.maxLength() == 0 ? DEFAULT_MAX_LENGTH : settings.maxLength();
    return new RegexFinder(programs, settings, protein, maxLength, minHorizon);
  }

  /** A code beside plain bases, as in GGTNACC, was probably meant as a code. N+ finds gaps. */
  private void warnOfCodes(Warnings warnings) {
    for (int index = 0; index < forNucleotides.size(); index++) {
      boolean hasBase = false;
      int codes = 0;
      for (long symbols : forNucleotides.get(index).symbols) {
        int capitals = Letters.eitherCase(symbols);
        hasBase |= capitals != 0 && (capitals & ~PLAIN_BASES) == 0;
        codes |= (capitals & PLAIN_BASES) == 0 ? capitals & ResidueCodes.NUCLEOTIDES : 0;
      }
      if (hasBase && codes != 0) {
        warnings.warn(
            patterns.describe(index)
                + " is a regular expression, so its "
                + Letters.first(codes)
                + " matches only that letter; write . or a class such as [AG], or add --literal");
        return;
      }
    }
  }
}
