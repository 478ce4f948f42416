package dev.lodestone.engine.prefix;

import dev.lodestone.engine.NeedleTable;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Tells whether the end of a text is the beginning of some needle, which more text may complete.
 */
public final class SortedNeedles {
  private final NeedleTable table;

  /** The needles in order of their symbols. Those that are not exact are tried one by one. */
  private final int[] order;

  public SortedNeedles(NeedleTable table) {
    this.table = table;
    this.order =
        table.areExact()
            ? IntStream.range(0, table.size())
                .boxed()
                .sorted(this::compare)
                .mapToInt(i -> i)
                .toArray()
            : new int[0];
  }

  private int compare(int a, int b) {
    int[] starts = table.starts;
    return Arrays.compareUnsigned(
        table.symbols, starts[a], starts[a + 1], table.symbols, starts[b], starts[b + 1]);
  }

  /**
   * Tells whether {@code text[from, to)} matches the beginning of a needle that has a number below
   * {@code below} and at least {@code leastLength} positions, which must be no fewer than the text.
   */
  public boolean anyBeginsWith(byte[] text, int from, int to, int leastLength, int below) {
    if (!table.areExact()) {
      for (int needle = 0; needle < Math.min(below, table.size()); needle++) {
        if (table.length(needle) >= leastLength && looselyBeginsWith(needle, text, from, to)) {
          return true;
        }
      }
      return false;
    }
    for (int i = firstAbove(-1, text, from, to), end = firstAbove(0, text, from, to);
        i < end;
        i++) {
      if (order[i] < below && table.length(order[i]) >= leastLength) {
        return true;
      }
    }
    return false;
  }

  /** Returns the first place in the order at which the comparison with the text exceeds a value. */
  private int firstAbove(int comparison, byte[] text, int from, int to) {
    int low = 0;
    for (int high = order.length; low < high; ) {
      int middle = (low + high) >>> 1;
      if (compareBeginning(order[middle], text, from, to) > comparison) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }

  /** Returns 0 if the needle begins with the text, and otherwise -1 or 1 as it sorts beside it. */
  private int compareBeginning(int needle, byte[] text, int from, int to) {
    int start = table.starts[needle];
    int length = Math.min(table.length(needle), to - from);
    if (table.arePlainBytes()) {
      return Integer.signum(
          Arrays.compareUnsigned(table.symbols, start, start + length, text, from, to));
    }
    for (int i = 0; i < length; i++) {
      int difference = table.symbolAt(start + i) - table.classes.symbolOf[text[from + i] & 0xFF];
      if (difference != 0) {
        return Integer.signum(difference);
      }
    }
    return length < to - from ? -1 : 0;
  }

  private boolean looselyBeginsWith(int needle, byte[] text, int from, int to) {
    int left = table.mismatches;
    for (int i = 0; i < to - from && left >= 0; i++) {
      left -= table.rejects(needle, i, text[from + i]) ? 1 : 0;
    }
    return left >= 0;
  }
}
