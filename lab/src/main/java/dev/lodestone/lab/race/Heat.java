package dev.lodestone.lab.race;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/**
 * One part of a race: patterns of one length, each of which is one run for every runner.
 *
 * @param typed the pattern as the user gave it, or empty if the patterns were drawn
 */
public record Heat(String typed, List<byte[]> patterns) {
  /** Returns a heat that runs one pattern again and again. */
  public static Heat given(String pattern, Text text, int runs) {
    byte[] bytes = text.spell(pattern);
    requireFit(bytes.length, text);
    return new Heat(pattern, Collections.nCopies(runs, bytes));
  }

  /** Returns a heat of patterns cut from the text, so that each has a match. */
  public static Heat cut(int length, Text text, int runs, long seed) {
    requireFit(length, text);
    SplittableRandom random = random(length, seed);
    return new Heat(
        "",
        random
            .ints(runs, 0, text.length() - length + 1)
            .mapToObj(start -> Arrays.copyOfRange(text.bytes(), start, start + length))
            .toList());
  }

  /** Returns a heat of random patterns with the letter frequencies of the text. */
  public static Heat drawn(int length, Text text, int runs, long seed) {
    requireFit(length, text);
    SplittableRandom random = random(length, seed);
    return new Heat(
        "",
        Stream.generate(() -> Text.drawn("", text.bytes(), length, random.nextLong()).bytes())
            .limit(runs)
            .toList());
  }

  /** A length's patterns do not depend on which other lengths are raced. */
  private static SplittableRandom random(int length, long seed) {
    return new SplittableRandom(seed * 1_000_003 + length).split();
  }

  private static void requireFit(int length, Text text) {
    if (length < 1) {
      throw new IllegalArgumentException("a pattern is empty; give it at least one symbol");
    }
    if (length > text.length()) {
      throw new IllegalArgumentException(
          text.name()
              + " has "
              + text.length()
              + " symbols, too few for a pattern of "
              + length
              + "; use a longer text or shorter patterns");
    }
  }

  public int length() {
    return patterns.get(0).length;
  }

  /** Returns the typed pattern, or else the length as in {@code m = 16}. */
  public String label() {
    return typed.isEmpty() ? "m = " + length() : typed;
  }
}
