package dev.lodestone.engine.edit;

/**
 * How filters see bytes: as a few of their bits. Bits 1 and 2 tell the four bases apart in either
 * case, and give U the code of T. Other text is seen by its low four bits. Bytes that share a code
 * can only let more places through a filter.
 */
final class Coding {
  private static final String BASES = "ACGTUacgtu";
  private static final String NUCLEOTIDES = BASES + "RYSWKMBDHVNryswkmbdhvn";

  /** The share of positions that must accept a base, and only nucleotides, for two bits. */
  private static final double MOSTLY = 0.8;

  private static final int SAMPLED_POSITIONS = 1024;

  /** The bits of a code: 2 or 4. */
  final int bits;

  /** The codes in a word, and the lowest bit of each. */
  final int perWord;

  final long lowBits;

  private final ClassNeedles needles;

  /** For each symbol, the codes of its bytes, a bit each. */
  private final char[] codes;

  Coding(ClassNeedles needles) {
    this.needles = needles;
    bits = areNucleotides(needles) ? 2 : 4;
    perWord = Long.SIZE / bits;
    lowBits = bits == 2 ? 0x5555555555555555L : 0x1111111111111111L;
    codes = new char[needles.members.length];
    for (int symbol = 0; symbol < codes.length; symbol++) {
      for (byte member : needles.members[symbol]) {
        codes[symbol] |= (char) (1 << codeOf(member));
      }
    }
  }

  private static boolean areNucleotides(ClassNeedles needles) {
    int total = needles.starts[needles.size()];
    int sampled = Math.min(total, SAMPLED_POSITIONS);
    int nucleotides = 0;
    for (int i = 0; i < sampled; i++) {
      boolean base = false;
      boolean foreign = false;
      for (byte member : needles.members[needles.symbols[(int) ((long) i * total / sampled)]]) {
        base |= BASES.indexOf(member) >= 0;
        foreign |= NUCLEOTIDES.indexOf(member) < 0;
      }
      nucleotides += base && !foreign ? 1 : 0;
    }
    return nucleotides >= MOSTLY * sampled;
  }

  int codeOf(byte value) {
    return bits == 2 ? value >> 1 & 3 : value & 15;
  }

  /** The number of codes. */
  int size() {
    return 1 << bits;
  }

  /** The codes that a symbol accepts, a bit each. */
  int codesOf(int symbol) {
    return codes[symbol];
  }

  /** The same for an index among the symbols of all needles. */
  int codesAt(int index) {
    return codes[needles.symbols[index]];
  }

  /** Returns the lowest bit of each code in which two words differ. */
  long differences(long one, long other) {
    long differing = one ^ other;
    differing |= differing >>> 1;
    return (differing | differing >>> (bits - 2)) & lowBits;
  }

  /**
   * Packs positions of a needle in two words: their codes, and then the lowest bit of each position
   * that accepts just one. The others are not compared.
   */
  void pack(int first, int step, int count, long[] target, int at) {
    long word = 0;
    long compared = 0;
    for (int i = 0; i < count; i++) {
      int accepted = codesAt(first + i * step);
      if (Integer.bitCount(accepted) == 1) {
        word |= (long) Integer.numberOfTrailingZeros(accepted) << (i * bits);
        compared |= 1L << (i * bits);
      }
    }
    target[at] = word;
    target[at + 1] = compared;
  }
}
