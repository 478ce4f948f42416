package dev.lodestone;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

class NeedleSetTest {
  @Test
  void agreesWithNaiveSearchOnSetsOfMixedLengths() throws IOException {
    Random random = new Random(10);
    for (int round = 0; round < 160; round++) {
      String alphabet = Texts.pick(random, Texts.ALPHABETS);
      byte[] text =
          Texts.text(random, alphabet, random.nextInt(alphabet.length() < 3 ? 300 : 2500));
      int shortest = Texts.pick(random, List.of(1, 3, 8, 20, 70));
      int spread = Texts.pick(random, List.of(1, 5, 90));
      List<byte[]> needles = new ArrayList<>();
      for (int i = Texts.pick(random, List.of(2, 3, 9, 60)); i > 0; i--) {
        needles.add(Texts.needle(random, alphabet, text, shortest + random.nextInt(spread)));
      }
      NeedleSet set = NeedleSet.ofBytes(needles);
      int from = random.nextInt(1 + text.length / 4);
      int to = text.length - random.nextInt(1 + text.length / 4);
      List<Match> inRange = Naive.matches(needles, text, from, to);
      Inputs.checkRange(inRange, set, text, from, to);
      Inputs.checkRange(Naive.leftmostLongest(inRange), set.leftmostLongest(), text, from, to);
      if (round % 4 == 0) {
        Inputs.checkBuffers(inRange, set, text, from, to);
        Inputs.checkBuffers(Naive.leftmostLongest(inRange), set.leftmostLongest(), text, from, to);
        List<Match> all = Naive.matches(needles, text, 0, text.length);
        int perRead = Texts.pick(random, List.of(1, 97));
        Inputs.checkStream(all, set, text, perRead);
        Inputs.checkStream(Naive.leftmostLongest(all), set.leftmostLongest(), text, perRead);
      }
    }
  }

  @Test
  void agreesWithNaiveSearchWhenNeedlesLookAlikeToTheFilter() {
    // Every needle is one letter in the middle, so runs of that letter exhaust the budget.
    Random random = new Random(11);
    List<byte[]> needles = new ArrayList<>();
    for (int i = 0; i < 150; i++) {
      byte[] needle = Texts.bytes("a".repeat(24 + random.nextInt(8)));
      needle[random.nextInt(3)] = (byte) Texts.pick(random, List.of('a', 'b', '\351')).charValue();
      needle[needle.length - 1 - random.nextInt(3)] = (byte) ('a' + random.nextInt(3));
      needles.add(needle);
    }
    byte[] text = Texts.bytes("a".repeat(2000));
    for (int i = 0; i < 70; i++) {
      text[random.nextInt(text.length)] = Texts.bytes("bc\351z")[random.nextInt(4)];
    }
    List<Match> expected = Naive.matches(needles, text, 0, text.length);
    Inputs.checkRange(expected, NeedleSet.ofBytes(needles), text, 0, text.length);
    Inputs.checkRange(expected, NeedleSet.ofBytes(needles).ignoringCase(), text, 0, text.length);
  }

  @Test
  void findsEachOfManyNeedlesAndAShortOneAmongThem() {
    Random random = new Random(12);
    byte[] text = new byte[200_000];
    for (int i = 0; i < text.length; i++) {
      text[i] = (byte) "ACGT".charAt(random.nextInt(4));
    }
    List<byte[]> needles = new ArrayList<>();
    List<Match> expected = new ArrayList<>();
    for (int start = 0; start + 24 <= text.length; start += 7) {
      expected.add(new Match(start, start + 24L, needles.size()));
      needles.add(Arrays.copyOfRange(text, start, start + 24));
    }
    needles.add(Texts.bytes("N"));
    NeedleSet set = NeedleSet.ofBytes(needles);
    Inputs.checkRange(expected, set, text, 0, text.length);
    assertThat(set.strategy()).as("the short needle has a pass of its own").contains("; ");
  }

  @Test
  void agreesWithNaiveSearchOnWordsInProse() {
    Random random = new Random(13);
    for (int round = 0; round < 40; round++) {
      String letters = Texts.pick(random, List.of("abAB", "abc\351\377", "\200\351\377", "ab "));
      int length = 2 + round % 7;
      List<byte[]> needles = new ArrayList<>();
      for (int i = 0; i < 300; i++) {
        needles.add(randomWord(random, letters, length + random.nextInt(2)));
      }
      byte[] text = randomWord(random, letters, 3000);
      for (int at = 0;
          at < text.length;
          at += 1 + random.nextInt(round % 5 == 0 ? 60 : 2 * length)) {
        text[at] = Texts.bytes(" ,\n\0@`")[random.nextInt(6)];
      }
      int from = random.nextInt(70);
      Inputs.checkRange(
          Naive.matches(needles, text, from, text.length),
          NeedleSet.ofBytes(needles),
          text,
          from,
          text.length);
    }
  }

  @Test
  void findsTheFirstWordOfALargeDictionaryFromEveryPlace() {
    Random random = new Random(14);
    List<byte[]> words = new ArrayList<>();
    Set<String> dictionary = new HashSet<>();
    for (int i = 0; i < 40_000; i++) {
      words.add(randomWord(random, "abcdefghijklmnop", 5 + random.nextInt(15)));
      dictionary.add(new String(words.get(i), StandardCharsets.ISO_8859_1));
    }
    StringBuilder text = new StringBuilder();
    while (text.length() < 3000) {
      byte[] piece =
          random.nextInt(4) == 0 ? Texts.pick(random, words) : randomWord(random, "abc q", 30);
      text.append(new String(piece, StandardCharsets.ISO_8859_1));
    }
    NeedleSet set = NeedleSet.ofBytes(words);
    byte[] bytes = Texts.bytes(text.toString());
    int first = -1;
    for (int from = bytes.length; from >= 0; from--) {
      for (int end = from; end <= Math.min(bytes.length, from + 20); end++) {
        first = dictionary.contains(text.substring(from, end)) ? from : first;
      }
      assertThat(set.indexIn(bytes, from)).isEqualTo(first);
    }
  }

  private static byte[] randomWord(Random random, String letters, int length) {
    byte[] word = new byte[length];
    for (int i = 0; i < length; i++) {
      word[i] = (byte) letters.charAt(random.nextInt(letters.length()));
    }
    return word;
  }

  @Test
  void reportsDuplicatesAndNeedlesInsideOthers() {
    NeedleSet set = NeedleSet.of(List.of("hers", "he", "she", "he"));
    assertThat(set.matchesIn("ushers"))
        .containsExactly(
            new Match(1, 4, 2), new Match(2, 6, 0), new Match(2, 4, 1), new Match(2, 4, 3));
    assertThat(set.leftmostLongest().matchesIn("he hers"))
        .containsExactly(new Match(0, 2, 1), new Match(3, 7, 0));
    assertThat(set.size()).isEqualTo(4);
  }

  @Test
  void countsMoreMatchesAtOnePlaceThanABlockHolds() {
    NeedleSet set = NeedleSet.ofBytes(Collections.nCopies(70_000, Texts.bytes("ab")));
    assertThat(set.countIn(Texts.bytes("ababxab"))).isEqualTo(210_000);
  }

  @Test
  void anEmptySetFindsNothing() throws IOException {
    NeedleSet set = NeedleSet.ofBytes(List.of());
    byte[] text = Texts.bytes("abc");
    Inputs.checkRange(List.of(), set, text, 0, 3);
    Inputs.checkBuffers(List.of(), set, text, 0, 3);
    Inputs.checkStream(List.of(), set.ignoringCase().withMismatches(1), text, 1);
    Inputs.checkChars(List.of(), set, "ab\u0100", 0, 3);
  }

  @Test
  void namesAnEmptyNeedle() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> NeedleSet.of(List.of("a", "")))
        .withMessage("needle 1 is empty");
  }
}
