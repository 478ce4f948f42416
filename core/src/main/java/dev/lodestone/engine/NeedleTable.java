package dev.lodestone.engine;

import dev.lodestone.ByteClass;
import dev.lodestone.engine.edit.ClassNeedles;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Needles stored end to end as symbols, and the test of whether one matches at a place. */
public final class NeedleTable {
  /** The most positions that all needles may have together: they share one array. */
  static final int MAX_TOTAL = Integer.MAX_VALUE - 16;

  private static final byte[] UNUSED = {};

  private static final int LETTERS_LOOKED_AT = 64;

  /** A, C, G, N, T and U, each as the bit of its place in the alphabet. */
  private static final long BASES = 1 << 1 | 1 << 3 | 1 << 7 | 1 << 14 | 1 << 20 | 1 << 21;

  public final SymbolClasses classes;

  /**
   * The low byte of each symbol, which is all of it when the needles are exact; then a spare word.
   */
  public final byte[] symbols;

  /** Needle i is {@code symbols[starts[i], starts[i + 1])}. */
  public final int[] starts;

  public final int mismatches;

  /** The high byte of each symbol, if there are more than 256. */
  private final byte @Nullable [] high;

  private final byte[] rejections;
  private final @Nullable MismatchPrefilter prefilter;
  private final int minLength;
  private final int maxLength;

  NeedleTable(
      SymbolClasses classes, byte[] symbols, byte @Nullable [] high, int[] starts, int mismatches) {
    this.classes = classes;
    this.symbols = symbols;
    this.high = high;
    this.starts = starts;
    this.mismatches = mismatches;
    this.rejections = classes.disjoint && mismatches == 0 ? UNUSED : classes.rejections();
    int shortest = starts.length > 1 ? Integer.MAX_VALUE : 0;
    int longest = 0;
    for (int i = 1; i < starts.length; i++) {
      if (starts[i] == starts[i - 1]) {
        throw new IllegalArgumentException(
            starts.length == 2 ? "the needle is empty" : "needle " + (i - 1) + " is empty");
      }
      shortest = Math.min(shortest, starts[i] - starts[i - 1]);
      longest = Math.max(longest, starts[i] - starts[i - 1]);
    }
    this.minLength = shortest;
    this.maxLength = longest;
    this.prefilter = mismatches > 0 ? new MismatchPrefilter(this) : null;
  }

  /** Returns copies of these needles. */
  public static NeedleTable ofBytes(Collection<byte[]> needles) {
    byte[][] all = needles.toArray(new byte[0][]);
    int[] starts = new int[all.length + 1];
    for (int i = 0; i < all.length; i++) {
      starts[i + 1] = checkTotal((long) starts[i] + all[i].length);
    }
    byte[] symbols = new byte[starts[all.length] + Long.BYTES];
    for (int i = 0; i < all.length; i++) {
      System.arraycopy(all[i], 0, symbols, starts[i], all[i].length);
    }
    return new NeedleTable(SymbolClasses.BYTES, symbols, null, starts, 0);
  }

  /** Returns needles that accept one class at each position. */
  public static NeedleTable ofClasses(Collection<? extends List<ByteClass>> needles) {
    NeedleTableBuilder builder = new NeedleTableBuilder();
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
  public NeedleTable ignoringCase() {
    NeedleTableBuilder builder = new NeedleTableBuilder();
    int[] renamed = new int[classes.size()];
    Arrays.fill(renamed, -1);
    for (int i = 0; i < total(); i++) {
      int symbol = symbolAt(i);
      if (renamed[symbol] < 0) {
        renamed[symbol] = builder.symbolFor(classes.caseless(symbol));
      }
      builder.append(renamed[symbol]);
    }
    return builder.build(starts);
  }

  /** Returns these needles with another limit on substitutions. */
  public NeedleTable allowing(int limit) {
    return limit == mismatches ? this : new NeedleTable(classes, symbols, high, starts, limit);
  }

  /** Returns one needle by itself. */
  public NeedleTable only(int needle) {
    int from = starts[needle];
    int to = starts[needle + 1];
    return new NeedleTable(
        classes,
        Arrays.copyOfRange(symbols, from, to + Long.BYTES),
        high == null ? null : Arrays.copyOfRange(high, from, to),
        new int[] {0, to - from},
        mismatches);
  }

  /** Returns some of the needles, in the form that the bit-parallel searchers take. */
  public ClassNeedles asClasses(int[] needles) {
    int[] bounds = new int[needles.length + 1];
    for (int i = 0; i < needles.length; i++) {
      bounds[i + 1] = bounds[i] + length(needles[i]);
    }
    char[] spelled = new char[bounds[needles.length]];
    for (int i = 0; i < needles.length; i++) {
      spelling(needles[i]).getChars(0, length(needles[i]), spelled, bounds[i]);
    }
    byte[][] members = new byte[classes.size()][];
    for (int symbol = 0; symbol < members.length; symbol++) {
      members[symbol] = classes.members(symbol);
    }
    return new ClassNeedles(members, spelled, bounds);
  }

  /** Returns the number of needles. */
  public int size() {
    return starts.length - 1;
  }

  /** Returns the number of positions in all needles. */
  public int total() {
    return starts[size()];
  }

  /** Returns the number of positions in a needle. */
  public int length(int needle) {
    return starts[needle + 1] - starts[needle];
  }

  /** Returns the length of the shortest needle, or 0 if there is none. */
  public int minLength() {
    return minLength;
  }

  /** Returns the length of the longest needle, or 0 if there is none. */
  public int maxLength() {
    return maxLength;
  }

  /** Tells whether each position is one byte, so that {@link #bytes} can give a needle back. */
  public boolean arePlainBytes() {
    return classes == SymbolClasses.BYTES;
  }

  /** Returns a copy of a plain needle. */
  public byte[] bytes(int needle) {
    return Arrays.copyOfRange(symbols, starts[needle], starts[needle + 1]);
  }

  /** Returns bytes that a needle's first positions accept, followed by a spare word. */
  public byte[] example(int needle, int positions) {
    byte[] bytes = new byte[positions + Long.BYTES];
    if (arePlainBytes()) {
      System.arraycopy(symbols, starts[needle], bytes, 0, positions);
    } else {
      for (int i = 0; i < positions; i++) {
        bytes[i] = classes.members(symbolAt(starts[needle] + i))[0];
      }
    }
    return bytes;
  }

  /** Returns as a word bytes that eight positions of a needle accept, with zeros past its end. */
  public long word(int needle, int offset) {
    long word = 0;
    for (int i = Math.min(offset + Long.BYTES, length(needle)) - 1; i >= offset; i--) {
      word = word << 8 | (classes.members(symbolAt(starts[needle] + i))[0] & 0xFF);
    }
    return word;
  }

  /**
   * Tells whether the needles suggest a text of very few letters, such as DNA, where a short
   * stretch says little: they have nothing but bases, or are long enough to show more than four
   * letters.
   */
  public boolean haveFewLetters() {
    int looked = Math.min(total(), LETTERS_LOOKED_AT);
    long letters = 0;
    for (int i = 0; i < looked; i++) {
      int symbol = symbolAt((int) ((long) i * total() / looked));
      int letter = classes.members(symbol)[0];
      // A bit for each letter, whatever its case, and the upper half for all other bytes.
      letters |= 1L << (letter & 0x1F) << (letter < '@' ? 32 : 0);
    }
    return (letters & ~BASES) == 0 || (looked >= 2 * Long.BYTES && Long.bitCount(letters) <= 4);
  }

  /** Returns a needle's symbols, one a char. */
  public String spelling(int needle) {
    char[] spelling = new char[length(needle)];
    for (int i = 0; i < spelling.length; i++) {
      spelling[i] = (char) symbolAt(starts[needle] + i);
    }
    return new String(spelling);
  }

  /** Tells whether every class holds all the bytes above 0x7F or none of them. */
  public boolean treatNonAsciiAlike() {
    for (int symbol = 0; symbol < classes.size(); symbol++) {
      int nonAscii = 0;
      for (byte member : classes.members(symbol)) {
        nonAscii += member < 0 ? 1 : 0;
      }
      if (nonAscii != 0 && nonAscii != 128) {
        return false;
      }
    }
    return true;
  }

  /** Tells whether matching is equality of symbols, which the linear searchers need. */
  public boolean areExact() {
    return classes.disjoint && mismatches == 0;
  }

  public int symbolAt(int index) {
    return (symbols[index] & 0xFF) | (high == null ? 0 : (high[index] & 0xFF) << 8);
  }

  /**
   * Returns the needle's length if it matches at {@code at}, and otherwise less: without
   * mismatches, the position that ruled the match out. The needle must fit the array there.
   */
  public int agreement(int needle, byte[] text, int at) {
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
  public boolean rejects(int needle, int position, byte value) {
    return rejections[symbolAt(starts[needle] + position) << 8 | (value & 0xFF)] != 0;
  }

  private int plainAgreement(int from, int length, byte[] text, int at) {
    // Two words without a branch, which a dictionary's mixed lengths would mispredict.
    int low = Long.numberOfTrailingZeros(Swar.at(symbols, from) ^ Swar.padded(text, at));
    int high = Long.numberOfTrailingZeros(Swar.after(symbols, from) ^ Swar.after(text, at));
    int agreed = (low + (high & -(low >>> 6))) >>> 3;
    if (agreed < 2 * Long.BYTES) {
      return Math.min(length, agreed);
    }
    for (int i = agreed; i < length; i += Long.BYTES) {
      long difference = Swar.at(symbols, from + i) ^ Swar.padded(text, at + i);
      if (difference != 0) {
        return Math.min(length, i + Long.numberOfTrailingZeros(difference) / 8);
      }
    }
    return length;
  }

  private int foldedAgreement(int from, int length, byte[] text, int at) {
    short[] symbolOf = classes.symbolOf;
    int i = 0;
    while (i < length && (symbols[from + i] & 0xFF) == symbolOf[text[at + i] & 0xFF]) {
      i++;
    }
    return i;
  }

  private int looseAgreement(int from, int length, byte[] text, int at) {
    if (prefilter != null && prefilter.exceed(from, length, text, at, mismatches)) {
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
