package dev.lodestone.engine;

import org.jspecify.annotations.Nullable;

/**
 * For each needle, its core: the longest stretch that is definite enough to sample, because no word
 * in it can be spelled with more than {@link #MAX_SPELLINGS} keys.
 */
final class Cores {
  /** Three N in a word of DNA. */
  private static final int MAX_SPELLINGS = 64;

  /** A core lies within this many positions of the needle's start, so offsets fit 16 bits. */
  private static final int REACH = Character.MAX_VALUE;

  final Patterns patterns;
  final Keys keys;

  /** The one key of each symbol, if no symbol has more. */
  final byte @Nullable [] soleKeys;

  private final char[] starts;
  private final char[] lengths;
  private final byte[] spellings;

  Cores(Patterns patterns) {
    this.patterns = patterns;
    this.keys = Keys.bestFor(patterns);
    this.starts = new char[patterns.size()];
    this.lengths = new char[patterns.size()];
    this.spellings = new byte[patterns.size()];
    this.soleKeys = soleKeys(patterns.alphabet, keys);

    for (int needle = 0; needle < patterns.size(); needle++) {
      spellings[needle] = 1;
      if (soleKeys != null) {
        lengths[needle] = (char) Math.min(REACH, patterns.length(needle));
      } else {
        find(needle);
      }
    }
  }

  private static byte @Nullable [] soleKeys(Alphabet alphabet, Keys keys) {
    byte[] sole = new byte[alphabet.size()];
    for (int symbol = 0; symbol < sole.length; symbol++) {
      if (keys.of(symbol).length > 1) {
        return null;
      }
      sole[symbol] = keys.of(symbol)[0];
    }
    return sole;
  }

  private void find(int needle) {
    int base = patterns.starts[needle];
    int start = 0;
    int wordStart = 0;
    int product = 1; // of the key counts from wordStart to end
    int most = 1;
    for (int end = 0; end < Math.min(REACH, patterns.length(needle)); end++) {
      if (end - wordStart == SampleShape.MAX_WORD) {
        product /= keys.of(patterns.symbolAt(base + wordStart++)).length;
      }
      product *= keys.of(patterns.symbolAt(base + end)).length;
      while (product > MAX_SPELLINGS) {
        product /= keys.of(patterns.symbolAt(base + wordStart++)).length;
        start = wordStart;
      }
      most = Math.max(most, product);
      if (end + 1 - start > lengths[needle]) {
        starts[needle] = (char) start;
        lengths[needle] = (char) (end + 1 - start);
        spellings[needle] = (byte) most;
      }
    }
  }

  int start(int needle) {
    return starts[needle];
  }

  /** Returns the core's length, which is 0 if every position is too loose. */
  int length(int needle) {
    return lengths[needle];
  }

  /** Returns a bound on the number of spellings of any word in the core. */
  int spellings(int needle) {
    return spellings[needle];
  }
}
