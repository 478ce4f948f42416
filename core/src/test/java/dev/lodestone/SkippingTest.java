package dev.lodestone;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.lodestone.engine.sample.InPlaceSampler;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Long needles in buffers and strings so long that most of them is never copied. */
class SkippingTest {
  private static final int SIZE = InPlaceSampler.MIN_HAYSTACK + 3000;
  private static final List<Integer> LENGTHS =
      List.of(InPlaceSampler.MIN_LENGTH, 193, 200, 1039, 1100);

  @Test
  void findsALoneMatchAtEveryOffsetOfAStrideAtBothEnds() {
    Random random = new Random(60);
    for (int length : LENGTHS) {
      byte[] bytes = Texts.text(random, "ACG\311", length);
      Needle needle = Needle.of(bytes);
      ByteBuffer buffer = ByteBuffer.allocateDirect(SIZE);
      for (int gap = 0; gap <= length; gap++) {
        for (int start : new int[] {gap, SIZE - length - gap}) {
          assertEquals(start, needle.indexIn(buffer.put(start, bytes)));
          assertEquals(0, needle.countIn(buffer.duplicate().position(start + 1)));
          assertEquals(0, needle.countIn(buffer.duplicate().limit(start + length - 1)));
          buffer.put(start, new byte[length]);
        }
      }
    }
  }

  @Test
  void findsALoneMatchInEachLaneOfALongArray() {
    Random random = new Random(63);
    byte[] text = new byte[900_000];
    random.nextBytes(text);
    for (int length : List.of(40, 300, 2000)) {
      byte[] bytes = new byte[length];
      random.nextBytes(bytes);
      Needle needle = Needle.of(bytes);
      // Lanes are a little over 64 KB, so the sweep crosses every edge between two of them.
      for (int start = 0;
          start <= text.length - length;
          start += start % 65_536 < 6000 ? 97 + length / 3 : 5003) {
        System.arraycopy(bytes, 0, text, start, length);
        assertEquals(start, needle.indexIn(text));
        text[start + length / 2]++;
        text[start]++;
      }
    }
  }

  @Test
  void agreesWithNaiveSearchInBuffers() {
    Random random = new Random(61);
    for (int round = 0; round < 30; round++) {
      String alphabet = Texts.pick(random, Texts.ALPHABETS.subList(1, Texts.ALPHABETS.size()));
      byte[] text = Texts.text(random, alphabet, SIZE);
      byte[] needle = Texts.needle(random, alphabet, text, Texts.pick(random, LENGTHS));
      int from = random.nextInt(1500);
      int to = SIZE - random.nextInt(1500);
      for (int start : new int[] {from, random.nextInt(SIZE / 2), to - needle.length}) {
        System.arraycopy(needle, 0, text, start, needle.length);
      }
      List<Match> expected = Naive.matches(List.of(needle), text, from, to);
      Inputs.checkBuffers(expected, Needle.of(needle), text, from, to);
    }
  }

  @Test
  void agreesWithNaiveSearchInStringsOfAnyScriptAndCase() {
    Random random = new Random(62);
    for (int round = 0; round < 30; round++) {
      // Some of the wide chars share their low byte with a letter.
      String alphabet = Texts.pick(random, List.of("abcd", "abcéÉ", "abšŁ中"));
      StringBuilder chars = new StringBuilder();
      for (byte index : Texts.text(random, "\0\1\2\3\4", SIZE)) {
        chars.append(alphabet.charAt(index % alphabet.length()));
      }
      int length = Texts.pick(random, LENGTHS);
      String pattern = chars.substring(0, length);
      for (int i = 1; i <= 20; i++) {
        int start = i == 20 ? SIZE - length : length + random.nextInt(SIZE - 2 * length);
        chars.replace(start, start + length, i % 3 == 0 ? pattern.replace('a', 'A') : pattern);
      }
      String text = chars.toString();
      boolean caseless = random.nextBoolean();
      String folded = caseless ? text.replace('A', 'a') : text;
      List<Match> expected =
          Naive.matches(
              1, n -> length, (n, i, at) -> pattern.charAt(i) == folded.charAt(at), 0, 0, SIZE);
      Needle needle = caseless ? Needle.of(pattern).ignoringCase() : Needle.of(pattern);
      Inputs.checkChars(expected, needle, text, 0, SIZE);
      Inputs.checkChars(Naive.leftmostLongest(expected), needle.nonOverlapping(), text, 0, SIZE);
    }
  }
}
