package dev.lodestone.seq.format.twobit;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The runs of N, or of lower case, in one sequence: in order, and without overlaps. */
final class Runs {
  static final Runs NONE = new Runs(new long[0], new long[0], 0);

  private final long[] starts;
  private final long[] ends;
  private final int count;

  private Runs(long[] starts, long[] ends, int count) {
    this.starts = starts;
    this.ends = ends;
    this.count = count;
  }

  /** Reads {@code count} starts and then as many lengths. Null if a run leaves the sequence. */
  static @Nullable Runs read(ByteBuffer bytes, int at, int count, long sequenceLength) {
    long[] starts = new long[count];
    long[] ends = new long[count];
    int[] numbers = new int[2 * count];
    bytes.position(at).asIntBuffer().get(numbers);
    boolean ordered = true;
    for (int i = 0; i < count; i++) {
      starts[i] = Integer.toUnsignedLong(numbers[i]);
      ends[i] = starts[i] + Integer.toUnsignedLong(numbers[count + i]);
      if (ends[i] > sequenceLength) {
        return null;
      }
      ordered &= i == 0 || starts[i] >= ends[i - 1];
    }
    return new Runs(starts, ends, ordered ? count : merge(starts, ends));
  }

  /** Which end is paired with which start does not change the bases that the runs cover. */
  private static int merge(long[] starts, long[] ends) {
    Arrays.sort(starts);
    Arrays.sort(ends);
    int last = 0;
    for (int i = 1; i < starts.length; i++) {
      if (starts[i] > ends[last]) {
        starts[++last] = starts[i];
      }
      ends[last] = ends[i];
    }
    return last + 1;
  }

  /** Writes N over the runs in {@code bases[from, to)}, which begin at this position. */
  void fillWithN(long position, byte[] bases, int from, int to) {
    long shift = from - position;
    for (int run = firstAfter(position); run < count && starts[run] + shift < to; run++) {
      int start = (int) Math.max(from, starts[run] + shift);
      Arrays.fill(bases, start, (int) Math.min(to, ends[run] + shift), (byte) 'N');
    }
  }

  /** As {@link #fillWithN}, but turns the runs into lower case. */
  void lower(long position, byte[] bases, int from, int to) {
    long shift = from - position;
    for (int run = firstAfter(position); run < count && starts[run] + shift < to; run++) {
      int start = (int) Math.max(from, starts[run] + shift);
      PackedBases.lower(bases, start, (int) Math.min(to, ends[run] + shift));
    }
  }

  /** A run before which all end by the position, and which does not end before it. */
  private int firstAfter(long position) {
    int found = Arrays.binarySearch(ends, 0, count, position);
    return found >= 0 ? found : -found - 1;
  }
}
