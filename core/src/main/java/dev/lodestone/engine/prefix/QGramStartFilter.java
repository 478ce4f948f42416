package dev.lodestone.engine.prefix;

import dev.lodestone.engine.MatchBuffer;
import dev.lodestone.engine.NeedleTable;
import dev.lodestone.engine.Swar;

/**
 * Hashes q bytes of the text in steps of one to four, and looks them up among the q-grams at as many of the needles' first offsets. It needs no vectors.
 */
public final class QGramStartFilter implements StartFilter {
  /** Slots for each q-gram, within the bounds below. */
  private static final int SPARE_BITS = 6;

  private static final int MIN_BITS = 12;

  /** Half of a level 2 cache. */
  private static final int MAX_BITS = 18;

  private final int q;
  private final int stride;
  private final long mask;

  /** 1 where some needle's q-gram hashes, so that a test is an addition and not a branch. */
  private final byte[] table;

  /** Takes needles of at least {@code q + stride - 1} positions, which is eight at most. */
  public QGramStartFilter(NeedleTable table, int[] needles, int keyMask, int q, int stride) {
    this.q = q;
    this.stride = stride;
    this.mask = keyMask * Swar.ONES & Swar.lowBytes(q);
    int bits = Swar.bitsFor((long) needles.length * stride) + SPARE_BITS;
    this.table = new byte[1 << Math.max(MIN_BITS, Math.min(MAX_BITS, bits))];
    for (int needle : needles) {
      long head = table.word(needle, 0);
      for (int offset = 0; offset < stride; offset++) {
        this.table[hash(head >>> (8 * offset) & mask) & (this.table.length - 1)] = 1;
      }
    }
  }

  private static int hash(long gram) {
    return (int) ((gram * Swar.MIX) >>> (Long.SIZE - MAX_BITS));
  }

  @Override
  public int find(byte[] text, int from, int until, int[] groups, MatchBuffer room) {
    return switch (stride) {
      case 1 -> everyByte(text, from, until, groups, table, mask);
      case 2 -> everySecond(text, from, until, groups, table, mask);
      case 3 -> everyThird(text, from, until, groups, table, mask);
      default -> everyFourth(text, from, until, groups, table, mask);
    };
  }

  // Only with a constant step does the JIT unroll a loop and drop its range checks on the text,
  // which makes it half as fast again. No branch depends on the text.
  private static int everyByte(
      byte[] text, int from, int until, int[] groups, byte[] table, long mask) {
    int count = 0;
    for (int at = from; at < until; at++) {
      groups[count] = at;
      count += table[hash(Swar.at(text, at) & mask) & (table.length - 1)];
    }
    return count;
  }

  private static int everySecond(
      byte[] text, int from, int until, int[] groups, byte[] table, long mask) {
    int count = 0;
    for (int at = from; at < until; at += 2) {
      groups[count] = at;
      count += table[hash(Swar.at(text, at + 1) & mask) & (table.length - 1)];
    }
    return count;
  }

  private static int everyThird(
      byte[] text, int from, int until, int[] groups, byte[] table, long mask) {
    int count = 0;
    for (int at = from; at < until; at += 3) {
      groups[count] = at;
      count += table[hash(Swar.at(text, at + 2) & mask) & (table.length - 1)];
    }
    return count;
  }

  private static int everyFourth(
      byte[] text, int from, int until, int[] groups, byte[] table, long mask) {
    int count = 0;
    for (int at = from; at < until; at += 4) {
      groups[count] = at;
      count += table[hash(Swar.at(text, at + 3) & mask) & (table.length - 1)];
    }
    return count;
  }

  @Override
  public int groupSize() {
    return stride;
  }

  @Override
  public String toString() {
    return "hashing " + q + (q == 1 ? " byte" : " bytes") + " in steps of " + stride;
  }
}
