package dev.lodestone.seq.pattern;

import dev.lodestone.ByteClass;
import dev.lodestone.seq.io.InputException;
import dev.lodestone.seq.pattern.list.Inosine;
import dev.lodestone.seq.pattern.list.NamedPattern;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.RandomAccess;

/**
 * What is looked for on the plus strand: each pattern and, for its minus strand, its reverse
 * complement. Needles are numbered by length, then strand, then pattern, so that a searcher's order
 * (start, then needle) is the order of rows.
 */
public final class Needles {
  private static final long MINUS = 1L << 31;

  private final Patterns patterns;
  final Symbols symbols;

  /** The symbols of all patterns in a row. */
  private final char[] positions;

  /** Per needle: its length in the high half, then {@link #MINUS}, then its pattern. Sorted. */
  private final long[] keys;

  /** How many patterns have nothing but the wildcard, and the first of them. */
  int wildcardOnly;

  int firstWildcardOnly;

  /**
   * Compiles the patterns.
   *
   * @param typeClause says why the alphabet is what it is, after "but"
   * @param plain whether codes and classes are refused
   */
  Needles(
      Patterns patterns, Alphabet alphabet, boolean twoStrands, String typeClause, boolean plain)
      throws InputException {
    this.patterns = patterns;
    int count = patterns.size();
    symbols = new Symbols(alphabet, twoStrands);
    positions = new char[patterns.offset(count)];
    long[] found = new long[twoStrands ? 2 * count : count];
    int size = count;
    Elements elements = new Elements();
    for (int pattern = 0; pattern < count; pattern++) {
      try {
        compile(pattern, elements, alphabet, typeClause, plain);
      } catch (Elements.Fault fault) {
        throw patterns.refusal(pattern, fault);
      }
      found[pattern] = (long) patterns.length(pattern) << 32 | pattern;
      if (twoStrands && !(patterns.settings().mergePalindromes() && isPalindrome(pattern))) {
        found[size++] = found[pattern] | MINUS;
      }
    }
    keys = Arrays.copyOf(found, size);
    Arrays.sort(keys);
  }

  private void compile(
      int pattern, Elements elements, Alphabet alphabet, String typeClause, boolean plain)
      throws Elements.Fault {
    int at = patterns.offset(pattern);
    long letters = 0;
    boolean classes = false;
    elements.reset(text(patterns.get(pattern), alphabet, typeClause));
    while (elements.next()) {
      int foreign = Letters.eitherCase(elements.members) & ~alphabet.letters();
      if (foreign != 0) {
        throw new Elements.Fault(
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
      throw new Elements.Fault(
          "has a code or a class, which -a/--algorithm cannot search for", "leave out -a");
    }
    if (alphabet.codes() != 0
        && capitals == Letters.of(alphabet.wildcard())
        && wildcardOnly++ == 0) {
      firstWildcardOnly = pattern;
    }
  }

  /** Some letters mean one thing in an oligo and another in a peptide. */
  private static String text(NamedPattern pattern, Alphabet alphabet, String typeClause)
      throws Elements.Fault {
    if (!alphabet.isProtein()) {
      return Inosine.asWildcard(pattern.text());
    }
    if (pattern.nucleotidesOnly()) {
      throw new Elements.Fault(
          "was read as an oligo, but " + typeClause, "use -t protein to read it as a peptide");
    }
    return pattern.text();
  }

  private boolean isPalindrome(int pattern) {
    int first = patterns.offset(pattern);
    int last = first + patterns.length(pattern) - 1;
    for (; first <= last; first++, last--) {
      if (positions[first] != symbols.complement(positions[last])) {
        return false;
      }
    }
    return true;
  }

  public int size() {
    return keys.length;
  }

  /** The index of the pattern that the needle stands for. */
  public int pattern(int needle) {
    return (int) (keys[needle] & (MINUS - 1));
  }

  public boolean isMinus(int needle) {
    return (keys[needle] & MINUS) != 0;
  }

  public int length(int needle) {
    return (int) (keys[needle] >>> 32);
  }

  public int maxLength() {
    return length(keys.length - 1);
  }

  /** How many residues from {@code start} on the needle does not accept. */
  public int mismatches(int needle, byte[] residues, int start) {
    int mismatches = 0;
    for (int i = 0; i < length(needle); i++) {
      if ((symbols.accepted(symbol(needle, i)) & Letters.of(residues[start + i])) == 0) {
        mismatches++;
      }
    }
    return mismatches;
  }

  char symbol(int needle, int index) {
    int first = patterns.offset(pattern(needle));
    return isMinus(needle)
        ? symbols.complement(positions[first + length(needle) - 1 - index])
        : positions[first + index];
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
      return keys.length;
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
