package dev.lodestone.engine;

import dev.lodestone.MatchListener;
import dev.lodestone.Searcher;
import org.jspecify.annotations.Nullable;

/**
 * Searches for one needle without mismatches: a filter proposes windows and each is verified. When
 * too many fail, the probes are chosen again. When verifying outruns its budget, a linear search
 * takes over for a stretch.
 */
final class NeedleSearcher implements Searcher {

  /** From this many bytes, a look at the text's letters is under a tenth of the search. */
  private static final int FIT_FROM = 1 << 20;

  /** A haystack is sampled if it is this many needles long. */
  private static final int SAMPLE_FROM = 16;

  /**
   * Probing this many bytes takes as long as building the table for sampling (CompileBenchmark).
   */
  private static final int TABLE_COST = 1 << 19;

  /** Probes are chosen again after this many failures beyond one per {@link #FAILURE_GAP}. */
  private static final int FAILURES_FORGIVEN = 12;

  private static final int FAILURE_GAP = 1024;

  /** A candidate costs what the linear search spends on this many bytes (HostileBenchmark). */
  private static final int CANDIDATE_COST = 12;

  /** The debt, in such bytes, that may build up before the linear search takes over. */
  private static final int CREDIT = 512;

  /** The linear search runs for this many times the credit, so that retries cost little. */
  private static final int STRETCH = 64;

  private final Patterns needle;
  private final int length;
  private final boolean samples;
  private final ShortSearch shortSearch;

  // Caches. Each holds an immutable value, and any value gives the same matches, so threads may
  // race on them.
  private Probes probes;
  private @Nullable Filter sampler;
  private @Nullable BorderSearch linear;
  private int probedSoFar;

  NeedleSearcher(Patterns needle, boolean samples) {
    this.needle = needle;
    this.length = needle.length(0);
    this.samples = samples;
    this.shortSearch = new ShortSearch(needle);

    this.probes = ProbePicker.blind(needle, Probes.FEW);
  }

  @Override
  public int maxLength() {
    return length;
  }

  @Override
  public boolean search(byte[] text, int from, int to, MatchListener listener) {
    return run(text, from, to, listener) >= 0;
  }

  @Override
  public long countIn(byte[] text, int from, int to) {
    if (to - from <= ShortSearch.MAX) {
      return shortSearch.count(text, from, to);
    }

    if (to - from >= FIT_FROM && !samples) {
      probes = ProbePicker.fit(needle, text, from, to);
    }
    return run(text, from, to, null);
  }

  @Override
  public int indexIn(byte[] text, int from, int to) {
    return to - from <= ShortSearch.MAX
        ? shortSearch.first(text, from, to)
        : Searcher.super.indexIn(text, from, to);
  }

  /** Returns the number of matches, or -1 if the listener stopped the search. */
  private int run(byte[] text, int from, int to, @Nullable MatchListener listener) {
    Probes current = probes;
    boolean sampling = samples && (to - from) / SAMPLE_FROM >= length && repaysTable(to - from);
    Filter filter = sampling ? sampler() : Gate.KERNEL.open(current);
    Suspects suspects = Suspects.ifUseful(needle);
    int last = to - length;
    int count = 0;
    int failures = 0;
    int failuresSince = from;
    int forgiven = FAILURES_FORGIVEN;
    long debt = 0;
    for (int at = from; at <= last; ) {
      if (listener == null && current.decisive && length <= Probes.SOME) {
        return count + Gate.KERNEL.count(current, text, at, last);
      }
      int candidate = filter.next(text, at, last);
      if (candidate < 0) {
        break;
      }
      int agreed =
          current.decisive
              ? length
              : suspects == null
                  ? needle.agreement(0, text, candidate)
                  : suspects.agreement(0, text, candidate);
      if (agreed == length) {
        if (listener != null && !listener.onMatch(candidate, candidate + (long) length, 0)) {
          return -1;
        }
        count++;
      } else if (++failures > forgiven + (candidate - failuresSince) / failureGap(sampling)) {
        probes = current = ProbePicker.refit(needle, text, candidate, to, current, agreed);
        filter = Gate.KERNEL.open(current);
        sampling = false;
        failures = 0;
        failuresSince = candidate;
        forgiven = Math.min(forgiven * 2, 1 << 20);
      }
      debt = Math.max(0, debt - (candidate + 1 - at)) + CANDIDATE_COST + agreed / 2;
      at = candidate + 1;
      if (debt - length > CREDIT && needle.areExact()) {
        int end = (int) Math.min(to, at + STRETCH * ((long) CREDIT + length));
        int found = linear().run(text, at, end, listener);
        if (found < 0) {
          return -1;
        }
        count += found;
        at = end - length + 1;
        debt = 0;
      }
    }
    return count;
  }

  private boolean repaysTable(int bytes) {
    if (sampler != null || bytes >= TABLE_COST - probedSoFar) {
      return true;
    }
    probedSoFar += bytes;
    return false;
  }

  /** Sampling skips so much that it stays ahead of probes with far more failures. */
  private static int failureGap(boolean sampling) {
    return sampling ? FAILURE_GAP / 8 : FAILURE_GAP;
  }

  private Filter sampler() {
    Filter built = sampler;
    if (built == null) {
      sampler = built = Planner.sampler(needle);
    }
    return built;
  }

  private BorderSearch linear() {
    BorderSearch built = linear;
    if (built == null) {
      linear = built = new BorderSearch(needle);
    }
    return built;
  }

  @Override
  public String toString() {
    return (samples ? sampler() : probes).toString();
  }
}
