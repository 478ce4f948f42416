package dev.lodestone;

import dev.lodestone.engine.NeedleTable;
import dev.lodestone.scan.Overlaps;
import dev.lodestone.scan.SearchSpec;
import dev.lodestone.scan.chars.JdkSearch;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One pattern, compiled for fast search. It is immutable and thread-safe: make it once and keep it.
 *
 * <pre>{@code
 * Needle needle = Needle.of("GAATTC");
 * int first = needle.indexIn("TTGAATTCAA");                     // 2
 * long sites = needle.ignoringCase().countIn(Path.of("genome.txt"));
 * }</pre>
 *
 * <p>An exact search, with or without case, takes time linear in the lengths of the haystack and
 * the needle. A needle given as a string is looked for as UTF-8 among bytes, and one given as bytes
 * is read as UTF-8 to be looked for among chars; where that cannot be done the search throws {@link
 * UnsupportedOperationException}.
 */
public final class Needle extends CompiledSearcher {
  /** A match this many chars on would have been found sooner by the engine. */
  private static final int FAR = JdkSearch.SHORT / 4;

  /** The needle, if {@link String#indexOf} can find its matches, and otherwise empty. */
  private final String literal;

  private final @Nullable JdkSearch jdk;

  /** From a match of the literal to the first place where the next may start. */
  private final int step;

  /** Haystacks this short go straight to the JDK; -1 if none does. */
  private final int shortRange;

  /**
   * The same for a first match in a range of a string. It has no limit while matches come soon
   * after one another. Any value gives the same matches, so threads may race on it.
   */
  private int directRange;

  private Needle(SearchSpec spec) {
    super(spec);
    String text = spec.literal();
    this.literal = text == null ? "" : text;
    this.jdk = text == null ? null : new JdkSearch(text, spec.patterns(), spec.wholeWords());
    this.step = spec.overlaps() == Overlaps.ALL ? 1 : literal.length();
    this.shortRange =
        jdk == null || literal.length() == 1 || spec.wholeWords() ? -1 : jdk.shortRange;
    this.directRange = shortRange;
  }

  /**
   * Returns a needle for a copy of these bytes.
   *
   * @throws IllegalArgumentException if there are none
   */
  public static Needle of(byte[] bytes) {
    return new Needle(SearchSpec.of(NeedleTable.ofBytes(List.of(bytes))));
  }

  /**
   * Returns a needle for this text.
   *
   * @throws IllegalArgumentException if it is empty
   */
  public static Needle of(String text) {
    return new Needle(SearchSpec.ofTexts(List.of(text)));
  }

  /**
   * Returns a needle that accepts any member of a class at each position. Among chars, a class must
   * hold all bytes above 0x7F, and then accepts any char beyond ASCII, or none of them.
   *
   * @throws IllegalArgumentException if the list or one of its classes is empty
   */
  public static Needle ofClasses(List<ByteClass> positions) {
    return new Needle(SearchSpec.of(NeedleTable.ofClasses(List.of(positions))));
  }

  /** Returns a needle that accepts either case wherever this one accepts an ASCII letter. */
  public Needle ignoringCase() {
    return new Needle(spec.ignoringCase());
  }

  /**
   * Returns a needle that ignores case by Unicode's simple case folding, so that a match is as long
   * as its needle. It searches only chars, and throws {@link UnsupportedOperationException} for
   * bytes.
   *
   * @throws UnsupportedOperationException for byte classes, and for needles that are not valid text
   */
  public Needle ignoringUnicodeCase() {
    return new Needle(spec.ignoringUnicodeCase());
  }

  /**
   * Returns a needle whose matches have no letter, digit or underscore directly before or after
   * them. Among chars, those are Unicode's; among bytes, they are ASCII's and any byte above 0x7F.
   * The neighbours of a range in an array or in chars count too.
   */
  public Needle wholeWords() {
    return new Needle(spec.asWholeWords());
  }

  /**
   * Returns a needle that matches with up to {@code limit} bytes, or chars, substituted.
   *
   * @throws IllegalArgumentException if the limit is negative or not below the needle's length
   */
  public Needle withMismatches(int limit) {
    return new Needle(spec.withMismatches(limit));
  }

  /**
   * Returns a needle that matches with up to {@code limit} bytes, or chars, inserted, deleted or
   * substituted. One site gives one match: an end that costs d edits is dropped if another within
   * 2d is cheaper, or as cheap and later. Of the cheapest stretches that end there, the match is
   * the one whose length is nearest the needle's, and the longer on a tie.
   *
   * @throws IllegalArgumentException if the limit is negative or not below half of the needle's
   *     length, or if mismatches are allowed too
   */
  public Needle withEdits(int limit) {
    return new Needle(spec.withEdits(limit));
  }

  /** Returns a needle that resumes after the end of each match, so that none overlap. */
  public Needle nonOverlapping() {
    return new Needle(spec.keeping(Overlaps.LEFTMOST_LONGEST));
  }

  /** Returns the needle's length in bytes. */
  public int length() {
    return spec.patterns().maxLength();
  }

  // On a short string, one more call would cost a third of the time. So these three are kept small
  // enough for the JIT to inline, and all else is out of line.
  @Override
  public int indexIn(CharSequence haystack) {
    if (haystack instanceof String text && text.length() <= shortRange) {
      return text.indexOf(literal);
    }
    if (haystack instanceof StringBuilder text && text.length() <= shortRange) {
      return text.indexOf(literal);
    }
    return (int) OutOfLine.search(this, haystack, 0, haystack.length(), false);
  }

  @Override
  public int indexIn(CharSequence haystack, int from, int to) {
    if (haystack instanceof String text
        && JdkSearch.takes(text, from, to)
        && to - from <= directRange) {
      int found = JdkSearch.indexOf(text, literal, from, to);
      if ((found < 0 ? to : found) - from > JdkSearch.SHORT) {
        directRange = shortRange;
      }
      return found;
    }
    return (int) OutOfLine.search(this, haystack, from, to, false);
  }

  @Override
  public long countIn(CharSequence haystack, int from, int to) {
    if (haystack instanceof String text
        && JdkSearch.takes(text, from, to)
        && to - from <= shortRange) {
      int count = 0;
      for (int at = from; (at = JdkSearch.indexOf(text, literal, at, to)) >= 0; at += step) {
        count++;
      }
      return count;
    }
    return OutOfLine.search(this, haystack, from, to, true);
  }

  /** Counts, or finds the first match, by the JDK or by the engine. {@link OutOfLine} calls it. */
  long searchRange(CharSequence haystack, int from, int to, boolean counts) {
    Objects.checkFromToIndex(from, to, haystack.length());
    return counts ? countInRange(haystack, from, to) : firstInRange(haystack, from, to);
  }

  private int firstInRange(CharSequence haystack, int from, int to) {
    int found = jdk == null ? JdkSearch.DECLINED : jdk.indexIn(haystack, from, to);
    if (found == JdkSearch.DECLINED) {
      found = super.indexIn(haystack, from, to);
    }
    if (directRange == JdkSearch.SHORT
        && to - from > directRange
        && found >= 0
        && found - from < FAR
        && jdk != null
        && jdk.isLinear) {
      directRange = Integer.MAX_VALUE;
    }
    return found;
  }

  private long countInRange(CharSequence haystack, int from, int to) {
    int count = jdk == null ? JdkSearch.DECLINED : jdk.countIn(haystack, from, to, step);
    return count != JdkSearch.DECLINED ? count : super.countIn(haystack, from, to);
  }
}
