package dev.lodestone.scan;

import dev.lodestone.engine.NeedleTable;
import dev.lodestone.scan.chars.CaseFolding;
import dev.lodestone.scan.chars.CharEncoding;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HexFormat;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * What a needle or a set was asked to find.
 *
 * @param patterns the needles as given, strings in UTF-8
 * @param texts the needles, if they were given as strings
 */
public record SearchSpec(
    NeedleTable patterns,
    @Nullable List<String> texts,
    CaseFolding folding,
    int mismatches,
    int edits,
    boolean wholeWords,
    Overlaps overlaps) {

  /** The needles that {@link #toString} shows, and the chars of each. */
  private static final int NEEDLES_SHOWN = 5;

  private static final int CHARS_SHOWN = 60;

  public static SearchSpec of(NeedleTable patterns) {
    return new SearchSpec(patterns, null, CaseFolding.NONE, 0, 0, false, Overlaps.ALL);
  }

  public static SearchSpec ofTexts(Collection<String> needles) {
    List<String> texts = List.copyOf(needles);
    List<byte[]> utf8 = new ArrayList<>(texts.size());
    for (String text : texts) {
      utf8.add(text.getBytes(StandardCharsets.UTF_8));
    }
    return new SearchSpec(
        NeedleTable.ofBytes(utf8), texts, CaseFolding.NONE, 0, 0, false, Overlaps.ALL);
  }

  public SearchSpec ignoringCase() {
    CaseFolding wider = folding == CaseFolding.UNICODE ? folding : CaseFolding.ASCII;
    return new SearchSpec(patterns, texts, wider, mismatches, edits, wholeWords, overlaps);
  }

  public SearchSpec ignoringUnicodeCase() {
    if (!patterns.arePlainBytes()) {
      throw new UnsupportedOperationException(
          "byte classes have no Unicode case; use ignoringCase(), which folds ASCII");
    }
    List<String> decoded = asTexts();
    refuseLoneSurrogates(decoded, "has no case");
    return new SearchSpec(
        patterns, decoded, CaseFolding.UNICODE, mismatches, edits, wholeWords, overlaps);
  }

  public SearchSpec asWholeWords() {
    return new SearchSpec(patterns, texts, folding, mismatches, edits, true, overlaps);
  }

  public SearchSpec keeping(Overlaps kept) {
    return new SearchSpec(patterns, texts, folding, mismatches, edits, wholeWords, kept);
  }

  public SearchSpec withMismatches(int limit) {
    checkLimit(limit, "mismatches", edits, 1, "match anything");
    return new SearchSpec(patterns, texts, folding, limit, edits, wholeWords, overlaps);
  }

  public SearchSpec withEdits(int limit) {
    checkLimit(limit, "edits", mismatches, 2, "are not below half of it");
    return new SearchSpec(patterns, texts, folding, mismatches, limit, wholeWords, overlaps);
  }

  private void checkLimit(int limit, String errors, int otherLimit, long share, String fault) {
    if (limit < 0) {
      throw new IllegalArgumentException(errors + " must not be negative: " + limit);
    }
    if (limit > 0 && otherLimit > 0) {
      throw new IllegalArgumentException(
          "withEdits and withMismatches exclude each other; edits include substitutions");
    }
    for (int i = 0; i < patterns.size(); i++) {
      int length = texts == null ? patterns.length(i) : texts.get(i).length();
      if (limit * share >= length) {
        throw new IllegalArgumentException(
            "needle " + i + " has length " + length + ": " + limit + " " + errors + " " + fault);
      }
    }
  }

  /** Tells whether this is one needle that matches only its own text, ASCII case aside. */
  boolean isOneLiteral() {
    return patterns.size() == 1
        && patterns.arePlainBytes()
        && mismatches + edits == 0
        && folding != CaseFolding.UNICODE;
  }

  /**
   * Returns the string whose occurrences are the matches among chars, words aside, if there is one.
   */
  public @Nullable String literal() {
    if (!isOneLiteral() || folding != CaseFolding.NONE) {
      return null;
    }
    if (texts != null) {
      return texts.get(0);
    }
    String decoded = new String(patterns.symbols, 0, patterns.length(0), StandardCharsets.UTF_8);
    return decoded.indexOf('\uFFFD') < 0 ? decoded : null;
  }

  /** Returns the needles compiled for haystacks of bytes. */
  public CompiledNeedles compileForBytes() {
    if (folding == CaseFolding.UNICODE) {
      throw new UnsupportedOperationException(
          "ignoringUnicodeCase() cannot search bytes; decode them to a String or a Reader");
    }
    if (texts != null) {
      refuseLoneSurrogates(texts, "has no UTF-8 form to search for");
    }
    return CompiledNeedles.of(this, inAsciiCases(), null);
  }

  /** Returns the needles compiled for haystacks of chars. */
  public CompiledNeedles compileForChars() {
    CharEncoding encoding =
        patterns.arePlainBytes()
            ? CharEncoding.of(asTexts(), folding)
            : CharEncoding.ofClasses(inAsciiCases());
    if (edits > 0 && encoding.widthBits > 0) {
      throw new UnsupportedOperationException(
          "withEdits cannot search chars for needles with more than 255 different chars in all");
    }
    return CompiledNeedles.of(this, encoding.needles, encoding);
  }

  private NeedleTable inAsciiCases() {
    return folding == CaseFolding.NONE ? patterns : patterns.ignoringCase();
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

  private static void refuseLoneSurrogates(List<String> needles, String lack) {
    for (int needle = 0; needle < needles.size(); needle++) {
      String text = needles.get(needle);
      for (int i = 0; i < text.length(); ) {
        int codePoint = text.codePointAt(i);
        if (codePoint >= Character.MIN_SURROGATE && codePoint <= Character.MAX_SURROGATE) {
          throw new UnsupportedOperationException(
              "needle " + needle + " holds half a surrogate pair, which " + lack);
        }
        i += Character.charCount(codePoint);
      }
    }
  }

  /** Returns the first needles and the options, such as {@code ["he", "she"; whole words]}. */
  @Override
  public String toString() {
    StringJoiner needles = new StringJoiner(", ");
    for (int i = 0; i < Math.min(patterns.size(), NEEDLES_SHOWN); i++) {
      needles.add(shown(i));
    }
    if (patterns.size() > NEEDLES_SHOWN) {
      needles.add("and " + (patterns.size() - NEEDLES_SHOWN) + " more");
    }
    StringJoiner all = new StringJoiner("; ", "[", "]").add(needles.toString());
    if (folding != CaseFolding.NONE) {
      all.add(folding == CaseFolding.ASCII ? "ignoring case" : "ignoring Unicode case");
    }
    if (mismatches + edits > 0) {
      all.add(edits > 0 ? "edits: " + edits : "mismatches: " + mismatches);
    }
    if (wholeWords) {
      all.add("whole words");
    }
    if (overlaps != Overlaps.ALL) {
      all.add(overlaps == Overlaps.LEFTMOST_FIRST ? "leftmost first" : "leftmost longest");
    }
    return all.toString();
  }

  private String shown(int needle) {
    if (!patterns.arePlainBytes()) {
      return patterns.length(needle) + " classes";
    }
    String text = texts != null ? texts.get(needle) : patterns.spelling(needle);
    StringBuilder shown = new StringBuilder("\"");
    for (int i = 0; i < Math.min(text.length(), CHARS_SHOWN); i++) {
      char c = text.charAt(i);
      if (Character.isISOControl(c) || (texts == null && c > 0x7F)) {
        shown.append("\\x").append(HexFormat.of().toHexDigits((byte) c));
      } else {
        shown.append(c == '"' || c == '\\' ? "\\" : "").append(c);
      }
    }
    return shown.append(text.length() > CHARS_SHOWN ? "\"..." : "\"").toString();
  }
}
