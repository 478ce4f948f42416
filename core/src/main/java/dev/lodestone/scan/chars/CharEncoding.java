package dev.lodestone.scan.chars;

import dev.lodestone.engine.NeedleTable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** A way to write chars as bytes, chosen for some needles so that their matches stay the same. */
public abstract sealed class CharEncoding permits NarrowEncoding, WideEncoding {
  /** The needles as bytes, with case allowed for and no mismatches yet. */
  public final NeedleTable needles;

  /** Log2 of the bytes that a char takes. */
  public final int widthBits;

  CharEncoding(NeedleTable needles, int widthBits) {
    this.needles = needles;
    this.widthBits = widthBits;
  }

  /** Returns the encoding for needles made of byte classes. */
  public static CharEncoding ofClasses(NeedleTable classes) {
    if (!classes.treatNonAsciiAlike()) {
      throw new UnsupportedOperationException(
          "byte classes can search chars only if each holds all bytes above 0x7F or none of them");
    }
    return NarrowEncoding.clamping(classes);
  }

  /** Returns the encoding for these needles: one byte a char if that can tell their chars apart. */
  public static CharEncoding of(List<String> needles, CaseFolding folding) {
    List<char[]> folded = new ArrayList<>(needles.size());
    BitSet letters = new BitSet();
    for (String needle : needles) {
      char[] chars = needle.toCharArray();
      folding.foldAll(chars, chars.length);
      folded.add(chars);
      for (char c : chars) {
        letters.set(c);
      }
    }
    return letters.cardinality() <= NarrowEncoding.MAX_LETTERS
        ? NarrowEncoding.of(folded, letters, folding)
        : new WideEncoding(folded, folding);
  }

  /** Writes part of a string straight into bytes if it can, and tells whether it did. */
  public abstract boolean tryCopy(String text, int from, int to, byte[] bytes);

  /** Writes the first {@code length} chars as bytes. It may change the chars. */
  public abstract void encode(char[] chars, int length, byte[] bytes);
}
