package dev.lodestone.engine;

import org.jspecify.annotations.Nullable;

/**
 * Finds a group of needles by sampling words of the text. For exact needles, a block that takes
 * more verifying than its budget is handed to an automaton, which keeps the search linear.
 */
final class SamplePass implements Pass {
  /** Steps allowed per byte of text: about what the automaton would take on a large set. */
  private static final int BUDGET = 24;

  /** Steps allowed on top, so that a small block does not have the automaton built by chance. */
  private static final int CREDIT = 4096;

  /** Steps that a match earns, so that many matches of short needles are not held against it. */
  private static final int REWARD = 32;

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
    int stride = table.shape.stride();
    int last = (int) Math.min(to - table.shape.word(), until - 1L + table.maxOffset);
    int before = hits.size();
    long budget =
        patterns.areExact()
            ? CREDIT + BUDGET * ((long) until - from + patterns.maxLength())
            : Long.MAX_VALUE / 2;
    for (long next = (long) from + table.minOffset + stride - 1; next <= last; ) {
      int at = table.nextWord(text, (int) next, last);
      if (at < 0) {
        return;
      }
      budget = verify(text, at, from, until, to, hits, budget);
      if (hits.isFull()) {
        return;
      }
      if (budget < 0) {
        hits.truncate(before);
        automaton().collect(text, from, until, to, hits);
        return;
      }
      next = (long) at + stride;
    }
  }

  /** Verifies the needles that have the word at {@code at}. Returns what is left of the budget. */
  private long verify(byte[] text, int at, int from, int until, int to, Hits hits, long budget) {
    long hash = table.hash(text, at);
    int bucket = table.bucket(hash);
    int end = table.buckets[bucket + 1];
    long left = budget;
    for (int i = table.buckets[bucket]; i < end && --left >= 0; i++) {
      long entry = table.entries[i];
      int start = at - SampleTable.offset(entry);
      if ((char) entry != SampleTable.check(hash) || start < from || start >= until) {
        continue;
      }
      int needle = SampleTable.needle(entry);
      int length = patterns.length(needle);
      if (length <= to - start) {
        int agreed = patterns.agreement(needle, text, start);
        left -= agreed;
        if (agreed == length) {
          left += REWARD;
          hits.add(start, needle);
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
