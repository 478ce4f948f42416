package dev.lodestone.engine;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/**
 * Probes without the Vector API, in plain loops that the JIT vectorises by itself. It does so only
 * where all arrays share one index, so the text is first copied once per probe, shifted. The copies
 * are longs, whose loops have far shorter scalar ends than those of bytes and compile much sooner.
 */
final class LoopKernel implements ProbeKernel {
  /** Longs per block: its copies and marks fit the level 1 cache (NeedleBenchmark). */
  private static final int BLOCK = 512;

  /** Fewer windows than this do not repay the copying, and are probed in words. */
  private static final int SHORT = 256;

  private static final long[] UNMARKED = new long[BLOCK];

  /** Room for each thread's copies. Nothing stays in it while a listener runs. */
  private static final ThreadLocal<long[][]> COPIES = new ThreadLocal<>();

  @Override
  public int next(Probes probes, byte[] text, int from, int last) {
    return last - from < SHORT
        ? WordKernel.INSTANCE.next(probes, text, from, last)
        : open(probes).next(text, from, last);
  }

  @Override
  public int count(Probes probes, byte[] text, int from, int last) {
    int count = 0;
    int window = from;
    while (last - window >= SHORT) {
      int longs = longsFor(window, last);
      long[][] copies = copies();
      mark(probes, text, window, longs, copies, copies[3]);
      count += countMarks(copies[3], longs);
      window += longs * Long.BYTES;
    }
    return count + WordKernel.INSTANCE.count(probes, text, window, last);
  }

  private static int longsFor(int from, int last) {
    return Math.min(BLOCK, (last - from + 1) / Long.BYTES);
  }

  private static int countMarks(long[] marks, int longs) {
    int count = 0;
    for (int i = 0; i < longs; i++) {
      count += Long.bitCount(marks[i]);
    }
    return count;
  }

  @Override
  public Filter open(Probes probes) {
    return new Cursor(probes);
  }

  /** Keeps the marks of one block, so that each further candidate in it is cheap. */
  private static final class Cursor implements Filter {
    private final Probes probes;
    private long[] marks = UNMARKED;
    private int start;

    /** The window after the marked ones, or -1 before the first call. */
    private int end = -1;

    Cursor(Probes probes) {
      this.probes = probes;
    }

    @Override
    public int next(byte[] text, int from, int last) {
      if (end < 0) {
        // A search that stops at an early match should not pay for a block.
        start = end = (int) Math.min(last + 1L, (long) from + SHORT);
      }
      int window = from;
      if (window < start) {
        int found = WordKernel.INSTANCE.next(probes, text, window, start - 1);
        if (found >= 0) {
          return found;
        }
        window = start;
      }
      for (; ; window = end) {
        if (window >= end) {
          if (last - window < SHORT) {
            return WordKernel.INSTANCE.next(probes, text, window, last);
          }
          markFrom(text, window, last);
        }
        int found = firstMark(window - start, (end - start) / Long.BYTES);
        if (found >= 0) {
          return start + found;
        }
      }
    }

    private int firstMark(int from, int longs) {
      int i = from / Long.BYTES;
      long word = marks[i] & (-1L << (8 * (from % Long.BYTES)));
      if (word == 0) {
        int skipped = Arrays.mismatch(marks, i + 1, longs, UNMARKED, i + 1, longs);
        if (skipped < 0) {
          return -1;
        }
        i += 1 + skipped;
        word = marks[i];
      }
      return i * Long.BYTES + Long.numberOfTrailingZeros(word) / 8;
    }

    private void markFrom(byte[] text, int window, int last) {
      int longs = longsFor(window, last);
      if (marks == UNMARKED) {
        marks = new long[longs]; // No later block is longer.
      }
      start = window;
      end = window + longs * Long.BYTES;
      mark(probes, text, start, longs, copies(), marks);
    }
  }

  private static long[][] copies() {
    long[][] copies = COPIES.get();
    if (copies == null) {
      copies = new long[4][BLOCK];
      COPIES.set(copies);
    }
    return copies;
  }

  /**
   * Sets the top bit of byte i of the marks if window {@code from + i} passes, and no other bit.
   */
  private static void mark(
      Probes probes, byte[] text, int from, int longs, long[][] copies, long[] marks) {
    // Three at a time, and from one call, as the JIT takes long over each that it inlines.
    for (int i = 0; i < probes.count; i++) {
      ByteBuffer.wrap(text, from + probes.offsets[i], longs * Long.BYTES)
          .order(ByteOrder.LITTLE_ENDIAN)
          .asLongBuffer()
          .get(i == 0 ? marks : copies[i % Probes.FEW], 0, longs);
      if (i == Math.min(probes.count, Probes.FEW) - 1) {
        Probe b = probes.count > 1 ? probes.b : Probe.NONE;
        Probe c = probes.count > 2 ? probes.c : Probe.NONE;
        markFirst(probes.a, b, c, marks, copies[1], copies[2], longs);
      }
    }
    if (probes.count > Probes.FEW) {
      Probe e = probes.count > 4 ? probes.e : Probe.NONE;
      Probe f = probes.count > 5 ? probes.f : Probe.NONE;
      markMore(probes.d, e, f, marks, copies[0], copies[1], copies[2], longs);
    }
  }

  private static void markFirst(
      Probe a, Probe b, Probe c, long[] marks, long[] bs, long[] cs, int longs) {
    for (int i = 0; i < longs; i++) {
      marks[i] = Words.zeros(a.failures(marks[i]) | b.failures(bs[i]) | c.failures(cs[i]));
    }
  }

  private static void markMore(
      Probe d, Probe e, Probe f, long[] marks, long[] ds, long[] es, long[] fs, int longs) {
    for (int i = 0; i < longs; i++) {
      marks[i] &= Words.zeros(d.failures(ds[i]) | e.failures(es[i]) | f.failures(fs[i]));
    }
  }

  @Override
  public int lanes() {
    return 12;
  }

  @Override
  public int breakEvenStride() {
    return 12;
  }

  @Override
  public String toString() {
    return "plain loops";
  }
}
