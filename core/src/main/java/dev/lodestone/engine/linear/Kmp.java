package dev.lodestone.engine.linear;

import dev.lodestone.MatchListener;
import dev.lodestone.engine.NeedleTable;
import dev.lodestone.engine.Stop;
import dev.lodestone.engine.Swar;
import org.jspecify.annotations.Nullable;

/**
 * The linear fallback for one exact needle (Knuth, Morris and Pratt): after a mismatch, go on from
 * a border of what had matched, so that the text is never read backwards.
 */
public final class Kmp {
  private final byte[] symbols;
  private final short[] symbolOf;
  private final int length;

  /** Symbols are bytes, so that long agreements can be stepped over a word at a time. */
  private final boolean plain;

  /**
   * For k symbols matched, the length of their longest proper prefix that is also a suffix and is
   * not followed by symbol k, which has just failed; -1 if there is none.
   */
  private final int[] borders;

  public Kmp(NeedleTable needle) {
    this.symbols = needle.symbols;
    this.symbolOf = needle.classes.symbolOf;
    this.plain = needle.arePlainBytes();
    this.length = needle.length(0);
    this.borders = new int[length + 1];
    int border = -1;
    borders[0] = border;
    for (int k = 1; k <= length; k++) {
      while (border >= 0 && symbols[k - 1] != symbols[border]) {
        border = borders[border];
      }
      border++;
      borders[k] = k < length && symbols[k] == symbols[border] ? borders[border] : border;
    }
  }

  /** Searches {@code text[from, to)}, and returns an outcome as {@link Stop} describes it. */
  public int run(byte[] text, int from, int to, @Nullable MatchListener listener) {
    int longestBorder = borders[length];
    int first = symbols[0] & 0xFF;
    int matched = 0;
    int count = 0;
    for (int i = from; i < to; i++) {
      int symbol = symbolOf[text[i] & 0xFF];
      if (symbol != (symbols[matched] & 0xFF)) {
        do {
          matched = borders[matched];
        } while (matched >= 0 && symbol != (symbols[matched] & 0xFF));
      }
      if (++matched == length) {
        if (listener != null && !listener.onMatch(i + 1L - length, i + 1L, 0)) {
          return ~(i + 1 - length);
        }
        count++;
        matched = longestBorder;
      } else if (matched == 0) {
        while (i + 1 < to && symbolOf[text[i + 1] & 0xFF] != first) {
          i++;
        }
      } else if (plain && matched % Long.BYTES == 1) {
        int same = sameBytes(text, i + 1, matched, Math.min(length - matched, to - i - 1) - 1);
        i += same;
        matched += same;
      }
    }
    return count;
  }

  /** Returns how many bytes agree, {@code most} at most, or 0 if less than a word does. */
  private int sameBytes(byte[] text, int at, int matched, int most) {
    int same = 0;
    while (same <= most - Long.BYTES
        && Swar.at(text, at + same) == Swar.at(symbols, matched + same)) {
      same += Long.BYTES;
    }
    if (same == 0) {
      return 0;
    }
    // One more word, which may overlap those that agreed.
    same = Math.min(same, most - Long.BYTES);
    long difference = Swar.at(text, at + same) ^ Swar.at(symbols, matched + same);
    return same + Long.numberOfTrailingZeros(difference) / 8;
  }
}
