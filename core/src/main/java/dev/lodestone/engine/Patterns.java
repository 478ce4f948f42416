package dev.lodestone.engine;

import dev.lodestone.ByteClass;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Needles stored end to end as symbols, and the test of whether one matches at a place. */
public final class Patterns {
  /** The most positions that all needles may have together: they share one array. */
  static final int MAX_TOTAL = Integer.MAX_VALUE - 16;

  private static final byte[] UNUSED = {};

  final Alphabet alphabet;

  /**
   * The low byte of each symbol, which is all of it when the patterns are exact; then a spare word.
   */
  final byte[] symbols;

  /** Needle i is {@code symbols[starts[i], starts[i + 1])}. */
  final int[] starts;

  final int mismatches;

  /** The high byte of each symbol, if the alphabet has more than 256. */
  private final byte @Nullable [] high;

  private final byte[] rejections;
  private final @Nullable Outlines outlines;
  private final int maxLength;

  Patterns(
      Alphabet alphabet, byte[] symbols, byte @Nullable [] high, int[] starts, int mismatches) {
    this.alphabet = alphabet;
    this.symbols = symbols;
    this.high = high;
    this.starts = starts;
    this.mismatches = mismatches;
    this.rejections = alphabet.disjoint && mismatches == 0 ? UNUSED : alphabet.rejections();
    int longest = 0;
    for (int i = 1; i < starts.length; i++) {
      if (starts[i] == starts[i - 1]) {
        throw new IllegalArgumentException(
            starts.length == 2 ? "the needle is empty" : "needle " + (i - 1) + " is empty");
      }
      longest = Math.max(longest, starts[i] - starts[i - 1]);
    }
    this.maxLength = longest;
    this.outlines = mismatches > 0 ? new Outlines(this) : null;
  }

  /** Returns copies of these needles. */
  public static Patterns ofBytes(Collection<byte[]> needles) {
    byte[][] all = needles.toArray(new byte[0][]);
    int[] starts = new int[all.length + 1];
    for (int i = 0; i < all.length; i++) {
      starts[i + 1] = checkTotal((long) starts[i] + all[i].length);
    }
    byte[] symbols = new byte[starts[all.length] + Long.BYTES];
    for (int i = 0; i < all.length; i++) {
      System.arraycopy(all[i], 0, symbols, starts[i], all[i].length);
    }
    return new Patterns(Alphabet.BYTES, symbols, null, starts, 0);
  }

  /** Returns needles that accept one class at each position. */
  public static Patterns ofClasses(Collection<? extends List<ByteClass>> needles) {
    PatternsBuilder builder = new PatternsBuilder();
    int[] starts = new int[needles.size() + 1];
    int count = 0;
    for (List<ByteClass> needle : needles) {
      for (ByteClass position : needle) {
        builder.append(builder.symbolFor(position));
      }
      starts[++count] = builder.length();
    }
    return builder.build(starts);
  }

  static int checkTotal(long positions) {
    if (positions > MAX_TOTAL) {
      throw new IllegalArgumentException("the needles hold more than " + MAX_TOTAL + " bytes");
    }
    return (int) positions;
  }

  /** Returns these needles with both cases of each ASCII letter, and no mismatches. */
  public Patterns ignoringCase() {
    PatternsBuilder builder = new PatternsBuilder();
    int[] renamed = new int[alphabet.size()];
    Arrays.fill(renamed, -1);
    for (int i = 0; i < total(); i++) {
      int symbol = symbolAt(i);
      if (renamed[symbol] < 0) {
        renamed[symbol] = builder.symbolFor(alphabet.caseless(symbol));
      }
      builder.append(renamed[symbol]);
    }
    return builder.build(starts);
  }

  /** Returns these needles with another limit on substitutions. */
  public Patterns allowing(int limit) {
    return limit == mismatches ? this : new Patterns(alphabet, symbols, high, starts, limit);
  }

  /** Returns one needle by itself. */
  Patterns only(int needle) {
    int from = starts[needle];
    int to = starts[needle + 1];
    return new Patterns(
        alphabet,
        Arrays.copyOfRange(symbols, from, to + Long.BYTES),
        high == null ? null : Arrays.copyOfRange(high, from, to),
        new int[] {0, to - from},
        mismatches);
  }

  /** Returns the number of needles. */
  public int size() {
    return starts.length - 1;
  }

  /** Returns the number of positions in all needles. */
  int total() {
    return starts[size()];
  }

  /** Returns the number of positions in a needle. */
  public int length(int needle) {
    return starts[needle + 1] - starts[needle];
  }

  /** Returns the length of the longest needle, or 0 if there is none. */
  public int maxLength() {
    return maxLength;
  }

  /** Tells whether each position is one byte, so that {@link #bytes} can give a needle back. */
  public boolean arePlainBytes() {
    return alphabet == Alphabet.BYTES;
  }

  /** Returns a copy of a plain needle. */
  public byte[] bytes(int needle) {
    return Arrays.copyOfRange(symbols, starts[needle], starts[needle + 1]);
  }

  /** Returns a needle's symbols, one a char. */
  String spelling(int needle) {
    char[] spelling = new char[length(needle)];
    for (int i = 0; i < spelling.length; i++) {
      spelling[i] = (char) symbolAt(starts[needle] + i);
    }
    return new String(spelling);
  }

  /** Tells whether every class holds all the bytes above 0x7F or none of them. */
  public boolean treatNonAsciiAlike() {
    for (int symbol = 0; symbol < alphabet.size(); symbol++) {
      int nonAscii = 0;
      for (byte member : alphabet.members(symbol)) {
        nonAscii += member < 0 ? 1 : 0;
      }
      if (nonAscii != 0 && nonAscii != 128) {
        return false;
      }
    }
    return true;
  }

  /** Tells whether matching is equality of symbols, which the linear searchers need. */
  boolean areExact() {
    return alphabet.disjoint && mismatches == 0;
  }

  int symbolAt(int index) {
    return (symbols[index] & 0xFF) | (high == null ? 0 : (high[index] & 0xFF) << 8);
  }

  /**
   * Returns the needle's length if it matches at {@code at}, and otherwise less: without
   * mismatches, the position that ruled the match out. The needle must fit the array there.
   */
  int agreement(int needle, byte[] text, int at) {
    int from = starts[needle];
    int length = starts[needle + 1] - from;
    if (!areExact()) {
      return looseAgreement(from, length, text, at);
    }
    return arePlainBytes()
        ? plainAgreement(from, length, text, at)
        : foldedAgreement(from, length, text, at);
  }

  /** Tells whether a position of a needle that is not exact rejects this byte. */
  boolean rejects(int needle, int position, byte value) {
    return rejections[symbolAt(starts[needle] + position) << 8 | (value & 0xFF)] != 0;
  }

  private int plainAgreement(int from, int length, byte[] text, int at) {
    // Two words without a branch, which a dictionary's mixed lengths would mispredict.
    int low = Long.numberOfTrailingZeros(Words.at(symbols, from) ^ Words.padded(text, at));
    int high = Long.numberOfTrailingZeros(Words.after(symbols, from) ^ Words.after(text, at));
    int agreed = (low + (high & -(low >>> 6))) >>> 3;
    if (agreed < 2 * Long.BYTES) {
      return Math.min(length, agreed);
    }
    for (int i = agreed; i < length; i += Long.BYTES) {
      long difference = Words.at(symbols, from + i) ^ Words.padded(text, at + i);
      if (difference != 0) {
        return Math.min(length, i + Long.numberOfTrailingZeros(difference) / 8);
      }
    }
    return length;
  }

  private int foldedAgreement(int from, int length, byte[] text, int at) {
    short[] symbolOf = alphabet.symbolOf;
    int i = 0;
    while (i < length && (symbols[from + i] & 0xFF) == symbolOf[text[at + i] & 0xFF]) {
      i++;
    }
    return i;
  }

  private int looseAgreement(int from, int length, byte[] text, int at) {
    if (outlines != null && outlines.exceed(from, length, text, at, mismatches)) {
      return 0;
    }
    int left = mismatches;
    for (int i = 0; i < length; i++) {
      left -= rejections[symbolAt(from + i) << 8 | (text[at + i] & 0xFF)];
      if (left < 0) {
        return i;
      }
    }
    return length;
  }
}
