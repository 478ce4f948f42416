package dev.lodestone.engine.prefix;

import dev.lodestone.engine.Marks;
import dev.lodestone.engine.MatchBuffer;
import dev.lodestone.engine.NeedleTable;
import dev.lodestone.engine.Swar;

/**
 * Hashes q bytes of the text in steps of one to four, and looks them up among the q-grams at as
 * many of the needles' first offsets. It needs no vectors.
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

  /** 1 where some needle's q-gram hashes. */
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
    int samples = (until - from + stride - 1) / stride;
    int first = from + stride - 1;
    byte[] marks = room.byteList(samples + Marks.SPARE);
    switch (stride) {
      case 1 -> everyByte(text, first, samples, marks, table, mask);
      case 2 -> everySecond(text, first, samples, marks, table, mask);
      case 3 -> everyThird(text, first, samples, marks, table, mask);
      default -> everyFourth(text, first, samples, marks, table, mask);
    }
    return Marks.list(marks, samples, from, stride, groups);
  }

  // Only with a constant step does the JIT unroll a loop and drop its range checks.
  private static void everyByte(
      byte[] text, int from, int count, byte[] marks, byte[] table, long mask) {
    for (int i = 0; i < count; i++) {
      marks[i] = table[hash(Swar.at(text, from + i) & mask) & (table.length - 1)];
    }
  }

  private static void everySecond(
      byte[] text, int from, int count, byte[] marks, byte[] table, long mask) {
    for (int i = 0; i < count; i++) {
      marks[i] = table[hash(Swar.at(text, from + 2 * i) & mask) & (table.length - 1)];
    }
  }

  private static void everyThird(
      byte[] text, int from, int count, byte[] marks, byte[] table, long mask) {
    for (int i = 0; i < count; i++) {
      marks[i] = table[hash(Swar.at(text, from + 3 * i) & mask) & (table.length - 1)];
    }
  }

  private static void everyFourth(
      byte[] text, int from, int count, byte[] marks, byte[] table, long mask) {
    for (int i = 0; i < count; i++) {
      marks[i] = table[hash(Swar.at(text, from + 4 * i) & mask) & (table.length - 1)];
    }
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
