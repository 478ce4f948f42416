package dev.lodestone.bench.work;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.List;
import java.util.Random;
import java.util.function.Supplier;

/** Inputs built to defeat the engine's heuristics, one at a time. */
public enum HostileInput {
  LAST_DIFFERS("`a…ab` (16) in `aaa…`", "probes that miss the one rare letter"),
  MIDDLE_DIFFERS("`a…aba…a` (256) in `aaa…`", "sampling, and probes near the ends"),
  ALL_MATCH("`a…a` (16) in `aaa…`", "any filter: every window matches"),
  ALL_MATCH_LONG("`abab…` (1024) in `abab…`", "verifying: long matches overlap"),
  SHORT_RUNS("`a…a` (24) in runs just too short", "probes, wherever they stand"),
  SHORT_RUNS_LONG("`a…a` (256) in runs just too short", "sampling: every word is the needle's"),
  NEAR_MISSES("copies of the needle (24), one letter wrong", "choosing probes again"),
  OWN_WORDS("pieces of the needle (64), shuffled", "the sampling table's filter"),
  FALSE_SAMPLE("letters that are rare only where sampled", "the sample of letter frequencies"),
  TWO_LETTERS("random text of two letters (24)", "the limit on the number of probes"),
  FIBONACCI("a Fibonacci word's prefix (233) in the word", "the linear fallback's borders"),
  UNDER_BUDGET("a match (5) every 16 bytes", "the budget: the fallback never starts"),
  BURSTS("a burst of matches (16) every 32 KB", "the budget: the fallback never rests");

  private static final int SIZE = Workload.SIZE;

  private final String input;
  private final String defeats;

  HostileInput(String input, String defeats) {
    this.input = input;
    this.defeats = defeats;
  }

  public String input() {
    return input;
  }

  public String defeats() {
    return defeats;
  }

  public Workload workload() {
    Random random = new Random(Workload.SEED);
    return switch (this) {
      case LAST_DIFFERS -> of(a(15) + "b", () -> a(SIZE));
      case MIDDLE_DIFFERS -> of(a(128) + "b" + a(127), () -> a(SIZE));
      case ALL_MATCH -> of(a(16), () -> a(SIZE));
      case ALL_MATCH_LONG -> of("ab".repeat(512), () -> "ab".repeat(512));
      case SHORT_RUNS -> of(a(24), () -> a(23) + "b");
      case SHORT_RUNS_LONG -> of(a(256), () -> a(240 + random.nextInt(16)) + "b");
      case NEAR_MISSES -> {
        String needle = letters(random, 26, 24);
        yield of(needle, () -> spoiled(needle, random.nextInt(24)));
      }
      case OWN_WORDS -> {
        String needle = letters(random, 26, 64);
        yield of(needle, () -> needle.substring(random.nextInt(8), 56 + random.nextInt(8)));
      }
      // The sample is taken at the start of each sixteenth of the haystack.
      case FALSE_SAMPLE ->
          of("abababcdefghabab", () -> "cdefgh".repeat(16) + "ab".repeat(SIZE / 32 - 48));
      case TWO_LETTERS -> of(letters(random, 2, 24), () -> letters(random, 2, 1024));
      case FIBONACCI -> of(fibonacci(233), () -> fibonacci(SIZE));
      case UNDER_BUDGET -> of("abcde", () -> "abcde" + "x".repeat(11));
      case BURSTS -> of(a(16), () -> a(128) + "x".repeat(32 * 1024));
    };
  }

  /** Returns the needle in a haystack made of one piece after another. */
  private static Workload of(String needle, Supplier<String> piece) {
    StringBuilder text = new StringBuilder();
    while (text.length() < SIZE) {
      text.append(piece.get());
    }
    return new Workload(
        List.of(needle.getBytes(ISO_8859_1)),
        List.of(text.substring(0, SIZE).getBytes(ISO_8859_1)));
  }

  private static String a(int length) {
    return "a".repeat(length);
  }

  private static String letters(Random random, int alphabet, int length) {
    char[] letters = new char[length];
    for (int i = 0; i < length; i++) {
      letters[i] = (char) ('a' + random.nextInt(alphabet));
    }
    return new String(letters);
  }

  private static String spoiled(String needle, int position) {
    return needle.substring(0, position) + "#" + needle.substring(position + 1);
  }

  private static String fibonacci(int length) {
    String shorter = "a";
    String word = "ab";
    while (word.length() < length) {
      String next = word + shorter;
      shorter = word;
      word = next;
    }
    return word.substring(0, length);
  }
}
