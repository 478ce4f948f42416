package dev.lodestone.engine.sample;

import dev.lodestone.engine.FailureMemo;
import dev.lodestone.engine.MatchBuffer;
import dev.lodestone.engine.NeedleTable;
import dev.lodestone.engine.SetPass;
import dev.lodestone.engine.linear.LinearGuard;

/**
 * Finds a group of needles by sampling q-grams of the text. They are filtered a batch at a time,
 * then looked up, and then the needles that have them are verified.
 */
public final class SamplePass implements SetPass {
  // The lists of a MatchBuffer that hold, for each q-gram of a batch, its place in the text, the
  // check on its hash, and the bounds of its bucket. The longs hold the bucket's first entry.
  private static final int PLACES = 0;
  private static final int CHECKS = 1;
  private static final int FIRSTS = 2;
  private static final int ENDS = 3;

  private final NeedleTable needles;
  private final int members;
  private final SampleTable table;
  private final LinearGuard guard;

  public SamplePass(SeedRegions regions, int[] members, SampleShape shape) {
    this.needles = regions.needles;
    this.members = members.length;
    this.table = new SampleTable(regions, members, shape);
    this.guard = new LinearGuard(needles, members);
  }

  @Override
  public void collect(byte[] text, int from, int until, int to, MatchBuffer matches) {
    int stride = table.shape.stride();
    int last = (int) Math.min(to - table.shape.q(), until - 1L + table.maxOffset);
    long before = matches.size();
    long budget = guard.budget(until - from);
    int[] places = matches.list(PLACES, QGramFilter.BATCH);
    for (long next = (long) from + table.minOffset + stride - 1; next <= last; ) {
      int at = (int) next;
      int batchLast = table.filter.batchLast(text, at, last);
      int passed = table.filter.gather(text, at, batchLast, places, matches);
      next = (long) batchLast + stride;
      budget += guard.stepsPerByte * (next - at);
      if (passed == 0) {
        continue;
      }
      lookUp(text, passed, matches);
      budget = verify(text, passed, from, until, to, matches, budget);
      if (matches.isFull()) {
        return;
      }
      if (budget < 0) {
        matches.truncate(before);
        guard.fallback().collect(text, from, until, to, matches);
        return;
      }
    }
  }

  /** Reads each q-gram's bucket and first entry, in loops apart so that cache misses overlap. */
  private void lookUp(byte[] text, int passed, MatchBuffer room) {
    int[] places = room.list(PLACES, passed);
    int[] checks = room.list(CHECKS, passed);
    int[] firsts = room.list(FIRSTS, passed);
    int[] ends = room.list(ENDS, passed);
    long[] entries = room.longList(passed);
    for (int j = 0; j < passed; j++) {
      long hash = table.filter.hash(text, places[j]);
      int bucket = table.bucket(hash);
      checks[j] = SampleTable.check(hash);
      firsts[j] = table.buckets[bucket];
      ends[j] = table.buckets[bucket + 1];
    }
    for (int j = 0; j < passed; j++) {
      entries[j] = table.entries[firsts[j]];
    }
  }

  /** Verifies the needles that have the batch's q-grams. Returns what is left of the budget. */
  private long verify(
      byte[] text, int passed, int from, int until, int to, MatchBuffer matches, long budget) {
    int[] places = matches.list(PLACES, passed);
    int[] checks = matches.list(CHECKS, passed);
    int[] firsts = matches.list(FIRSTS, passed);
    int[] ends = matches.list(ENDS, passed);
    long[] entries = matches.longList(passed);
    FailureMemo memo = FailureMemo.helps(needles) ? matches.memo() : null;
    long left = budget;
    for (int j = 0; j < passed && !matches.isFull(); j++) {
      long entry = entries[j];
      for (int i = firsts[j]; i < ends[j] && --left >= 0; entry = table.entries[++i]) {
        int start = places[j] - SampleTable.offset(entry);
        if ((char) entry != checks[j] || start < from || start >= until) {
          continue;
        }
        int needle = SampleTable.needle(entry);
        int length = needles.length(needle);
        if (length <= to - start) {
          int agreed =
              memo == null
                  ? needles.agreement(needle, text, start)
                  : memo.agreement(needles, needle, text, start);
          // With mismatches, a needle may have been read a word at a time before it was ruled out.
          left -= needles.mismatches == 0 ? agreed : Math.max(agreed, length / Long.BYTES);
          if (agreed == length) {
            left += LinearGuard.REWARD;
            matches.add(start, needle);
          }
        }
      }
    }
    return left;
  }

  @Override
  public boolean repeats() {
    return table.repeats;
  }

  @Override
  public String toString() {
    return table + (members > 1 ? " for " + members + " needles" : "");
  }
}
