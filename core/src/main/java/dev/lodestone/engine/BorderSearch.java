package dev.lodestone.engine;

import dev.lodestone.MatchListener;
import org.jspecify.annotations.Nullable;

/**
 * The linear fallback for one exact needle (Morris and Pratt): after a mismatch, go on from the
 * longest border of what had matched, so that the text is never read backwards.
 */
final class BorderSearch {
  private final byte[] symbols;
  private final short[] symbolOf;

  /** For k symbols matched, the length of their longest proper prefix that is also a suffix. */
  private final int[] borders;

  BorderSearch(Patterns needle) {
    this.symbols = needle.symbols;
    this.symbolOf = needle.alphabet.symbolOf;
    this.borders = new int[needle.length(0) + 1];
    int border = 0;
    for (int i = 1; i < needle.length(0); i++) {
      while (border > 0 && symbols[i] != symbols[border]) {
        border = borders[border];
      }
      if (symbols[i] == symbols[border]) {
        border++;
      }
      borders[i + 1] = border;
    }
  }

  /** Returns the number of matches in {@code text[from, to)}, or -1 if the listener stopped. */
  int run(byte[] text, int from, int to, @Nullable MatchListener listener) {
    int length = borders.length - 1;
    int period = borders[length];
    int matched = 0;
    int count = 0;
    for (int i = from; i < to; i++) {
      int symbol = symbolOf[text[i] & 0xFF];
      while (matched > 0 && symbol != (symbols[matched] & 0xFF)) {
        matched = borders[matched];
      }
      if (symbol == (symbols[matched] & 0xFF) && ++matched == length) {
        if (listener != null && !listener.onMatch(i + 1L - length, i + 1L, 0)) {
          return -1;
        }
        count++;
        matched = period;
      }
    }
    return count;
  }
}
