package dev.lodestone;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Edits through the public types, on every kind of haystack, beside plain dynamic programming. */
class WithEditsTest {
  @Test
  void agreesWithDynamicProgrammingHoweverTheInputIsCut() throws IOException {
    Random random = new Random(100);
    for (int round = 0; round < 60; round++) {
      String alphabet = Texts.pick(random, List.of("ab", "ACGT", "abc "));
      byte[] bytes = Texts.text(random, alphabet, 50 + random.nextInt(round % 5 == 0 ? 1500 : 400));
      String text = new String(bytes, ISO_8859_1);
      int limit = 1 + random.nextInt(2);
      List<String> needles = new ArrayList<>();
      for (int i = random.nextInt(3); i >= 0; i--) {
        int length = 2 * limit + 1 + random.nextInt(8);
        needles.add(new String(Texts.needle(random, alphabet, bytes, length), ISO_8859_1));
      }
      List<Match> expected = byTheRule(needles, text, limit);
      NeedleSet set = NeedleSet.of(needles).withEdits(limit);
      if (round % 3 == 0) {
        expected = Naive.leftmostLongest(expected);
        set = set.leftmostLongest();
      }
      Inputs.checkRange(expected, set, bytes, 0, bytes.length);
      Inputs.checkBuffers(expected, set, bytes, 0, bytes.length);
      Inputs.checkStream(expected, set, bytes, Texts.pick(random, List.of(1, 40)));
      Inputs.checkFeed(expected, set, bytes, random, Texts.pick(random, List.of(5, 700)));
      Inputs.checkChars(expected, set, text, 0, text.length());
      Inputs.checkReader(expected, set, text, 9);

      NeedleSet cyrillic = NeedleSet.of(needles.stream().map(n -> n.replace('a', 'Д')).toList());
      Inputs.checkChars(
          byTheRule(needles, text, limit),
          cyrillic.ignoringUnicodeCase().withEdits(limit),
          text.replace('a', 'д'),
          0,
          text.length());
    }
  }

  private static List<Match> byTheRule(List<String> needles, String text, int limit) {
    List<Match> matches = new ArrayList<>();
    for (int needle = 0; needle < needles.size(); needle++) {
      String pattern = needles.get(needle);
      int[] costs = new int[text.length() + 1];
      int[] starts = new int[costs.length];
      for (int end = 0; end < costs.length; end++) {
        costs[end] = limit + 1;
        // Lengths in order of preference: m, m + 1, m - 1, m + 2 and so on.
        for (int i = 0; i <= 2 * limit; i++) {
          int start = end - pattern.length() - (i % 2 == 1 ? (i + 1) / 2 : -i / 2);
          int cost = start < 0 ? limit + 1 : distance(pattern, text.substring(start, end));
          if (cost < costs[end]) {
            costs[end] = cost;
            starts[end] = start;
          }
        }
      }
      for (int end = 0; end < costs.length; end++) {
        boolean stands = costs[end] <= limit;
        int last = Math.min(text.length(), end + 2 * costs[end]);
        for (int rival = Math.max(0, end - 2 * costs[end]); rival <= last; rival++) {
          stands &= costs[rival] > costs[end] || (costs[rival] == costs[end] && rival <= end);
        }
        if (stands) {
          matches.add(new Match(starts[end], end, needle));
        }
      }
    }
    matches.sort(Comparator.comparingLong(Match::start).thenComparingInt(Match::needle));
    return matches;
  }

  private static int distance(String a, String b) {
    int[] row = IntStream.rangeClosed(0, b.length()).toArray();
    for (int i = 0; i < a.length(); i++) {
      int diagonal = row[0]++;
      for (int j = 0; j < b.length(); j++) {
        int substituted = diagonal + (a.charAt(i) == b.charAt(j) ? 0 : 1);
        diagonal = row[j + 1];
        row[j + 1] = Math.min(substituted, Math.min(row[j], diagonal) + 1);
      }
    }
    return row[b.length()];
  }

  @Test
  void combinesWithCaseAndWords() {
    Needle needle = Needle.of("colour").withEdits(1).ignoringCase().wholeWords();
    assertThat(needle.matchesIn("COLOR discolours")).containsExactly(new Match(0, 5, 0));
    assertThat(needle.length()).isEqualTo(6);
    assertThat(needle.maxLength()).isEqualTo(7);
    assertThat(NeedleSet.of().withEdits(1).countIn("abc")).isZero();
  }

  @Test
  void longNeedlesWithMismatchesAreFoundInRepeats() {
    byte[] text = Texts.bytes("A".repeat(9000) + "CC" + "A".repeat(700) + "C" + "A".repeat(400));
    List<byte[]> needles = List.of(Texts.bytes("A".repeat(300) + "CC"), Texts.bytes("CAC"));
    List<Match> expected =
        Naive.matches(
            2,
            n -> needles.get(n).length,
            (n, i, at) -> needles.get(n)[i] == text[at],
            1,
            0,
            text.length);
    Inputs.checkRange(expected, NeedleSet.ofBytes(needles).withMismatches(1), text, 0, text.length);
  }

  @Test
  void refusesTooManyEditsAndMismatchesBesideThem() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Needle.of("abcd").withEdits(2))
        .withMessageContaining("half");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Needle.of("abcde").withEdits(1).withMismatches(1))
        .withMessageContaining("exclude each other");
  }
}
