package dev.lodestone;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lodestone.OptionMix.Case;
import java.io.IOException;
import java.nio.CharBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Every mix of options on every kind of haystack, beside a naive search and the JDK's regex. */
class OptionMixTest {
  /** Greek, Cyrillic, Turkish, signs that fold to Latin-1, and letters beyond the basic plane. */
  private static final List<String> SCRIPTS =
      List.of(
          "abAB _1.", "σςΣαΑ .", "дДёЁв -", "iIıİsSſ ", "kK\u212Aµμÿ\u0178 ", "𐐀𐐨𐐁a😀 ", "中文字 ");

  @Test
  void agreesWithNaiveSearchAmongBytes() throws IOException {
    Random random = new Random(70);
    for (int round = 0; round < 250; round++) {
      String alphabet = Texts.pick(random, List.of("ab ", "abAB_ \351", "a1 .", "etaoinshr  "));
      byte[] bytes = Texts.text(random, alphabet, 30 + random.nextInt(round % 8 == 0 ? 5000 : 600));
      String text = new String(bytes, ISO_8859_1);
      OptionMix options =
          OptionMix.draw(random, cut(random, text), List.of(Case.SENSITIVE, Case.ASCII));
      Searcher searcher = options.forBytes();
      int from = random.nextInt(20);
      int to = bytes.length - random.nextInt(10);
      Inputs.checkRange(options.amongBytes(text, from, to), searcher, bytes, from, to);
      // A buffer ends at its position and limit.
      String fenced = " ".repeat(from) + text.substring(from, to);
      Inputs.checkBuffers(options.amongBytes(fenced, from, to), searcher, bytes, from, to);
      List<Match> all = options.amongBytes(text, 0, bytes.length);
      Inputs.checkStream(all, searcher, bytes, Texts.pick(random, List.of(1, 7, 1000)));
      Inputs.checkFeed(all, searcher, bytes, random, Texts.pick(random, List.of(2, 30, 900)));
    }
  }

  @Test
  void agreesWithNaiveSearchAmongChars() throws IOException {
    Random random = new Random(71);
    for (int round = 0; round < 300; round++) {
      String text = text(random, 30 + random.nextInt(500)) + text(random, random.nextInt(500));
      List<String> needles = cut(random, text);
      if (round % 6 == 0) {
        // So many different chars that each takes two bytes.
        IntStream.range(0, 300).forEach(i -> needles.add(Character.toString(0x4E00 + i) + "文"));
      }
      OptionMix options = OptionMix.draw(random, needles, List.of(Case.values()));
      TextSearcher searcher = options.forChars();
      int from = text.offsetByCodePoints(0, random.nextInt(20));
      int to = text.length() - random.nextInt(10);
      CharSequence haystack =
          Texts.pick(
              random,
              List.of(
                  text,
                  Texts.builder(text),
                  Texts.plainChars(text),
                  CharBuffer.wrap("?" + text).position(1)));
      Inputs.checkChars(options.amongChars(text, from, to), searcher, haystack, from, to);
      List<Match> all = options.amongChars(text, 0, text.length());
      Inputs.checkReader(all, searcher, text, Texts.pick(random, List.of(1, 7, 1000)));
    }
  }

  @Test
  void findsAndReplacesWhatARegularExpressionDoes() {
    Random random = new Random(72);
    for (int round = 0; round < 300; round++) {
      // The JDK, unlike Unicode, takes the Turkish letters for the English i.
      String text = text(random, 300).replace('ı', 'ş').replace('İ', 'Ş');
      List<String> needles = cut(random, text);
      boolean wholeWords = random.nextBoolean();
      NeedleSet set = NeedleSet.of(needles).leftmostFirst().ignoringUnicodeCase();
      set = wholeWords ? set.wholeWords() : set;
      String any =
          needles.stream().map(Pattern::quote).collect(Collectors.joining("|", "(?:", ")"));
      // The letter beyond the basic plane makes the JDK look behind by code points.
      String inWord = "[\\p{L}\\p{Nd}_𐐀]";
      Pattern regex =
          Pattern.compile(
              wholeWords ? "(?<!" + inWord + ")" + any + "(?!" + inWord + ")" : any,
              Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
      assertThat(set.replaceIn(text, match -> "<" + match.start() + "-" + match.end() + ">"))
          .isEqualTo(
              regex
                  .matcher(text)
                  .replaceAll(match -> "<" + match.start() + "-" + match.end() + ">"));
    }
  }

  private static String text(Random random, int codePoints) {
    int[] letters = Texts.pick(random, SCRIPTS).codePoints().toArray();
    StringBuilder text = new StringBuilder();
    for (byte index : Texts.text(random, "\0\1\2\3\4\5\6\7", codePoints)) {
      text.appendCodePoint(letters[index % letters.length]);
    }
    return text.toString();
  }

  /** Cuts needles of mixed lengths from a text, often at one place, so that they nest. */
  private static List<String> cut(Random random, String text) {
    int[] codePoints = text.codePoints().toArray();
    List<String> needles = new ArrayList<>();
    int shortest = Texts.pick(random, List.of(1, 2, 5));
    int start = 0;
    for (int i = Texts.pick(random, List.of(1, 2, 6, 20)); i > 0; i--) {
      start = random.nextInt(3) == 0 ? start : random.nextInt(codePoints.length - 15);
      needles.add(new String(codePoints, start, shortest + random.nextInt(1 + random.nextInt(9))));
    }
    return needles;
  }

  @Test
  void wordsAreChosenBeforeTheLeftmostRule() {
    NeedleSet set = NeedleSet.of("testing", "testing 123").leftmostLongest().wholeWords();
    assertThat(set.matchesIn("testing 12345")).containsExactly(new Match(0, 7, 0));
  }

  @Test
  void followsUnicodeWhereTheJdkDiffers() {
    assertThat(Needle.of("i").ignoringUnicodeCase().countIn("iIıİ")).isEqualTo(2);
    assertThat(Needle.of("ß").ignoringUnicodeCase().countIn("ss ß ẞ")).isEqualTo(2);
    assertThat(Needle.of("\u0390").ignoringUnicodeCase().countIn("\u1FD3")).isEqualTo(1);
  }

  @Test
  void bothCasesOfAPairShareTheirFirstHalf() {
    assertThat(
            IntStream.rangeClosed(Character.MIN_SUPPLEMENTARY_CODE_POINT, Character.MAX_CODE_POINT)
                .filter(
                    c ->
                        Character.highSurrogate(Character.toLowerCase(c))
                            != Character.highSurrogate(c)))
        .isEmpty();
  }

  @Test
  void replacesTheLongestWhereOverlapsAreAllowedAndTakesReplacementsLiterally() {
    NeedleSet set = NeedleSet.of("he", "hers", "she");
    assertThat(set.replaceIn("hers, ushers", match -> "$" + match.needle())).isEqualTo("$1, u$2rs");
    assertThat(set.replaceIn(Texts.builder("none"), match -> "?")).isEqualTo("none");
    assertThat(Needle.of("aa").replaceIn("aaaaa", match -> "")).isEqualTo("a");
  }

  @Test
  void aListenerMaySearchToo() {
    NeedleSet outer = NeedleSet.of("one", "two", "three").wholeWords();
    NeedleSet inner = NeedleSet.of("e", "o", "t").leftmostFirst();
    String text = "one two three";
    assertThat(outer.replaceIn(text, m -> "" + inner.countIn(text, (int) m.start(), (int) m.end())))
        .isEqualTo("2 2 3");
  }

  @Test
  void refusesMixesWithoutAMeaning() {
    assertThatThrownBy(() -> Needle.of("é").ignoringUnicodeCase().countIn(new byte[3]))
        .isInstanceOf(UnsupportedOperationException.class)
        .hasMessageContaining("cannot search bytes");
    assertThatThrownBy(() -> Needle.ofClasses(List.of(ByteClass.any())).ignoringUnicodeCase())
        .isInstanceOf(UnsupportedOperationException.class)
        .hasMessageContaining("ignoringCase()");
    assertThatThrownBy(() -> NeedleSet.of("a", "\uDC00").ignoringUnicodeCase())
        .isInstanceOf(UnsupportedOperationException.class)
        .hasMessageContaining("needle 1");
  }

  @Test
  void describesItself() {
    assertThat(Needle.of("a\"\n").wholeWords()).hasToString("Needle[\"a\\\"\\x0a\"; whole words]");
    assertThat(NeedleSet.of("a", "b", "c", "d", "e", "f", "g").ignoringCase())
        .hasToString("NeedleSet[\"a\", \"b\", \"c\", \"d\", \"e\", and 2 more; ignoring case]");
  }
}
