package dev.lodestone.engine.sample;

import dev.lodestone.engine.NeedleTable;
import dev.lodestone.engine.SymbolClasses;
import org.jspecify.annotations.Nullable;

/**
 * For each needle, its seed region: the longest stretch that is definite enough to sample, because
 * no q-gram in it can be spelled with more than {@link #MAX_SPELLINGS} keys.
 */
public final class SeedRegions {
  /** Three N in a q-gram of DNA. */
  private static final int MAX_SPELLINGS = 64;

  /** A region lies within this many positions of the needle's start, so offsets fit 16 bits. */
  private static final int REACH = Character.MAX_VALUE;

  public final NeedleTable needles;
  public final KeyMask keys;

  /** The one key of each symbol, if no symbol has more. */
  final byte @Nullable [] soleKeys;

  private final char[] starts;
  private final char[] lengths;
  private final byte[] spellings;

  public SeedRegions(NeedleTable needles) {
    this.needles = needles;
    this.keys = KeyMask.bestFor(needles);
    this.starts = new char[needles.size()];
    this.lengths = new char[needles.size()];
    this.spellings = new byte[needles.size()];
    this.soleKeys = soleKeys(needles.classes, keys);

    for (int needle = 0; needle < needles.size(); needle++) {
      spellings[needle] = 1;
      if (soleKeys != null) {
        lengths[needle] = (char) Math.min(REACH, needles.length(needle));
      } else {
        find(needle);
      }
    }
  }

  private static byte @Nullable [] soleKeys(SymbolClasses classes, KeyMask keys) {
    byte[] sole = new byte[classes.size()];
    for (int symbol = 0; symbol < sole.length; symbol++) {
      if (keys.of(symbol).length > 1) {
        return null;
      }
      sole[symbol] = keys.of(symbol)[0];
    }
    return sole;
  }

  private void find(int needle) {
    int base = needles.starts[needle];
    int start = 0;
    int gramStart = 0;
    int product = 1; // of the key counts from gramStart to end
    int most = 1;
    for (int end = 0; end < Math.min(REACH, needles.length(needle)); end++) {
      if (end - gramStart == SampleShape.MAX_Q) {
        product /= keys.of(needles.symbolAt(base + gramStart++)).length;
      }
      product *= keys.of(needles.symbolAt(base + end)).length;
      while (product > MAX_SPELLINGS) {
        product /= keys.of(needles.symbolAt(base + gramStart++)).length;
        start = gramStart;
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

  /** Returns the region's length, which is 0 if every position is too loose. */
  public int length(int needle) {
    return lengths[needle];
  }

  /** Returns a bound on the number of spellings of any q-gram in the region. */
  public int spellings(int needle) {
    return spellings[needle];
  }
}
