package dev.lodestone;

import dev.lodestone.engine.NeedleTable;
import dev.lodestone.scan.Overlaps;
import dev.lodestone.scan.SearchSpec;
import java.util.Collection;
import java.util.List;

/**
 * Many patterns, of any lengths, found in one search. It is immutable and thread-safe.
 *
 * <pre>{@code
 * NeedleSet set = NeedleSet.of("he", "she", "hers");
 * set.countIn("ushers");                                // 3
 * set.leftmostLongest().matchesIn("ushers").toList();   // [Match[start=1, end=4, needle=1]]
 * }</pre>
 *
 * <p>Needles are numbered from 0 in the order given. Every match of every needle is reported, also
 * for duplicates and for needles inside others. An empty set finds nothing. The tables are built by
 * the first search, or by {@link #strategy}. Strings and bytes convert as for {@link Needle}.
 */
public final class NeedleSet extends CompiledSearcher {
  private NeedleSet(SearchSpec spec) {
    super(spec);
  }

  /**
   * Returns a set of copies of these needles.
   *
   * @throws IllegalArgumentException if one is empty
   */
  public static NeedleSet ofBytes(Collection<byte[]> needles) {
    return new NeedleSet(SearchSpec.of(NeedleTable.ofBytes(needles)));
  }

  /**
   * Returns a set of these texts.
   *
   * @throws IllegalArgumentException if one is empty
   */
  public static NeedleSet of(Collection<String> needles) {
    return new NeedleSet(SearchSpec.ofTexts(needles));
  }

  /**
   * Returns a set of these texts.
   *
   * @throws IllegalArgumentException if one is empty
   */
  public static NeedleSet of(String... needles) {
    return of(List.of(needles));
  }

  /**
   * Returns a set of needles, each given as for {@link Needle#ofClasses}. The lists are not kept.
   *
   * @throws IllegalArgumentException if a needle or a class is empty, or if there are more than
   *     65,536 different classes
   */
  public static NeedleSet ofClasses(Collection<? extends List<ByteClass>> needles) {
    return new NeedleSet(SearchSpec.of(NeedleTable.ofClasses(needles)));
  }

  /** Returns a set that accepts either case wherever this one accepts an ASCII letter. */
  public NeedleSet ignoringCase() {
    return new NeedleSet(spec.ignoringCase());
  }

  /**
   * Returns a set that ignores case by Unicode's simple case folding, so that a match is as long as
   * its needle. It searches only chars, and throws {@link UnsupportedOperationException} for bytes.
   *
   * @throws UnsupportedOperationException for byte classes, and for needles that are not valid text
   */
  public NeedleSet ignoringUnicodeCase() {
    return new NeedleSet(spec.ignoringUnicodeCase());
  }

  /**
   * Returns a set whose matches have no letter, digit or underscore directly before or after them.
   * Among chars, those are Unicode's; among bytes, they are ASCII's and any byte above 0x7F. The
   * neighbours of a range in an array or in chars count too.
   */
  public NeedleSet wholeWords() {
    return new NeedleSet(spec.asWholeWords());
  }

  /**
   * Returns a set whose needles match with up to {@code limit} bytes, or chars, substituted.
   *
   * @throws IllegalArgumentException if the limit is negative or not below every needle's length
   */
  public NeedleSet withMismatches(int limit) {
    return new NeedleSet(spec.withMismatches(limit));
  }

  /**
   * Returns a set whose needles match with up to {@code limit} bytes, or chars, inserted, deleted
   * or substituted. One site gives one match: an end that costs d edits is dropped if another
   * within 2d is cheaper, or as cheap and later. Of the cheapest stretches that end there, the
   * match is the one whose length is nearest the needle's, and the longer on a tie.
   *
   * @throws IllegalArgumentException if the limit is negative or not below half of every needle's
   *     length, or if mismatches are allowed too
   */
  public NeedleSet withEdits(int limit) {
    return new NeedleSet(spec.withEdits(limit));
  }

  /**
   * Returns a set whose matches do not overlap: the lowest start wins, then the longest needle,
   * then the first given, and the search resumes after its end.
   */
  public NeedleSet leftmostLongest() {
    return new NeedleSet(spec.keeping(Overlaps.LEFTMOST_LONGEST));
  }

  /**
   * Returns a set whose matches do not overlap: the lowest start wins, then the first needle given,
   * as among the alternatives of a regular expression, and the search resumes after its end.
   */
  public NeedleSet leftmostFirst() {
    return new NeedleSet(spec.keeping(Overlaps.LEFTMOST_FIRST));
  }

  /** Returns the number of needles. */
  public int size() {
    return spec.patterns().size();
  }
}
