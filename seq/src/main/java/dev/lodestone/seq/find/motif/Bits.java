package dev.lodestone.seq.find.motif;

/** Operations on a row of bits held in longs, with bit 0 lowest in the first. */
final class Bits {
  private Bits() {}

  /** The 64 bits from an index on. */
  static long at(long[] row, int index) {
    int word = index >>> 6;
    return (row[word] >>> index) | (row[word + 1] << 1 << ~index);
  }

  /** Sets the {@code width} bits below each set bit of the first words. */
  static void spreadDown(long[] row, int words, int width) {
    int lowest = Integer.MAX_VALUE;
    for (int i = words - 1; i >= 0; i--) {
      long word = row[i];
      int first = Long.SIZE * i;
      if (lowest < first + Long.SIZE) {
        row[i] = -1L << Math.max(lowest - first, 0);
      }
      if (word != 0) {
        lowest = first + Long.numberOfTrailingZeros(word) - width;
        for (int done = 0; done < Math.min(width, Long.SIZE - 1); done += done + 1) {
          word |= word >>> Math.min(done + 1, width - done);
        }
        row[i] |= word;
      }
    }
  }

  /** Sets the {@code width} bits above each set bit, in words {@code first} to {@code last}. */
  static void spreadUp(long[] row, int first, int last, int width) {
    int highest = -1;
    for (int i = first; i <= last; i++) {
      long word = row[i];
      int top = Long.SIZE * i + Long.SIZE - 1;
      if (highest > top - Long.SIZE) {
        row[i] = -1L >>> Math.max(top - highest, 0);
      }
      if (word != 0) {
        highest = top - Long.numberOfLeadingZeros(word) + width;
        if (width >= Long.SIZE - 1) {
          word |= -word;
        } else {
          for (int done = 0; done < width; done += done + 1) {
            word |= word << Math.min(done + 1, width - done);
          }
        }
        row[i] |= word;
      }
    }
  }

  /** Moves the bits of words {@code first} to {@code last} up; none may leave those words. */
  static void shiftUp(long[] row, int first, int last, int distance) {
    for (int i = last; i >= first; i--) {
      int source = i - (distance >>> 6);
      long high = source >= first ? row[source] : 0;
      long low = source > first ? row[source - 1] : 0;
      row[i] = (high << distance) | (low >>> 1 >>> ~distance);
    }
  }

  /** Whether all bits of {@code [from, to)} are set. */
  static boolean allSet(long[] row, int from, int to) {
    int index = from;
    while (to - index > Long.SIZE && at(row, index) == -1) {
      index += Long.SIZE;
    }
    return Long.numberOfTrailingZeros(~at(row, index)) >= to - index;
  }
}
