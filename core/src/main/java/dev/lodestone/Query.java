package dev.lodestone;

import dev.lodestone.engine.Patterns;
import dev.lodestone.engine.Planner;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a needle or a set was asked to find.
 *
 * @param patterns the needles as given, strings in UTF-8
 * @param texts the needles, if they were given as strings
 */
record Query(
    Patterns patterns,
    @Nullable List<String> texts,
    boolean ignoresCase,
    int mismatches,
    boolean skipsOverlaps) {

  static Query of(Patterns patterns) {
    return new Query(patterns, null, false, 0, false);
  }

  static Query ofTexts(Collection<String> needles) {
    List<String> texts = List.copyOf(needles);
    List<byte[]> utf8 = new ArrayList<>(texts.size());
    for (String text : texts) {
      utf8.add(text.getBytes(StandardCharsets.UTF_8));
    }
    return new Query(Patterns.ofBytes(utf8), texts, false, 0, false);
  }

  Query ignoringCase() {
    return new Query(patterns, texts, true, mismatches, skipsOverlaps);
  }

  Query skippingOverlaps() {
    return new Query(patterns, texts, ignoresCase, mismatches, true);
  }

  Query withMismatches(int limit) {
    if (limit < 0) {
      throw new IllegalArgumentException("mismatches must not be negative: " + limit);
    }
    for (int i = 0; i < patterns.size(); i++) {
      int length = texts == null ? patterns.length(i) : texts.get(i).length();
      if (limit >= length) {
        throw new IllegalArgumentException(
            "needle " + i + " has length " + length + ": " + limit + " mismatches match anything");
      }
    }
    return new Query(patterns, texts, ignoresCase, limit, skipsOverlaps);
  }

  /** Tells whether this is one needle that matches only its own text, in one case or both. */
  boolean isOneLiteral() {
    return patterns.size() == 1 && patterns.arePlainBytes() && mismatches == 0;
  }

  /** Returns the engine for haystacks of bytes. */
  Searcher compile() {
    for (int i = 0; texts != null && i < texts.size(); i++) {
      if (hasLoneSurrogate(texts.get(i))) {
        throw new UnsupportedOperationException(
            "needle " + i + " holds half a surrogate pair, which has no UTF-8 form to search for");
      }
    }
    return compile(patterns);
  }

  /** Returns an engine for these needles written one way or another. */
  Searcher compile(Patterns written) {
    return Planner.plan((ignoresCase ? written.ignoringCase() : written).allowing(mismatches));
  }

  /** Returns the needles as strings, reading those given as bytes as UTF-8. */
  List<String> asTexts() {
    if (texts != null) {
      return texts;
    }
    List<String> decoded = new ArrayList<>();
    for (int i = 0; i < patterns.size(); i++) {
      try {
        ByteBuffer bytes = ByteBuffer.wrap(patterns.bytes(i));
        decoded.add(StandardCharsets.UTF_8.newDecoder().decode(bytes).toString());
      } catch (CharacterCodingException e) {
        throw new UnsupportedOperationException(
            "needle " + i + " is not UTF-8, so it cannot be searched for among chars", e);
      }
    }
    return decoded;
  }

  private static boolean hasLoneSurrogate(String text) {
    for (int i = 0; i < text.length(); ) {
      int codePoint = text.codePointAt(i);
      if (codePoint >= Character.MIN_SURROGATE && codePoint <= Character.MAX_SURROGATE) {
        return true;
      }
      i += Character.charCount(codePoint);
    }
    return false;
  }
}
