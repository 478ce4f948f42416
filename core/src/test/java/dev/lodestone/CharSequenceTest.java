package dev.lodestone;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.CharBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class CharSequenceTest {
  /** The wide ones share a low or a high byte with a letter, or read as one when misaligned. */
  private static final List<String> ALPHABETS =
      List.of(
          "abAB",
          "a\u00e9\u00c9\u00ff",
          "aA\u0161\u0141\u6100\u6161\0",
          "\u4e2d\u2d4e\u6587",
          "a\ud83d\ude00");

  @Test
  void agreesWithNaiveSearchInAnyScript() {
    Random random = new Random(30);
    for (int round = 0; round < 300; round++) {
      // Two scripts in a row, so that one search meets both narrow and wide blocks.
      String text = chars(random, random.nextInt(2500)) + chars(random, 40 + random.nextInt(200));
      int shortest = Texts.pick(random, List.of(1, 3, 9, 30));
      List<String> needles = new ArrayList<>();
      for (int i = Texts.pick(random, List.of(1, 1, 4)); i > 0; i--) {
        int length = shortest + random.nextInt(3);
        int start = random.nextInt(text.length() - length);
        needles.add(text.substring(start, start + length));
      }
      boolean caseless = random.nextBoolean();
      boolean disjoint = random.nextInt(3) == 0;
      int mismatches = random.nextInt(4) == 0 ? Math.min(shortest - 1, 1) : 0;
      int from = random.nextBoolean() ? 0 : random.nextInt(text.length());
      int to = random.nextBoolean() ? text.length() : from + random.nextInt(text.length() - from);

      List<Match> expected =
          Naive.matches(
              needles.size(),
              needle -> needles.get(needle).length(),
              (needle, i, at) ->
                  fold(needles.get(needle).charAt(i), caseless) == fold(text.charAt(at), caseless),
              mismatches,
              from,
              to);
      Inputs.checkChars(
          disjoint ? Naive.leftmostLongest(expected) : expected,
          compile(needles, caseless, mismatches, disjoint),
          round % 3 == 0 ? CharBuffer.wrap(text) : text,
          from,
          to);
    }
  }

  @Test
  void agreesWithALookUpOfEveryStretchOnALargeChineseDictionary() throws IOException {
    Random random = new Random(31);
    Map<String, List<Integer>> numbers = new HashMap<>();
    List<String> words = new ArrayList<>(List.of("\0\0", "一".repeat(60) + "丁"));
    while (words.size() < 12_000) {
      words.add(chinese(random, 1 + random.nextInt(4)));
    }
    for (int i = 0; i < words.size(); i++) {
      numbers.computeIfAbsent(words.get(i), word -> new ArrayList<>()).add(i);
    }
    // The run of one char makes the trie hand over to its linear fallback.
    String text = chinese(random, 1500) + "\0\0\0" + "一".repeat(700) + "丁" + words.get(9);
    List<Match> expected = new ArrayList<>();
    for (int start = 0; start < text.length(); start++) {
      for (int end = start + 1; end <= Math.min(text.length(), start + 61); end++) {
        for (int word : numbers.getOrDefault(text.substring(start, end), List.of())) {
          expected.add(new Match(start, end, word));
        }
      }
    }
    expected.sort(Comparator.comparingLong(Match::start).thenComparingInt(Match::needle));
    NeedleSet set = NeedleSet.of(words);
    Inputs.checkChars(expected, set, text, 0, text.length());
    Inputs.checkReader(Naive.leftmostLongest(expected), set.leftmostLongest(), text, 5);
  }

  /** Low chars are the most common, so that words of several occur by chance. */
  private static String chinese(Random random, int length) {
    StringBuilder chars = new StringBuilder();
    for (int i = 0; i < length; i++) {
      chars.append((char) (0x4E00 + random.nextInt(1 + random.nextInt(400))));
    }
    return chars.toString();
  }

  private static TextSearcher compile(
      List<String> needles, boolean caseless, int mismatches, boolean disjoint) {
    if (needles.size() == 1) {
      Needle needle = Needle.of(needles.get(0)).withMismatches(mismatches);
      needle = caseless ? needle.ignoringCase() : needle;
      return disjoint ? needle.nonOverlapping() : needle;
    }
    NeedleSet set = NeedleSet.of(needles).withMismatches(mismatches);
    set = caseless ? set.ignoringCase() : set;
    return disjoint ? set.leftmostLongest() : set;
  }

  private static String chars(Random random, int length) {
    String alphabet = Texts.pick(random, ALPHABETS);
    StringBuilder text = new StringBuilder();
    for (byte index : Texts.text(random, "\0\1\2\3\4\5\6", length)) {
      text.append(alphabet.charAt(index % alphabet.length()));
    }
    return text.toString();
  }

  private static int fold(char c, boolean caseless) {
    return caseless && c >= 'A' && c <= 'Z' ? c + 32 : c;
  }

  @Test
  void stringsAndBytesMeetThroughUtf8() {
    String text = "na\u00efve \u65e5\u672c";
    byte[] utf8 = text.getBytes(StandardCharsets.UTF_8);
    assertThat(Needle.of("\u672c").matchesIn(utf8)).containsExactly(new Match(10, 13, 0));
    assertThat(Needle.of("\u672c".getBytes(StandardCharsets.UTF_8)).matchesIn(text))
        .containsExactly(new Match(7, 8, 0));
  }

  @Test
  void classesTreatEveryCharBeyondAsciiAlike() {
    Needle quoted =
        Needle.ofClasses(List.of(ByteClass.of("<"), ByteClass.of("a").negate(), ByteClass.of(">")));
    assertThat(quoted.matchesIn("<a><\u0161><\u00e9>\u013cb>").map(Match::start))
        .containsExactly(3L, 6L);
  }

  @Test
  void refusesWhatCannotBeConverted() {
    assertThatThrownBy(() -> Needle.of(new byte[] {(byte) 0xE9}).countIn("\u00e9"))
        .isInstanceOf(UnsupportedOperationException.class)
        .hasMessageContaining("not UTF-8");
    assertThatThrownBy(() -> Needle.of("\ud83d").countIn(Texts.bytes("?")))
        .isInstanceOf(UnsupportedOperationException.class)
        .hasMessageContaining("surrogate");
    assertThatThrownBy(() -> Needle.ofClasses(List.of(ByteClass.range(0x80, 0x90))).countIn("a"))
        .isInstanceOf(UnsupportedOperationException.class)
        .hasMessageContaining("0x7F");
  }
}
