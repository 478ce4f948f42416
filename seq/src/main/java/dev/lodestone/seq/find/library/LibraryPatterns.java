package dev.lodestone.seq.find.library;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.lodestone.seq.find.Finder;
import dev.lodestone.seq.find.FinderFactory;
import dev.lodestone.seq.find.fixed.FixedPatterns;
import dev.lodestone.seq.io.InputException;
import dev.lodestone.seq.io.Warnings;
import dev.lodestone.seq.pattern.Letters;
import dev.lodestone.seq.pattern.PatternSet;
import dev.lodestone.seq.pattern.ResidueCodes;
import dev.lodestone.seq.pattern.SearchSettings;
import dev.lodestone.seq.pattern.list.NamedPattern;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A list of patterns that are letters alone, side by side in one array. */
public final class LibraryPatterns implements FinderFactory {
  /** A shorter list is quick to compile, and the engine passes over more of the text with it. */
  private static final int LEAST_COUNT = 10_000;

  /** Bounds the work of verifying a candidate. */
  private static final int MAX_LENGTH = 200;

  /** No more than {@link FixedPatterns} takes. */
  private static final int MAX_TOTAL_LENGTH = 200_000_000;

  private final PatternSet patterns;
  private final SearchSettings settings;
  private byte[] letters = new byte[1 << 16];

  /** Where each pattern begins in the letters, and then where the last one ends. */
  private final int[] offsets;

  /** Every letter that a pattern has. */
  private long present;

  private int shortest = MAX_LENGTH;
  private int longest;
  private boolean nucleotidesOnly;

  private LibraryPatterns(PatternSet patterns, SearchSettings settings) {
    this.patterns = patterns;
    this.settings = settings;
    offsets = new int[patterns.size() + 1];
  }

  /** The patterns as a library, or null if they are few, or they or the search are not plain. */
  public static @Nullable LibraryPatterns of(PatternSet patterns, SearchSettings settings) {
    return patterns.size() < LEAST_COUNT ? null : ofAnySize(patterns, settings);
  }

  static @Nullable LibraryPatterns ofAnySize(PatternSet patterns, SearchSettings settings) {
    if (!isPlain(settings)) {
      return null;
    }
    LibraryPatterns library = new LibraryPatterns(patterns, settings);
    for (int index = 0; index < patterns.size(); index++) {
      if (!library.add(index)) {
        return null;
      }
    }
    return library.shortest > settings.maxMismatches() ? library : null;
  }

  private static boolean isPlain(SearchSettings settings) {
    return !settings.regexp()
        && settings.maxEdits() == 0
        && settings.pam().isEmpty()
        && settings.pam5().isEmpty()
        && settings.exactEnd() == 0
        && !settings.cigar()
        && !settings.mergePalindromes()
        && settings.algorithm() == null;
  }

  /** Returns false if the pattern does not suit. */
  private boolean add(int index) {
    NamedPattern pattern = patterns.get(index);
    byte[] text = pattern.text().getBytes(ISO_8859_1);
    int start = offsets[index];
    if (text.length > MAX_LENGTH || start + text.length > MAX_TOTAL_LENGTH) {
      return false;
    }
    long seen = 0;
    for (byte letter : text) {
      long bit = Letters.of(letter);
      if (bit == 0) {
        return false;
      }
      seen |= bit;
    }
    if (start + text.length > letters.length) {
      letters = Arrays.copyOf(letters, 2 * letters.length);
    }
    System.arraycopy(text, 0, letters, start, text.length);
    offsets[index + 1] = start + text.length;
    present |= seen;
    shortest = Math.min(shortest, text.length);
    longest = Math.max(longest, text.length);
    nucleotidesOnly |= pattern.nucleotidesOnly();
    return true;
  }

  @Override
  public boolean fitsNucleotides() {
    return (Letters.eitherCase(present) & ~ResidueCodes.NUCLEOTIDES) == 0;
  }

  @Override
  public Finder compile(boolean protein, String typeClause, Warnings warnings)
      throws InputException {
    Finder finder = finder(protein);
    // The general finder also words the error if the patterns do not suit the type.
    return finder == null
        ? new FixedPatterns(patterns, settings).compile(protein, typeClause, warnings)
        : finder;
  }

  /** The finder, or null if the patterns have codes or their seeds would match too often. */
  @Nullable Finder finder(boolean protein) {
    LetterCode code = protein ? LetterCode.AMINO_ACIDS : LetterCode.BASES;
    int mismatches = settings.maxMismatches();
    if ((Letters.eitherCase(present) & ~code.letters) != 0
        || (protein && (nucleotidesOnly || mismatches > 0))) {
      return null;
    }
    boolean twoStrands = !protein && !settings.onlyPositiveStrand();
    LibraryNeedles needles =
        new LibraryNeedles(
            letters,
            offsets,
            shortest == longest ? longest : 0,
            twoStrands,
            new ResidueCodes(protein, settings));
    SeedIndex index = SeedIndex.of(needles, code, shortest, mismatches);
    return index == null ? null : new LibraryFinder(needles, index, longest, settings);
  }
}
