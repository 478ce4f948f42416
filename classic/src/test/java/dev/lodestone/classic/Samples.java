package dev.lodestone.classic;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Texts and patterns for the tests. */
final class Samples {
  private Samples() {}

  static byte[] bytes(String text) {
    return text.getBytes(ISO_8859_1);
  }

  static Trace trace(String id, String pattern, String text) {
    return Algorithm.byId(id).trace(bytes(pattern), bytes(text));
  }

  /** Returns symbols on both sides of 0x80, where a signed byte goes wrong. */
  static byte[] random(SplittableRandom random, int length, int alphabetSize) {
    byte[] bytes = new byte[length];
    for (int i = 0; i < length; i++) {
      bytes[i] = (byte) (0x7F + random.nextInt(alphabetSize));
    }
    return bytes;
  }

  /** Returns pieces of the pattern strung together with noise, so that near misses abound. */
  static byte[] textAround(SplittableRandom random, byte[] pattern, int alphabetSize) {
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    for (int pieces = random.nextInt(10); pieces > 0; pieces--) {
      int from = random.nextBoolean() ? 0 : random.nextInt(pattern.length);
      int to = random.nextBoolean() ? pattern.length : random.nextInt(from, pattern.length);
      text.write(pattern, from, to - from);
      text.writeBytes(random(random, random.nextInt(3), alphabetSize + 1));
    }
    return text.toByteArray();
  }

  static List<Integer> occurrences(byte[] pattern, byte[] text) {
    return IntStream.rangeClosed(0, text.length - pattern.length)
        .filter(j -> Arrays.equals(pattern, 0, pattern.length, text, j, j + pattern.length))
        .boxed()
        .toList();
  }

  /** Returns a table's headings and rows, each as one line. */
  static List<String> table(Trace trace, String name) {
    Trace.Table table =
        trace.tables().stream().filter(each -> each.name().equals(name)).findFirst().orElseThrow();
    return Stream.concat(Stream.of(table.columns()), table.rows().stream())
        .map(row -> String.join(" ", row))
        .toList();
  }
}
