package dev.lodestone;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** Seeded haystacks and needles. */
final class Texts {
  static final List<String> ALPHABETS =
      List.of("a", "ab", "ACGT", "aAbB@`[{", "ACDEFGHIKLMNPQRSTVWY", "\0\1\177\200\201\376\377");

  private Texts() {}

  static byte[] bytes(String latin1) {
    return latin1.getBytes(StandardCharsets.ISO_8859_1);
  }

  static StringBuilder builder(String text) {
    return new StringBuilder(text);
  }

  /** Returns chars of a type for which the library has no special way. */
  @SuppressWarnings("JdkObsolete")
  static CharSequence plainChars(String text) {
    return new StringBuffer(text);
  }

  static <T> T pick(Random random, List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  /** Returns random letters mixed with repeats of earlier stretches, so that near misses abound. */
  static byte[] text(Random random, String alphabet, int length) {
    byte[] text = new byte[length];
    for (int i = 0; i < length; ) {
      int back = i > 0 && random.nextInt(3) == 0 ? 1 + random.nextInt(1 + random.nextInt(i)) : 0;
      int period = random.nextBoolean() ? back : Math.min(back, 1 + random.nextInt(4));
      for (int end = Math.min(length, i + 1 + random.nextInt(200)); i < end; i++) {
        text[i] =
            period > 0
                ? text[i - period]
                : (byte) alphabet.charAt(random.nextInt(alphabet.length()));
      }
    }
    return text;
  }

  /** Returns a needle that is mostly cut from the text, and sometimes then changed in one place. */
  static byte[] needle(Random random, String alphabet, byte[] text, int length) {
    if (length > text.length || random.nextInt(8) == 0) {
      return text(random, alphabet, length);
    }
    int start = random.nextInt(text.length - length + 1);
    byte[] needle = Arrays.copyOfRange(text, start, start + length);
    if (random.nextInt(4) == 0) {
      needle[random.nextInt(length)] = (byte) alphabet.charAt(random.nextInt(alphabet.length()));
    }
    return needle;
  }
}
