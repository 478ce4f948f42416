package dev.lodestone;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What every {@link Searcher} of one exact needle must do, checked against a naive search. */
public abstract class SearcherContract {
  private static final List<Integer> LENGTHS =
      List.of(1, 2, 3, 4, 5, 6, 7, 8, 9, 15, 16, 17, 31, 32, 33, 63, 64, 65, 130);

  protected abstract Searcher compile(byte[] needle);

  @Test
  void agreesWithNaiveSearchOnRandomRanges() {
    Random random = new Random(1);
    for (int round = 0; round < 300; round++) {
      String alphabet = Texts.pick(random, Texts.ALPHABETS);
      byte[] text = Texts.text(random, alphabet, random.nextInt(round % 10 == 0 ? 4000 : 400));
      int length = round % 4 == 0 ? Texts.pick(random, LENGTHS) : 1 + random.nextInt(12);
      byte[] needle = Texts.needle(random, alphabet, text, length);
      int from = random.nextBoolean() ? 0 : random.nextInt(text.length + 1);
      int to = random.nextBoolean() ? text.length : from + random.nextInt(text.length - from + 1);
      List<Match> expected = Naive.matches(List.of(needle), text, from, to);
      Inputs.checkRange(expected, compile(needle), text, from, to);
    }
  }

  @Test
  void findsALoneMatchAtEveryOffsetAroundVectorEdges() {
    Random random = new Random(2);
    for (int length : LENGTHS) {
      byte[] needle = Texts.text(random, "ACG\311", length);
      Searcher searcher = compile(needle);
      for (int before = 0; before <= 260; before++) {
        int after = before % 2 == 0 ? 0 : random.nextInt(140);
        byte[] text = new byte[before + length + after];
        System.arraycopy(needle, 0, text, before, length);
        assertEquals(before, searcher.indexIn(text));
        assertEquals(1, searcher.countIn(text));
        assertEquals(0, searcher.countIn(text, 0, before + length - 1));
        assertEquals(0, searcher.countIn(text, before + 1, text.length));
      }
    }
  }

  @Test
  void findsAMatchAtEveryOffsetAroundBlockEdges() throws IOException {
    byte[] needle = Texts.bytes("GATTACA");
    Searcher searcher = compile(needle);
    for (int shift = 0; shift < needle.length; shift++) {
      // Matches end to end: over the shifts, every edge cuts one in every way.
      byte[] text = new byte[6000];
      for (int i = 0; i < text.length; i++) {
        text[i] = needle[(i + shift) % needle.length];
      }
      List<Match> expected = Naive.matches(List.of(needle), text, 0, text.length);
      Inputs.checkBuffers(expected, searcher, text, 0, text.length);
      Inputs.checkStream(expected, searcher, text, Integer.MAX_VALUE);
    }
  }

  @Test
  void givesTheSameMatchesOnEveryKindOfInput(@TempDir Path folder) throws IOException {
    Random random = new Random(3);
    for (int length : List.of(1, 5, 12, 70)) {
      for (int size : List.of(0, length, 7000)) {
        byte[] text = Texts.text(random, "ACG\377", size);
        byte[] needle = Texts.needle(random, "ACG\377", text, length);
        Searcher searcher = compile(needle);
        List<Match> expected = Naive.matches(List.of(needle), text, 0, size);
        Inputs.checkStream(expected, searcher, text, 1);
        Inputs.checkFeed(expected, searcher, text, random, 9);
        Inputs.checkFeed(expected, searcher, text, random, 2000);
        Inputs.checkChannel(expected, searcher, text);
        Inputs.checkFile(expected, searcher, Files.write(folder.resolve("text"), text));
        int from = size / 7;
        int to = size - size / 9;
        Inputs.checkBuffers(
            Naive.matches(List.of(needle), text, from, to), searcher, text, from, to);
      }
    }
  }

  @Test
  void handlesRunsOfOneLetter() {
    byte[] text = new byte[1500];
    Arrays.fill(text, (byte) 'a');
    text[1000] = 'b';
    for (String shape : List.of("%s%s", "%s%sb", "b%s%s", "%sb%s")) {
      for (String run : List.of("a", "a".repeat(20))) {
        byte[] needle = Texts.bytes(shape.replace("%s", run));
        List<Match> expected = Naive.matches(List.of(needle), text, 0, text.length);
        Inputs.checkRange(expected, compile(needle), text, 0, text.length);
      }
    }
  }

  @Test
  void canBeSharedBetweenThreads() {
    Random random = new Random(4);
    byte[] text = Texts.text(random, "ACGT", 20_000);
    byte[] needle = Arrays.copyOfRange(text, 9000, 9006);
    Searcher searcher = compile(needle);
    long expected = Naive.matches(List.of(needle), text, 0, text.length).size();
    IntStream.range(0, 16).parallel().forEach(i -> assertEquals(expected, searcher.countIn(text)));
  }

  @Test
  void keepsItsOwnCopyOfTheNeedle() {
    byte[] needle = Texts.bytes("abc");
    Searcher searcher = compile(needle);
    needle[1] = 'x';
    assertEquals(3, searcher.indexIn(Texts.bytes("axcabc")));
    assertEquals(3, searcher.maxLength());
  }

  @Test
  void refusesAnEmptyNeedleAndRangesOutsideTheArray() {
    assertThrows(IllegalArgumentException.class, () -> compile(new byte[0]));
    Searcher searcher = compile(Texts.bytes("ab"));
    byte[] text = new byte[4];
    for (int[] range : new int[][] {{-1, 2}, {3, 2}, {0, 5}}) {
      assertThrows(
          IndexOutOfBoundsException.class,
          () -> searcher.search(text, range[0], range[1], (start, end, needle) -> true));
      assertThrows(
          IndexOutOfBoundsException.class, () -> searcher.countIn(text, range[0], range[1]));
    }
  }
}
