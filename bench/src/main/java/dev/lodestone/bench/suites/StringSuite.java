package dev.lodestone.bench.suites;

import static dev.lodestone.bench.work.JavaRunners.INDEX_OF;
import static dev.lodestone.bench.work.JavaRunners.LODESTONE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lodestone.Needle;
import dev.lodestone.bench.results.Jobs;
import dev.lodestone.bench.rounds.Comparison;
import dev.lodestone.bench.rounds.LapRunner;
import dev.lodestone.bench.rounds.OptimizingCompiler;
import dev.lodestone.bench.work.CorpusText;
import dev.lodestone.bench.work.StringCase;
import dev.lodestone.bench.work.Workload;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.LongSupplier;

/** A compiled {@link Needle} beside {@code indexOf}, on strings of each length and kind. */
final class StringSuite {
  private static final int WARM_UPS = 3;
  private static final int ROUNDS = 15;

  /** A needle's haystacks hold about this many chars, unless one is longer. */
  private static final int CHARS = 100_000;

  /** Too many for a branch predictor to learn, with eight needles. */
  private static final int MAX_HAYSTACKS = 512;

  /** Dense matches have up to this many chars between them. */
  private static final int MAX_GAP = 64;

  /** Text after the last range, so that a search which runs past a range's end pays for it. */
  private static final int TAIL = 100_000;

  /** The same searches by both runners, and the prefix of their loops' names in StringLoops. */
  record Passes(LongSupplier ours, LongSupplier jdk, String loops) {}

  private final StringCase kind;
  private final String text;

  StringSuite(StringCase kind, String text) {
    this.kind = kind;
    this.text = text;
  }

  static void addTo(Suite suite) {
    String english = Workload.latin1(CorpusText.ENGLISH.bytes(Workload.SIZE));
    String russian = new String(CorpusText.RUSSIAN.bytes(2 * Workload.SIZE), UTF_8);
    for (StringCase kind : StringCase.values()) {
      StringSuite strings = new StringSuite(kind, kind == StringCase.RUSSIAN ? russian : english);
      for (int m : Jobs.STRING_NEEDLES) {
        for (int length : Jobs.STRING_LENGTHS) {
          if (m < length && suite.wants(Jobs.string(kind, m, length))) {
            strings.add(suite, m, length);
          }
        }
      }
    }
  }

  private void add(Suite suite, int m, int length) {
    int haystacks = Math.max(1, Math.min(MAX_HAYSTACKS, CHARS / length));
    Passes passes = passes(m, length, haystacks);
    suite.add(
        new Comparison(Jobs.string(kind, m, length), 0, (long) Workload.PATTERNS * haystacks)
            .with(LODESTONE, LapRunner.repeating(passes.ours))
            .with(INDEX_OF, LapRunner.repeating(passes.jdk)),
        WARM_UPS,
        ROUNDS,
        compiling(m));
  }

  /** Returns what runs both runners' loops on short strings until C2 has compiled them. */
  Runnable compiling(int m) {
    return () -> {
      Passes brief = passes(m, m + MAX_GAP, 4);
      OptimizingCompiler.await(
          () -> {
            if (brief.ours.getAsLong() != brief.jdk.getAsLong()) {
              throw new IllegalStateException("Needle and indexOf disagree on " + kind);
            }
          },
          StringLoops.class,
          brief.loops + "ByNeedle",
          brief.loops + "ByJdk");
    };
  }

  /** Draws needles from the text, and for each so many haystacks of one length. */
  Passes passes(int m, int length, int haystacks) {
    Random random = new Random(Workload.SEED + m);
    List<String> needles = new ArrayList<>();
    while (needles.size() < Workload.PATTERNS) {
      needles.add(piece(random, m));
    }
    List<Passes> each = new ArrayList<>();
    for (String needle : needles) {
      String[] texts = new String[haystacks];
      for (int i = 0; i < haystacks; i++) {
        boolean hasMatch = haystacks == 1 ? each.size() % 2 == 0 : random.nextBoolean();
        texts[i] = haystack(random, needle, length, hasMatch);
      }
      each.add(searches(needle, texts));
    }
    return new Passes(sum(each, Passes::ours), sum(each, Passes::jdk), each.get(0).loops);
  }

  private String piece(Random random, int length) {
    int from = random.nextInt(text.length() - length);
    return text.substring(from, from + length);
  }

  /**
   * A common needle would end a search for the first match at once, whatever the haystack's length.
   * So its own matches are spoiled, and one is put at a random place in half of the haystacks.
   */
  private String haystack(Random random, String needle, int length, boolean hasMatch) {
    String piece = piece(random, length);
    if (kind == StringCase.COUNT) {
      return piece;
    }
    int m = needle.length();
    char[] chars = piece.replace(needle, needle.substring(0, m - 1) + "#").toCharArray();
    if (kind == StringCase.LOOP) {
      int gap = Math.min(MAX_GAP, length - m);
      for (int at = random.nextInt(gap); at + m <= length; at += m + random.nextInt(gap)) {
        needle.getChars(0, m, chars, at);
      }
    } else if (hasMatch) {
      needle.getChars(0, m, chars, random.nextInt(length - m));
    }
    if (kind == StringCase.WIDE) {
      chars[length - 1] = '€';
    }
    return new String(chars);
  }

  private Passes searches(String pattern, String[] texts) {
    Needle needle = Needle.of(pattern);
    return switch (kind) {
      case LATIN1, WIDE, RUSSIAN ->
          new Passes(
              () -> StringLoops.firstByNeedle(needle, texts),
              () -> StringLoops.firstByJdk(pattern, texts),
              "first");
      case BUILDER -> {
        StringBuilder[] builders =
            Arrays.stream(texts).map(StringBuilder::new).toArray(StringBuilder[]::new);
        yield new Passes(
            () -> StringLoops.builderByNeedle(needle, builders),
            () -> StringLoops.builderByJdk(pattern, builders),
            "builder");
      }
      case RANGE -> {
        String joined = "#" + String.join("", texts) + "#".repeat(TAIL);
        int length = texts[0].length();
        int ranges = texts.length;
        yield new Passes(
            () -> StringLoops.rangeByNeedle(needle, joined, length, ranges),
            () -> StringLoops.rangeByJdk(pattern, joined, length, ranges),
            "range");
      }
      case LOOP ->
          new Passes(
              () -> StringLoops.loopByNeedle(needle, texts),
              () -> StringLoops.loopByJdk(pattern, texts),
              "loop");
      case COUNT ->
          new Passes(
              () -> StringLoops.countByNeedle(needle, texts),
              () -> StringLoops.countByJdk(pattern, texts),
              "count");
    };
  }

  /** A plain loop over an array, as a stream would count towards the bytes allocated. */
  private static LongSupplier sum(List<Passes> each, Function<Passes, LongSupplier> side) {
    LongSupplier[] parts = each.stream().map(side).toArray(LongSupplier[]::new);
    return () -> {
      long sum = 0;
      for (LongSupplier part : parts) {
        sum += part.getAsLong();
      }
      return sum;
    };
  }
}
