package dev.lodestone;

import dev.lodestone.engine.Patterns;
import dev.lodestone.engine.Planner;
import dev.lodestone.engine.Skipper;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A query's needles as {@link CharBlocks} needs them: in Latin-1 and in UTF-16. */
final class CharNeedles {
  private final Query query;

  /** Empty when the needles are byte classes. */
  private final List<String> texts;

  private final boolean fitOneByte;
  private final int maxLength;
  private volatile @Nullable Searcher narrow;
  private volatile @Nullable Searcher wide;
  private volatile @Nullable Skipper skipper;

  CharNeedles(Query query) {
    this.query = query;
    if (areClasses() && !query.patterns().treatNonAsciiAlike()) {
      throw new UnsupportedOperationException(
          "byte classes can search chars only if each holds all bytes above 0x7F or none of them");
    }
    this.texts = areClasses() ? List.of() : query.asTexts();
    int longest = areClasses() ? query.patterns().maxLength() : 0;
    int bits = 0;
    for (String text : texts) {
      longest = Math.max(longest, text.length());
      for (int i = 0; i < text.length(); i++) {
        bits |= text.charAt(i);
      }
    }
    this.maxLength = longest;
    this.fitOneByte = bits <= 0xFF;
  }

  boolean areClasses() {
    return !query.patterns().arePlainBytes();
  }

  boolean fitOneByte() {
    return fitOneByte;
  }

  /** Returns the length of the longest needle in chars. */
  int maxLength() {
    return maxLength;
  }

  Searcher narrow() {
    Searcher searcher = narrow;
    if (searcher == null) {
      List<byte[]> latin1 = new ArrayList<>();
      for (String text : texts) {
        latin1.add(text.getBytes(StandardCharsets.ISO_8859_1));
      }
      narrow = searcher = query.compile(areClasses() ? query.patterns() : Patterns.ofBytes(latin1));
    }
    return searcher;
  }

  /** Returns a searcher for folded UTF-16LE, whose matches at even indices need confirming. */
  Searcher wide() {
    Searcher searcher = wide;
    if (searcher == null) {
      List<byte[]> utf16 = new ArrayList<>();
      for (String text : texts) {
        byte[] bytes = new byte[text.length() * 2];
        for (int i = 0; i < text.length(); i++) {
          char c = fold(text.charAt(i));
          bytes[2 * i] = (byte) c;
          bytes[2 * i + 1] = (byte) (c >> 8);
        }
        utf16.add(bytes);
      }
      wide = searcher = Planner.plan(Patterns.ofBytes(utf16).allowing(2 * query.mismatches()));
    }
    return searcher;
  }

  /** Returns a skipper for a haystack of this many chars, if one can serve and pays. */
  @Nullable Skipper skipper(int chars) {
    // Chars are sampled half as fast as bytes, but only narrow ones are copied as fast.
    int shortest = Skipper.MIN_LENGTH * (fitOneByte ? 2 : 1);
    if (chars < Skipper.MIN_HAYSTACK || !query.isOneLiteral() || maxLength < shortest) {
      return null;
    }
    Skipper built = skipper;
    if (built == null) {
      byte[] lowBytes = new byte[maxLength];
      for (int i = 0; i < maxLength; i++) {
        lowBytes[i] = (byte) texts.get(0).charAt(i);
      }
      skipper = built = new Skipper(lowBytes, query.ignoresCase());
    }
    return built;
  }

  /** Counts mismatches in chars: the wide searcher lets each of them spoil two bytes. */
  boolean confirm(int needle, char[] folded, int at) {
    int left = query.mismatches();
    if (left == 0) {
      return true;
    }
    String text = texts.get(needle);
    for (int i = 0; i < text.length() && left >= 0; i++) {
      left -= fold(text.charAt(i)) == folded[at + i] ? 0 : 1;
    }
    return left >= 0;
  }

  /** Folds case before chars become bytes, as half a char may look like a letter. */
  void fold(char[] chars, int length) {
    if (query.ignoresCase()) {
      for (int i = 0; i < length; i++) {
        chars[i] = fold(chars[i]);
      }
    }
  }

  private char fold(char c) {
    return query.ignoresCase() && c >= 'A' && c <= 'Z' ? (char) (c | 0x20) : c;
  }
}
