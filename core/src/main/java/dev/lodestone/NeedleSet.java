package dev.lodestone;

import dev.lodestone.engine.Patterns;
import java.util.Collection;
import java.util.List;

/**
 * Many patterns, of any lengths, found in one search. It is immutable and thread-safe.
 *
 * <pre>{@code
 * NeedleSet set = NeedleSet.of(List.of("he", "she", "hers"));
 * set.countIn("ushers");                                // 3
 * set.leftmostLongest().matchesIn("ushers").toList();   // [Match[start=1, end=4, needle=1]]
 * }</pre>
 *
 * <p>Needles are numbered from 0 in the order given. Every match of every needle is reported, also
 * for duplicates and for needles inside others. An empty set finds nothing. The tables are built by
 * the first search, or by {@link #strategy}. Strings and bytes convert as for {@link Needle}.
 */
public final class NeedleSet extends CompiledSearcher {
  private NeedleSet(Query query) {
    super(query);
  }

  /**
   * Returns a set of copies of these needles.
   *
   * @throws IllegalArgumentException if one is empty
   */
  public static NeedleSet ofBytes(Collection<byte[]> needles) {
    return new NeedleSet(Query.of(Patterns.ofBytes(needles)));
  }

  /**
   * Returns a set of these texts.
   *
   * @throws IllegalArgumentException if one is empty
   */
  public static NeedleSet of(Collection<String> needles) {
    return new NeedleSet(Query.ofTexts(needles));
  }

  /**
   * Returns a set of needles, each given as for {@link Needle#ofClasses}. The lists are not kept.
   *
   * @throws IllegalArgumentException if a needle or a class is empty, or if there are more than
   *     65,536 different classes
   */
  public static NeedleSet ofClasses(Collection<? extends List<ByteClass>> needles) {
    return new NeedleSet(Query.of(Patterns.ofClasses(needles)));
  }

  /** Returns a set that accepts either case wherever this one accepts an ASCII letter. */
  public NeedleSet ignoringCase() {
    return new NeedleSet(query.ignoringCase());
  }

  /**
   * Returns a set whose needles match with up to {@code limit} bytes, or chars, substituted.
   *
   * @throws IllegalArgumentException if the limit is negative or not below every needle's length
   */
  public NeedleSet withMismatches(int limit) {
    return new NeedleSet(query.withMismatches(limit));
  }

  /**
   * Returns a set whose matches do not overlap: the lowest start wins, then the longest needle,
   * then the first given, and the search resumes after its end.
   */
  public NeedleSet leftmostLongest() {
    return new NeedleSet(query.skippingOverlaps());
  }

  /** Returns the number of needles. */
  public int size() {
    return query.patterns().size();
  }
}
