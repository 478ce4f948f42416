package dev.lodestone.scan.chars;

import java.util.Spliterator;

/** Guesses in constant time whether the JVM stores a string as one byte a char. */
final class CompactStrings {
  /** Asking allocates, so answers are kept: each is a string's identity hash above one bit. */
  private static final int[] ANSWERS = new int[1024];

  private CompactStrings() {}

  /** A wrong answer, after a race or for equal hashes, costs only speed. */
  static boolean isLikelyCompact(String text) {
    int hash = System.identityHashCode(text);
    int slot = hash & (ANSWERS.length - 1);
    int answer = ANSWERS[slot];
    if ((answer & ~1) != hash << 1) {
      answer = ANSWERS[slot ^ 1];
    }
    if ((answer & ~1) != hash << 1) {
      // Two strings that share a slot should not keep pushing each other out.
      ANSWERS[slot ^ 1] = ANSWERS[slot];
      // Only a compact string knows the number of its code points without reading them.
      boolean compact = text.codePoints().spliterator().hasCharacteristics(Spliterator.SIZED);
      ANSWERS[slot] = answer = hash << 1 | (compact ? 1 : 0);
    }
    return (answer & 1) != 0;
  }
}
