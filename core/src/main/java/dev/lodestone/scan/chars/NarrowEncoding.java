package dev.lodestone.scan.chars;

import dev.lodestone.ByteClass;
import dev.lodestone.engine.NeedleTable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** One byte a char. All the chars that no needle has may share one byte. */
final class NarrowEncoding extends CharEncoding {
  /** One byte is left for all other chars. */
  static final int MAX_LETTERS = 255;

  private static final int LATIN_1 = 256;

  /** The byte for each char. The last also stands for all higher chars. */
  private final byte[] codes;

  /** Each Latin-1 char is its own byte, so that a compact string needs only copying. */
  private final boolean keepsLatin1;

  /** How surrogate pairs are folded before their halves are looked up. */
  private final CaseFolding pairs;

  private NarrowEncoding(
      NeedleTable needles, byte[] codes, boolean keepsLatin1, CaseFolding pairs) {
    super(needles, 0);
    this.codes = codes;
    this.keepsLatin1 = keepsLatin1;
    this.pairs = pairs;
  }

  /** Writes every char beyond Latin-1 as 0xFF. */
  static NarrowEncoding clamping(NeedleTable needles) {
    byte[] codes = new byte[LATIN_1];
    keepLatin1(codes);
    return new NarrowEncoding(needles, codes, true, CaseFolding.NONE);
  }

  /** Takes folded needles, and the chars that they hold. */
  static NarrowEncoding of(List<char[]> needles, BitSet letters, CaseFolding folding) {
    BitSet accepted = new BitSet();
    for (int letter = letters.nextSetBit(0); letter >= 0; letter = letters.nextSetBit(letter + 1)) {
      for (char c = (char) letter; !accepted.get(c); c = folding.next(c)) {
        accepted.set(c);
      }
    }
    int unused = accepted.nextClearBit(0);
    boolean keepsLatin1 = letters.length() <= LATIN_1 && unused < LATIN_1;
    byte[] codes = new byte[Math.max(LATIN_1, accepted.length()) + 1];
    int numbered = 0;
    Arrays.fill(codes, (byte) (keepsLatin1 ? unused : 0));
    for (int c = accepted.nextSetBit(0); c >= 0; c = accepted.nextSetBit(c + 1)) {
      char letter = folding.fold((char) c);
      codes[c] = keepsLatin1 ? (byte) letter : letter == c ? (byte) ++numbered : codes[letter];
    }
    if (keepsLatin1) {
      keepLatin1(codes);
    }
    NeedleTable table =
        keepsLatin1 && folding != CaseFolding.NONE
            ? inEveryCase(needles, folding)
            : asBytes(needles, codes);
    int surrogate = letters.nextSetBit(Character.MIN_SURROGATE);
    boolean hasPairs = surrogate >= 0 && surrogate <= Character.MAX_SURROGATE;
    return new NarrowEncoding(table, codes, keepsLatin1, hasPairs ? folding : CaseFolding.NONE);
  }

  private static void keepLatin1(byte[] codes) {
    for (int c = 0; c < LATIN_1; c++) {
      codes[c] = (byte) c;
    }
  }

  private static NeedleTable asBytes(List<char[]> needles, byte[] codes) {
    List<byte[]> written = new ArrayList<>(needles.size());
    for (char[] needle : needles) {
      byte[] bytes = new byte[needle.length];
      lookUp(codes, needle, needle.length, bytes);
      written.add(bytes);
    }
    return NeedleTable.ofBytes(written);
  }

  /** Text that is only copied keeps its case, so each position must accept them all. */
  private static NeedleTable inEveryCase(List<char[]> needles, CaseFolding folding) {
    ByteClass[] cases = new ByteClass[LATIN_1];
    List<List<ByteClass>> written = new ArrayList<>(needles.size());
    for (char[] needle : needles) {
      List<ByteClass> positions = new ArrayList<>(needle.length);
      for (char letter : needle) {
        if (cases[letter] == null) {
          cases[letter] = ByteClass.of((byte) letter);
          for (char c = folding.next(letter); c != letter; c = folding.next(c)) {
            cases[letter] = c < LATIN_1 ? cases[letter].or(ByteClass.of((byte) c)) : cases[letter];
          }
        }
        positions.add(cases[letter]);
      }
      written.add(positions);
    }
    return NeedleTable.ofClasses(written);
  }

  @Override
  @SuppressWarnings("deprecation") // Only this getBytes copies a compact string without allocating.
  public boolean tryCopy(String text, int from, int to, byte[] bytes) {
    if (!keepsLatin1 || !isLatin1(text, from, to)) {
      return false;
    }
    text.getBytes(from, to, bytes, 0);
    return true;
  }

  /** The JIT knows that a compact string has no wider char, and then drops this loop. */
  static boolean isLatin1(String text, int from, int to) {
    for (int i = from; i < to; i++) {
      if (text.charAt(i) >= LATIN_1) {
        return false;
      }
    }
    return true;
  }

  @Override
  public void encode(char[] chars, int length, byte[] bytes) {
    pairs.foldPairs(chars, length);
    lookUp(codes, chars, length, bytes);
  }

  private static void lookUp(byte[] codes, char[] chars, int length, byte[] bytes) {
    int last = codes.length - 1;
    for (int i = 0; i < length; i++) {
      bytes[i] = codes[Math.min(chars[i], last)];
    }
  }
}
