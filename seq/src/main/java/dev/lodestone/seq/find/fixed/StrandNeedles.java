package dev.lodestone.seq.find.fixed;

import dev.lodestone.ByteClass;
import dev.lodestone.seq.io.InputException;
import dev.lodestone.seq.pattern.Elements;
import dev.lodestone.seq.pattern.Letters;
import dev.lodestone.seq.pattern.PatternFault;
import dev.lodestone.seq.pattern.PatternSet;
import dev.lodestone.seq.pattern.ResidueCodes;
import dev.lodestone.seq.pattern.SearchSettings;
import dev.lodestone.seq.pattern.list.Inosine;
import dev.lodestone.seq.pattern.list.NamedPattern;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.RandomAccess;

/**
 * What is looked for on the plus strand: first each pattern, then for the minus strand the reverse
 * complement of each.
 */
final class StrandNeedles {
  private final PatternSet patterns;
  private final int count;
  final LetterSetTable symbols;

  /** The symbols of all patterns in a row, and where those of each begin. */
  private final char[] positions;

  private final int[] offsets;

  /** The patterns that have a needle for the minus strand. */
  private final int[] minusPatterns;

  /** How many patterns have nothing but the wildcard, and the first of them. */
  int wildcardOnly;

  int firstWildcardOnly;

  StrandNeedles(FixedPatterns fixed, ResidueCodes alphabet, String typeClause)
      throws InputException {
    SearchSettings settings = fixed.settings;
    boolean twoStrands = !alphabet.isProtein() && !settings.onlyPositiveStrand();
    patterns = fixed.patterns;
    count = patterns.size();
    offsets = fixed.offsets;
    symbols = new LetterSetTable(alphabet, twoStrands);
    positions = new char[offsets[count]];
    int[] minus = new int[twoStrands ? count : 0];
    int minusCount = 0;
    Elements elements = new Elements();
    for (int pattern = 0; pattern < count; pattern++) {
      try {
        compile(pattern, elements, alphabet, typeClause, settings.algorithm() != null);
      } catch (PatternFault fault) {
        throw patterns.refusal(pattern, fault);
      }
      if (twoStrands && !(settings.mergePalindromes() && isPalindrome(pattern))) {
        minus[minusCount++] = pattern;
      }
    }
    minusPatterns = Arrays.copyOf(minus, minusCount);
  }

  /** With {@code plain}, codes and classes are refused. */
  private void compile(
      int pattern, Elements elements, ResidueCodes alphabet, String typeClause, boolean plain)
      throws PatternFault {
    int at = offsets[pattern];
    long letters = 0;
    boolean classes = false;
    elements.reset(text(patterns.get(pattern), alphabet, typeClause));
    while (elements.next()) {
      int foreign = Letters.eitherCase(elements.members) & ~alphabet.letters();
      if (foreign != 0) {
        throw new PatternFault(
            "has " + Letters.first(foreign) + ", which is no nucleotide code, but " + typeClause,
            "correct the pattern, or use -t protein");
      }
      letters |= elements.members;
      classes |= elements.bracketed;
      char symbol = symbols.of(elements);
      for (int i = 0; i < elements.repeat; i++) {
        positions[at++] = symbol;
      }
    }
    int capitals = Letters.eitherCase(letters);
    if (plain && (classes || (capitals & alphabet.codes()) != 0)) {
      throw new PatternFault(
          "has a code or a class, which a published algorithm cannot search for",
          "leave out -a/--algorithm");
    }
    if (alphabet.codes() != 0
        && capitals == Letters.of(alphabet.wildcard())
        && wildcardOnly++ == 0) {
      firstWildcardOnly = pattern;
    }
  }

  /** Some letters mean one thing in an oligo and another in a peptide. */
  private static String text(NamedPattern pattern, ResidueCodes alphabet, String typeClause)
      throws PatternFault {
    if (!alphabet.isProtein()) {
      return Inosine.asWildcard(pattern.text());
    }
    if (pattern.nucleotidesOnly()) {
      throw new PatternFault(
          "was read as an oligo, but " + typeClause, "use -t protein to read it as a peptide");
    }
    return pattern.text();
  }

  private boolean isPalindrome(int pattern) {
    for (int first = offsets[pattern], last = offsets[pattern + 1] - 1;
        first <= last;
        first++, last--) {
      if (positions[first] != symbols.complement(positions[last])) {
        return false;
      }
    }
    return true;
  }

  int size() {
    return count + minusPatterns.length;
  }

  /** The index of the pattern that the needle stands for. */
  int pattern(int needle) {
    return needle < count ? needle : minusPatterns[needle - count];
  }

  boolean isMinus(int needle) {
    return needle >= count;
  }

  int length(int needle) {
    int pattern = pattern(needle);
    return offsets[pattern + 1] - offsets[pattern];
  }

  /** How many residues from {@code start} on the needle does not accept. */
  int mismatches(int needle, byte[] residues, int start) {
    int mismatches = 0;
    for (int i = length(needle) - 1; i >= 0; i--) {
      if ((symbols.accepted(symbol(needle, i)) & Letters.of(residues[start + i])) == 0) {
        mismatches++;
      }
    }
    return mismatches;
  }

  char symbol(int needle, int index) {
    return isMinus(needle)
        ? symbols.complement(positions[offsets[pattern(needle) + 1] - 1 - index])
        : positions[offsets[needle] + index];
  }

  /** A view of every needle as byte classes, which takes no memory of its own. */
  List<List<ByteClass>> classes() {
    return new AllClasses();
  }

  private final class AllClasses extends AbstractList<List<ByteClass>> implements RandomAccess {
    @Override
    public List<ByteClass> get(int needle) {
      return new Classes(needle);
    }

    @Override
    public int size() {
      return StrandNeedles.this.size();
    }
  }

  private final class Classes extends AbstractList<ByteClass> implements RandomAccess {
    private final int needle;

    Classes(int needle) {
      this.needle = needle;
    }

    @Override
    public ByteClass get(int index) {
      return symbols.byteClass(symbol(needle, index));
    }

    @Override
    public int size() {
      return length(needle);
    }
  }
}
