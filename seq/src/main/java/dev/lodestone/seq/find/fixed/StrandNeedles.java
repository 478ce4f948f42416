package dev.lodestone.seq.find.fixed;

import dev.lodestone.ByteClass;
import dev.lodestone.engine.edit.ClassNeedles;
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
public final class StrandNeedles {
  private final PatternSet patterns;
  private final int count;
  private final ResidueCodes alphabet;
  final LetterSetTable symbols;

  /** The symbols of all patterns in a row, and where those of each begin. */
  private final char[] positions;

  private final int[] offsets;

  /** The patterns that have a needle for the minus strand. */
  private final int[] minusPatterns;

  /** How many patterns have nothing but the wildcard, and the first of them. */
  int wildcardOnly;

  int firstWildcardOnly;

  StrandNeedles(
      FixedPatterns fixed, ResidueCodes alphabet, boolean mergePalindromes, String typeClause)
      throws InputException {
    this.alphabet = alphabet;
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
        compile(pattern, elements, typeClause, settings.algorithm() != null);
      } catch (PatternFault fault) {
        throw patterns.refusal(pattern, fault);
      }
      if (twoStrands && !(mergePalindromes && isPalindrome(pattern))) {
        minus[minusCount++] = pattern;
      }
    }
    minusPatterns = Arrays.copyOf(minus, minusCount);
  }

  /** With {@code plain}, codes and classes are refused. */
  private void compile(int pattern, Elements elements, String typeClause, boolean plain)
      throws PatternFault {
    int at = offsets[pattern];
    long letters = 0;
    boolean classes = false;
    elements.reset(text(patterns.get(pattern), alphabet, typeClause));
    while (elements.next()) {
      letters |= elements.members;
      classes |= elements.bracketed;
      char symbol = symbolOf(elements, typeClause);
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

  /** Returns the symbol of the present element, which need not be a pattern's. */
  public char symbolOf(Elements element, String typeClause) throws PatternFault {
    int foreign = Letters.eitherCase(element.members) & ~alphabet.letters();
    if (foreign != 0) {
      throw new PatternFault(
          "has " + Letters.first(foreign) + ", which is no nucleotide code, but " + typeClause,
          "correct the pattern, or use -t protein");
    }
    return symbols.of(element);
  }

  /** May be asked for only if there are needles for the minus strand. */
  public char complement(char symbol) {
    return symbols.complement(symbol);
  }

  /** Whether all letters that one symbol accepts are accepted by another. */
  public boolean implies(char symbol, char wider) {
    return (symbols.accepted(symbol) & ~symbols.accepted(wider)) == 0;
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

  /** May be asked only if the minus strand is searched. */
  public boolean isPalindrome(int pattern) {
    for (int first = offsets[pattern], last = offsets[pattern + 1] - 1;
        first <= last;
        first++, last--) {
      if (positions[first] != symbols.complement(positions[last])) {
        return false;
      }
    }
    return true;
  }

  public int size() {
    return count + minusPatterns.length;
  }

  /** The index of the pattern that the needle stands for. */
  public int pattern(int needle) {
    return needle < count ? needle : minusPatterns[needle - count];
  }

  /** The needle of a pattern on a strand that is searched for it. */
  public int needle(int pattern, boolean minus) {
    return minus ? count + Arrays.binarySearch(minusPatterns, pattern) : pattern;
  }

  public boolean isMinus(int needle) {
    return needle >= count;
  }

  public int length(int needle) {
    int pattern = pattern(needle);
    return offsets[pattern + 1] - offsets[pattern];
  }

  /** How many residues from {@code start} on the needle does not accept. */
  int mismatches(int needle, byte[] residues, int start) {
    int mismatches = 0;
    for (int i = length(needle) - 1; i >= 0; i--) {
      mismatches += accepts(needle, i, residues[start + i]) ? 0 : 1;
    }
    return mismatches;
  }

  boolean accepts(int needle, int index, byte residue) {
    return (symbols.accepted(symbol(needle, index)) & Letters.of(residue)) != 0;
  }

  public char symbol(int needle, int index) {
    return isMinus(needle)
        ? symbols.complement(positions[offsets[pattern(needle) + 1] - 1 - index])
        : positions[offsets[needle] + index];
  }

  /** A copy of the needles, with all symbols so far, for the search with errors. */
  public ClassNeedles written() {
    byte[][] members = new byte[symbols.size()][];
    for (int symbol = 0; symbol < members.length; symbol++) {
      members[symbol] = LetterSetTable.members(symbols.accepted(symbol));
    }
    int[] starts = Arrays.copyOf(offsets, size() + 1);
    for (int needle = count; needle < size(); needle++) {
      starts[needle + 1] = starts[needle] + length(needle);
    }
    char[] all = Arrays.copyOf(positions, starts[size()]);
    for (int needle = count; needle < size(); needle++) {
      int mirror = offsets[pattern(needle) + 1];
      for (int at = starts[needle]; at < starts[needle + 1]; at++) {
        all[at] = symbols.complement(positions[--mirror]);
      }
    }
    return new ClassNeedles(members, all, starts);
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
