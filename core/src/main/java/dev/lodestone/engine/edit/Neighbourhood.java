package dev.lodestone.engine.edit;

import java.util.Arrays;

/** Lists the keys with which the text can begin where a piece matches within its allowance. */
final class Neighbourhood {
  private final Coding coding;
  private final int bits;
  private final boolean indels;
  private final int keyLength;

  /** The result. A key may come twice. */
  int[] keys = new int[256];

  int size;

  /** The codes that each position of the piece accepts. */
  private final int[] accepted = new int[Integer.SIZE];

  private int length;

  /** From this position on each accepts one code, and those are packed here. */
  private int plainFrom;

  private long plain;
  private boolean startIsFixed;

  Neighbourhood(Coding coding, boolean indels, int keyLength) {
    this.coding = coding;
    this.bits = coding.bits;
    this.indels = indels;
    this.keyLength = keyLength;
  }

  /** About how many keys a piece has whose positions accept one code each. */
  static double expectedSize(Coding coding, boolean indels, int keyLength, int length, int errors) {
    double others = coding.size() - 1;
    double total = 0;
    double places = 1;
    for (int count = 0; count <= errors; count++) {
      // An error is another code, an extra code, or a missing one that draws one more into the key.
      boolean pads = length - count < keyLength;
      double ways = indels ? 2 * others + (pads ? others : 1) : others;
      total += places * Math.pow(ways, count);
      places *= (Math.min(length, keyLength) - count) / (count + 1.0);
    }
    return total * Math.pow(coding.size(), Math.max(0, keyLength - length));
  }

  /**
   * Lists the keys of the piece that begins at an index among the needles' symbols.
   *
   * @param fixed whether extra bytes before the piece count against it. Otherwise the piece is
   *     looked up again after them.
   */
  void list(int first, int step, int positions, int errors, boolean fixed) {
    // The key is full before any further position is reached.
    length = Math.min(positions, keyLength + Math.max(0, errors));
    startIsFixed = fixed;
    plainFrom = 0;
    plain = 0;
    for (int i = 0; i < length; i++) {
      accepted[i] = coding.codesAt(first + i * step);
      if (Integer.bitCount(accepted[i]) == 1) {
        plain |= (long) Integer.numberOfTrailingZeros(accepted[i]) << (i * bits);
      } else {
        plainFrom = i + 1;
      }
    }
    size = 0;
    if (errors >= 0) {
      extend(0, 0, 0, errors);
    }
  }

  /** An error is only tried on a code that does not match, as taking a match never costs more. */
  private void extend(int position, int filled, long key, int errors) {
    if (filled == keyLength || length - position <= errors) {
      addEveryEnding(filled, key);
    } else if (errors == 0 && position >= plainFrom) {
      long rest = plain >>> (position * bits) << (filled * bits);
      addEveryEnding(Math.min(keyLength, filled + length - position), key | rest);
    } else {
      for (int code = 0; code < coding.size(); code++) {
        long longer = key | (long) code << (filled * bits);
        if ((accepted[position] >>> code & 1) != 0) {
          extend(position + 1, filled + 1, longer, errors);
        } else if (errors > 0) {
          extend(position + 1, filled + 1, longer, errors - 1);
          if (indels) {
            extendByIndel(position, filled + 1, longer, code, errors);
          }
        }
      }
    }
  }

  private void extendByIndel(int position, int filled, long key, int code, int errors) {
    if (position > 0 || startIsFixed) {
      extend(position, filled, key, errors - 1);
    }
    for (int skipped = 1; skipped <= errors; skipped++) {
      if ((accepted[position + skipped] >>> code & 1) != 0) {
        extend(position + skipped + 1, filled, key, errors - skipped);
        return;
      }
    }
  }

  /** Bits above the key's length may be set. The table ignores them. */
  private void addEveryEnding(int filled, long key) {
    int endings = 1 << ((keyLength - filled) * bits);
    if (size + endings > keys.length) {
      keys = Arrays.copyOf(keys, 2 * (size + endings));
    }
    for (long ending = 0; ending < endings; ending++) {
      keys[size++] = (int) (key | ending << (filled * bits));
    }
  }
}
