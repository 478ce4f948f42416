package dev.lodestone.engine.prefix;

import static dev.lodestone.engine.prefix.TeddyKernel.LANES;

import dev.lodestone.engine.MatchBuffer;
import dev.lodestone.engine.NeedleTable;
import dev.lodestone.engine.Swar;
import dev.lodestone.engine.cpu.Gate;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Finds where a few dozen needles may start, 32 positions at a time, by the idea of Hyperscan's
 * Teddy. The needles are dealt into eight buckets. For each of four positions, a table gives for a
 * byte's low five bits the buckets that accept it, one bit each. A vector shuffle looks 32 bytes up
 * at once, and a needle may start where all the tables agree on a bucket.
 *
 * <p>A few needles are each entered twice, the second time from their second byte. Then only every
 * second position of the text needs testing (bench/run sets).
 */
public final class Teddy implements StartFilter {
  private static final int BUCKETS = 8;

  private static final @Nullable TeddyKernel KERNEL =
      Gate.VECTOR_BITS < LANES * Byte.SIZE
          ? null
          : Gate.load("dev.lodestone.engine.prefix.VectorTeddy", TeddyKernel.class);

  /** The positions are spread over at least this many, although a needle may be shorter. */
  private static final int LEAST_SPAN = 4;

  private static final long EVEN_LANES = 0x55555555L;

  private final int stride;
  private final int[] offsets;
  private final byte[] tables;

  public Teddy(NeedleTable table, int[] needles) {
    int shortest = Long.BYTES;
    for (int needle : needles) {
      shortest = Math.min(shortest, table.length(needle));
    }
    this.stride = needles.length <= BUCKETS && shortest > LEAST_SPAN ? 2 : 1;
    // Letters far apart say more than neighbours.
    int last = Math.max(LEAST_SPAN, shortest) - stride;
    this.offsets = new int[] {0, last / 3, last - last / 3, last};
    this.tables = new byte[offsets.length * LANES];
    // Needles that start alike share a bucket, which then accepts few more starts than theirs.
    long[] order = new long[needles.length];
    for (int i = 0; i < needles.length; i++) {
      long start = Integer.reverseBytes((int) table.word(needles[i], 0)) & 0x1F1F1F1F;
      order[i] =
          (long) Math.min(LEAST_SPAN, table.length(needles[i])) << 60 | start << 31 | needles[i];
    }
    Arrays.sort(order);
    int entries = order.length * stride;
    for (int i = 0; i < entries; i++) {
      add(
          table,
          (int) order[i / stride] & Integer.MAX_VALUE,
          i % stride,
          1 << (i * BUCKETS / entries));
    }
  }

  /** Tells whether this JVM has the vectors that it needs. */
  public static boolean isAvailable() {
    return KERNEL != null;
  }

  private void add(NeedleTable table, int needle, int shift, int bucket) {
    for (int position = 0; position < offsets.length; position++) {
      if (shift + offsets[position] < table.length(needle)) {
        for (byte member :
            table.classes.members(
                table.symbolAt(table.starts[needle] + shift + offsets[position]))) {
          tables[position * LANES + (member & (LANES - 1))] |= (byte) bucket;
        }
      } else {
        for (int entry = 0; entry < LANES; entry++) {
          tables[position * LANES + entry] |= (byte) bucket;
        }
      }
    }
  }

  @Override
  public int find(byte[] text, int from, int until, int[] groups, MatchBuffer room) {
    int most = (until - from) / LANES + 1;
    int[] steps = room.list(1, most);
    byte[] marks = room.byteList(most * LANES);
    TeddyKernel kernel = Objects.requireNonNull(KERNEL);
    int marked =
        stride == 1
            ? kernel.mark(tables, offsets, text, from, until, steps, marks)
            : kernel.markEverySecond(tables, offsets, text, from, until, steps, marks);
    int count = 0;
    for (int step = 0; step < marked; step++) {
      int at = step * LANES;
      long passed =
          tops(marks, at)
              | tops(marks, at + 8) << 8
              | tops(marks, at + 16) << 16
              | tops(marks, at + 24) << 24;
      if (stride == 2) {
        passed = (passed & EVEN_LANES) | (passed & ~EVEN_LANES) << (LANES - 1);
      }
      for (; passed != 0; passed &= passed - 1) {
        groups[count++] = steps[step] + Long.numberOfTrailingZeros(passed);
      }
    }
    return count;
  }

  /** Returns a bit for each of eight bytes that is not zero. */
  private static long tops(byte[] marks, int at) {
    return Swar.collectTops(Swar.zeros(Swar.at(marks, at)) ^ Swar.TOPS);
  }

  @Override
  public int groupSize() {
    return stride;
  }

  @Override
  public String toString() {
    return "Teddy, 256-bit vectors";
  }
}
