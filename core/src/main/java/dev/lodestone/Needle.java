package dev.lodestone;

import dev.lodestone.engine.Patterns;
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
  /** Up to here, copying a string's chars out costs more than it saves (ShortBenchmark). */
  private static final int SHORT_STRING = 256;

  /** The needle, if {@link String#indexOf} finds exactly its matches. */
  private final @Nullable String plainText;

  private Needle(Query query) {
    super(query);
    List<String> texts = query.texts();
    boolean plain = !query.ignoresCase() && query.mismatches() == 0;
    this.plainText = texts != null && plain ? texts.get(0) : null;
  }

  /**
   * Returns a needle for a copy of these bytes.
   *
   * @throws IllegalArgumentException if there are none
   */
  public static Needle of(byte[] bytes) {
    return new Needle(Query.of(Patterns.ofBytes(List.of(bytes))));
  }

  /**
   * Returns a needle for this text.
   *
   * @throws IllegalArgumentException if it is empty
   */
  public static Needle of(String text) {
    return new Needle(Query.ofTexts(List.of(text)));
  }

  /**
   * Returns a needle that accepts any member of a class at each position. Among chars, a class must
   * hold all bytes above 0x7F, and then accepts any char beyond ASCII, or none of them.
   *
   * @throws IllegalArgumentException if the list or one of its classes is empty
   */
  public static Needle ofClasses(List<ByteClass> positions) {
    return new Needle(Query.of(Patterns.ofClasses(List.of(positions))));
  }

  /** Returns a needle that accepts either case wherever this one accepts an ASCII letter. */
  public Needle ignoringCase() {
    return new Needle(query.ignoringCase());
  }

  /**
   * Returns a needle that matches with up to {@code limit} bytes, or chars, substituted.
   *
   * @throws IllegalArgumentException if the limit is negative or not below the needle's length
   */
  public Needle withMismatches(int limit) {
    return new Needle(query.withMismatches(limit));
  }

  /** Returns a needle that resumes after the end of each match, so that none overlap. */
  public Needle nonOverlapping() {
    return new Needle(query.skippingOverlaps());
  }

  /** Returns the needle's length in bytes. */
  public int length() {
    return maxLength();
  }

  @Override
  public int indexIn(CharSequence haystack, int from, int to) {
    if (plainText != null && haystack instanceof String string && isShortTail(string, from, to)) {
      return string.indexOf(plainText, from);
    }
    return super.indexIn(haystack, from, to);
  }

  @Override
  public long countIn(CharSequence haystack, int from, int to) {
    if (plainText != null && haystack instanceof String string && isShortTail(string, from, to)) {
      int step = query.skipsOverlaps() ? plainText.length() : 1;
      int count = 0;
      for (int at = from; (at = string.indexOf(plainText, at)) >= 0; at += step) {
        count++;
      }
      return count;
    }
    return super.countIn(haystack, from, to);
  }

  private static boolean isShortTail(String haystack, int from, int to) {
    Objects.checkFromToIndex(from, to, haystack.length());
    return to == haystack.length() && to - from <= SHORT_STRING;
  }
}
