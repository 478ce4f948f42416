package dev.lodestone.engine.prefix;

import dev.lodestone.engine.MatchBuffer;
import dev.lodestone.engine.NeedleTable;
import dev.lodestone.engine.SetPass;
import dev.lodestone.engine.Swar;
import dev.lodestone.engine.linear.LinearGuard;

/**
 * Finds exact needles by their first bytes. A {@link StartFilter} proposes positions, and the
 * stages of a {@link PrefixTable} thin them out. Each stage is a loop over the survivors of the one
 * before, which appends without a branch: in prose, whether a position survives is unpredictable.
 */
public final class PrefixPass implements SetPass {
  /** Positions filtered at a time, so that their lists stay in the level 1 cache. */
  private static final int CHUNK = 4096;

  /** Whole words are read at each proposed position, so this near the array's end none is. */
  private static final int MARGIN = StartFilter.OVERREAD + Long.BYTES;

  /** In text of its own language, a dictionary has its first match within this many positions. */
  public static final int SOON = 64;

  /** The entries of a dictionary: so many that its tables have outgrown the level 2 cache. */
  private static final int DICTIONARY = PrefixTable.ENTRY << 15;

  private final NeedleTable needles;
  private final StartFilter filter;
  private final PrefixTable table;
  private final LinearGuard guard;

  /**
   * Makes a pass for some needles.
   *
   * @param keyMask the bits of a byte in which all members of each class agree
   */
  public PrefixPass(NeedleTable needles, int[] members, int keyMask, StartFilter filter) {
    this.needles = needles;
    this.filter = filter;
    this.table = new PrefixTable(needles, members, keyMask);
    this.guard = new LinearGuard(needles, members);
  }

  @Override
  public void collect(byte[] text, int from, int until, int to, MatchBuffer matches) {
    long before = matches.size();
    long budget = guard.budget(until - from);
    if (matches.keepsFirstStart() && until - from <= SOON && table.entries.length >= DICTIONARY) {
      if (firstInOrder(text, from, until, to, matches, budget) < 0) {
        guard.fallback().collect(text, from, until, to, matches);
      }
      return;
    }
    int filtered = Math.min(until, text.length - MARGIN);
    for (int at = from; at < until; ) {
      boolean nearEnd = at >= filtered;
      int end = nearEnd ? until : (int) Math.min(filtered, (long) at + CHUNK);
      int starts = nearEnd ? startsNearEnd(text, at, end, matches) : starts(text, at, end, matches);
      budget += guard.stepsPerByte * (end - at);
      if (starts > 0) {
        int heads = heads(text, at, end, starts, matches);
        budget = verify(text, at, to, heads, matches, budget);
        if (budget < 0) {
          matches.truncate(before);
          guard.fallback().collect(text, from, until, to, matches);
          return;
        }
        if (matches.isFull() || (matches.keepsFirstStart() && matches.size() > before)) {
          return;
        }
      }
      at = end;
    }
  }

  /**
   * Takes each position through all the stages before the next, so that no cache miss is spent on
   * text after the first match (bench/run lines). Returns what is left of the budget.
   */
  private long firstInOrder(
      byte[] text, int from, int until, int to, MatchBuffer matches, long budget) {
    long before = matches.size();
    long[] found = matches.longList(Long.BYTES);
    long left = budget;
    for (int at = from; at < until && left >= 0; at++) {
      long key = Swar.padded(text, at) & table.keyMask;
      int heads = 0;
      for (int bits = table.headLengths(key); bits != 0; bits &= bits - 1) {
        int lengthBit = Integer.numberOfTrailingZeros(bits);
        int hash = PrefixTable.hashOfHead(key, lengthBit);
        found[heads] = (long) lengthBit << 32 | hash;
        heads += table.mayHaveHead(hash);
      }
      if (heads > 0) {
        left = verify(text, at, to, heads, matches, left);
        if (matches.size() > before) {
          return left;
        }
      }
    }
    return left;
  }

  /** Fills list 1 with positions, from {@code from}, each above a byte of its heads' lengths. */
  private int starts(byte[] text, int from, int until, MatchBuffer room) {
    int[] groups = room.list(0, until - from + StartFilter.OVERREAD);
    int size = filter.groupSize();
    int proposed = filter.find(text, from, until, groups, room);
    int[] starts = room.list(1, proposed * size + 1);
    byte[] lengths = table.lengths;
    long mask = table.prefixMask;
    int count = 0;
    // One flat loop, as a loop within each group would cost more to set up than to run.
    for (int group = 0, inGroup = 0; group < proposed; ) {
      int at = groups[group] + inGroup;
      int bits = lengths[PrefixTable.hash(Swar.at(text, at) & mask) & (lengths.length - 1)] & 0xFF;
      starts[count] = (at - from) << 8 | bits;
      count += -bits >>> 31;
      if (++inGroup == size) {
        inGroup = 0;
        group++;
      }
    }
    return count;
  }

  /** As {@link #starts}, trying every position. */
  private int startsNearEnd(byte[] text, int from, int until, MatchBuffer room) {
    int[] starts = room.list(1, until - from + 1);
    int count = 0;
    for (int at = from; at < until; at++) {
      int bits = table.headLengths(Swar.padded(text, at));
      starts[count] = (at - from) << 8 | bits;
      count += -bits >>> 31;
    }
    return count;
  }

  /** Fills the longs with positions, from {@code from}, each above the hash of a head there. */
  private int heads(byte[] text, int from, int until, int startCount, MatchBuffer room) {
    int[] starts = room.list(1, startCount);
    long[] found = room.longList(startCount * Long.BYTES + 1);
    long mask = table.keyMask;
    int count = 0;
    for (int i = 0; i < startCount; i++) {
      int offset = starts[i] >>> 8;
      if (offset >= until - from) {
        break;
      }
      long key = Swar.padded(text, from + offset) & mask;
      int bits = starts[i] & 0xFF;
      do {
        int lengthBit = Integer.numberOfTrailingZeros(bits);
        int hash = PrefixTable.hashOfHead(key, lengthBit);
        found[count] = (long) (offset << 3 | lengthBit) << 32 | hash;
        count += table.mayHaveHead(hash);
        bits &= bits - 1;
      } while (bits != 0);
    }
    return count;
  }

  /** Verifies the needles that have the heads found. Returns what is left of the budget. */
  private long verify(byte[] text, int from, int to, int heads, MatchBuffer matches, long budget) {
    long[] found = matches.longList(heads);
    long[] entries = table.entries;
    int[] bounds = bucketBounds(found, heads, matches);
    boolean keysDecide = needles.arePlainBytes();
    long left = budget;
    for (int i = 0; i < heads && left >= 0; i++) {
      int at = from + (int) (found[i] >>> 35);
      int headLength = ((int) (found[i] >>> 32) & 7) + 1;
      long first = Swar.padded(text, at) & table.keyMask & Swar.lowBytes(headLength);
      long second = Swar.after(text, at) & table.keyMask;
      int end = bounds[2 * i + 1];
      for (int entry = bounds[2 * i]; entry < end && --left >= 0; entry += PrefixTable.ENTRY) {
        int length = (int) entries[entry + 2];
        int rest = Math.min(Math.max(length - Long.BYTES, 0), Long.BYTES);
        // Shifting twice lets a shift by all 64 bits happen.
        long restMask = ~((-1L << (4 * rest)) << (4 * rest));
        // A needle with a head of another length shares the bucket by chance, and has its own turn.
        long differences =
            (entries[entry] ^ first)
                | (entries[entry + 1] ^ (second & restMask))
                | (Math.min(length, Long.BYTES) ^ headLength);
        if (differences != 0 || length > to - at) {
          continue;
        }
        int needle = (int) (entries[entry + 2] >>> 32);
        int agreed =
            keysDecide && length <= 2 * Long.BYTES ? length : needles.agreement(needle, text, at);
        left -= agreed >>> 1;
        if (agreed == length) {
          left += LinearGuard.REWARD;
          if (!matches.add(at, needle) || matches.keepsFirstStart()) {
            return Math.max(0, left);
          }
        }
      }
    }
    return left;
  }

  /** Fills list 0 with where each head's bucket starts and ends, so that cache misses overlap. */
  private int[] bucketBounds(long[] found, int heads, MatchBuffer room) {
    int[] bounds = room.list(0, 2 * heads);
    int[] buckets = table.buckets;
    for (int i = 0; i < heads; i++) {
      int bucket = table.bucket((int) found[i]);
      bounds[2 * i] = buckets[bucket];
      bounds[2 * i + 1] = buckets[bucket + 1];
    }
    return bounds;
  }

  @Override
  public String toString() {
    return filter + " for " + table.entries.length / PrefixTable.ENTRY + " needles";
  }
}
