package dev.lodestone.engine;

import org.jspecify.annotations.Nullable;

/**
 * Finds a group of needles by sampling words of the text. For exact needles, a block that takes
 * more verifying than its budget is handed to an automaton, which keeps the search linear.
 */
final class SamplePass implements Pass {
  /** Steps allowed per byte of text: about what the automaton takes, in the cache and out of it. */
  private static final int CACHED_BUDGET = 6;

  private static final int UNCACHED_BUDGET = 24;

  /** The automaton for this many positions still fits the level 2 cache. */
  private static final int CACHED_POSITIONS = 1 << 16;

  /** Steps allowed on top, so that a small block does not have the automaton built by chance. */
  private static final int CREDIT = 4096;

  /** Steps that a match earns, so that many matches of short needles are not held against it. */
  private static final int REWARD = 8;

  private final Patterns patterns;
  private final int[] needles;
  private final SampleTable table;
  private @Nullable Automaton automaton;

  SamplePass(Cores cores, int[] needles, SampleShape shape) {
    this.patterns = cores.patterns;
    this.needles = needles;
    this.table = new SampleTable(cores, needles, shape);
  }

  @Override
  public void collect(byte[] text, int from, int until, int to, Hits hits) {

    int last = (int) Math.min(to - table.shape.word(), until - 1L + table.maxOffset);
    int before = hits.size();
    long perByte = patterns.total() <= CACHED_POSITIONS ? CACHED_BUDGET : UNCACHED_BUDGET;
    // The more the automaton would cost to build, the longer a burst of candidates is put up with.
    long burst = Math.min(patterns.total(), perByte * (until - from));
    long budget =
        patterns.areExact() ? CREDIT + burst + perByte * patterns.maxLength() : Long.MAX_VALUE / 2;

    Suspects suspects = Suspects.ifUseful(patterns);
    Batch batch = hits.batch(table.filter.room(last - from));
    for (long next = (long) from + table.minOffset + table.shape.stride() - 1; next <= last; ) {
      int at = (int) next;
      next = table.filter.gather(text, at, last, batch);
      lookUp(text, batch);
      budget = verify(text, batch, suspects, from, until, to, hits, budget + perByte * (next - at));

      if (hits.isFull()) {
        return;
      }
      if (budget < 0) {
        hits.truncate(before);
        automaton().collect(text, from, until, to, hits);
        return;
      }
    }
  }

  /**
   * Reads each word's bucket and first entry, in loops of their own so that cache misses overlap.
   */
  private void lookUp(byte[] text, Batch batch) {
    int passed = batch.size;
    for (int j = 0; j < passed; j++) {
      long hash = table.filter.hash(text, batch.words[j]);
      int bucket = table.bucket(hash);
      batch.checks[j] = SampleTable.check(hash);
      batch.firsts[j] = table.buckets[bucket];
      batch.ends[j] = table.buckets[bucket + 1];
    }
    for (int j = 0; j < passed; j++) {
      batch.entries[j] = table.entries[batch.firsts[j]];
    }
  }

  /** Verifies the needles that have the batch's words. Returns what is left of the budget. */
  private long verify(
      byte[] text,
      Batch batch,
      @Nullable Suspects suspects,
      int from,
      int until,
      int to,
      Hits hits,
      long budget) {
    long left = budget;
    for (int j = 0; j < batch.size && !hits.isFull(); j++) {
      long entry = batch.entries[j];
      for (int i = batch.firsts[j]; i < batch.ends[j] && --left >= 0; entry = table.entries[++i]) {
        int start = batch.words[j] - SampleTable.offset(entry);
        if ((char) entry != batch.checks[j] || start < from || start >= until) {
          continue;
        }
        int needle = SampleTable.needle(entry);
        int length = patterns.length(needle);
        if (length <= to - start) {
          int agreed =
              suspects == null
                  ? patterns.agreement(needle, text, start)
                  : suspects.agreement(needle, text, start);
          left -= agreed;
          if (agreed == length) {
            left += REWARD;
            hits.add(start, needle);
          }
        }
      }
    }
    return left;
  }

  private synchronized Automaton automaton() {
    if (automaton == null) {
      automaton = new Automaton(patterns, needles);
    }
    return automaton;
  }

  @Override
  public boolean repeats() {
    return table.repeats;
  }

  @Override
  public String toString() {
    return table + (needles.length > 1 ? " for " + needles.length + " needles" : "");
  }
}
