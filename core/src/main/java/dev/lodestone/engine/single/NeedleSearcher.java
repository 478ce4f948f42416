package dev.lodestone.engine.single;

import dev.lodestone.MatchListener;
import dev.lodestone.Searcher;
import dev.lodestone.engine.FailureMemo;
import dev.lodestone.engine.MatchBuffer;
import dev.lodestone.engine.NeedleTable;
import dev.lodestone.engine.Stop;
import dev.lodestone.engine.cpu.Gate;
import dev.lodestone.engine.linear.Kmp;
import dev.lodestone.engine.probe.ProbePicker;
import dev.lodestone.engine.probe.Probes;
import org.jspecify.annotations.Nullable;

/**
 * Searches for one needle without mismatches: probes or samples propose windows, and each is
 * verified. When too many fail, the probes are chosen again. When verifying outruns its budget,
 * {@link Kmp} takes over for a stretch.
 */
public final class NeedleSearcher implements Searcher {
  /** A haystack is sampled if it is this many needles long. */
  private static final int SAMPLE_FROM = 4;

  /** Probing this many bytes takes as long as building the table for sampling. */
  private static final int TABLE_COST = 1 << 15;

  /** One candidate in this many windows may fail, at about a twentieth of the speed. */
  private static final int FAILURE_GAP = 1024;

  /** Sampling skips so much that it stays ahead of probes with far more failures. */
  private static final int SAMPLING_FAILURE_GAP = 128;

  /** Probes are chosen again after this many further failures, and then after twice as many. */
  private static final int FIRST_PATIENCE = 12;

  private static final int MAX_PATIENCE = 1 << 20;

  /** Counting probes the whole needle once this many candidates have come too close together. */
  private static final int DENSE_CANDIDATES = 8;

  /**
   * A range this long comes from memory, where counting is as fast as skipping (bench/run prose).
   */
  private static final int UNCACHED = 8 << 20;

  /** A candidate costs what the linear search spends on this many bytes (bench/run hostile). */
  private static final int CANDIDATE_COST = 12;

  /** The debt, in such bytes, that may build up before the linear search takes over. */
  private static final int CREDIT = 512;

  /**
   * The linear search first runs for a short stretch, as a run of spaces in prose soon ends. While
   * the text stays hostile the stretch doubles, up to this many times the credit.
   */
  private static final int MAX_STRETCH = 64;

  private final NeedleTable needle;
  private final int length;
  private final @Nullable Sampling sampling;

  /** The needle matches a run of one letter, in which one match follows on the heels of another. */
  private final boolean isRun;

  // Caches and tallies. Any value gives the same matches, and each object is immutable, so threads
  // may race on them.
  private Probes probes;
  private @Nullable Probes whole;
  private @Nullable ShortSearch shortSearch;
  private @Nullable NeedleSampler sampler;
  private @Nullable Kmp linear;
  private int probedSoFar;
  private int patience = FIRST_PATIENCE;

  /** Makes a searcher that probes, or that samples long haystacks if there is a plan for it. */
  public NeedleSearcher(NeedleTable needle, @Nullable Sampling sampling) {
    this.needle = needle;
    this.length = needle.length(0);
    this.sampling = sampling;
    this.probes = ProbePicker.blind(needle, Probes.FEW);
    int same = 1;
    while (same < length && needle.symbolAt(same) == needle.symbolAt(0)) {
      same++;
    }
    this.isRun = same == length && length > 1 && needle.areExact();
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
    return to - from <= ShortSearch.MAX
        ? shortSearch().count(text, from, to)
        : run(text, from, to, null);
  }

  @Override
  public int indexIn(byte[] text, int from, int to) {
    return to - from <= ShortSearch.MAX
        ? shortSearch().first(text, from, to)
        : Stop.startOf(run(text, from, to, Stop.AT_FIRST));
  }

  /** Returns an outcome as {@link Stop} describes it. */
  private int run(byte[] text, int from, int to, @Nullable MatchListener listener) {
    if (!FailureMemo.helps(needle)) {
      return run(text, from, to, listener, null);
    }
    try (MatchBuffer room = MatchBuffer.borrow()) {
      return run(text, from, to, listener, room.memo());
    }
  }

  private int run(
      byte[] text, int from, int to, @Nullable MatchListener listener, @Nullable FailureMemo memo) {
    Probes current = probes;
    NeedleSampler samples = samplerFor(to - from);
    boolean countable = listener == null && length <= Probes.MAX_COUNTED;
    int last = to - length;
    if (countable
        && length <= Probes.SOME
        && to - from > UNCACHED
        && Gate.VECTOR_BITS >= 256
        && whole().decisive) {
      return Probes.KERNEL.count(whole(), text, from, last);
    }
    int count = 0;
    int candidates = 0;
    int failures = 0;
    int failuresSince = from;
    int stretch = 0;
    int linearEnd = from;
    long debt = 0;
    for (int at = from; at <= last; ) {
      int candidate =
          samples != null
              ? samples.next(text, at, last)
              : Probes.KERNEL.next(current, text, at, last);
      if (candidate < 0) {
        break;
      }
      if (countable && ++candidates > DENSE_CANDIDATES + (candidate - from) / denseGap()) {
        if (whole().decisive) {
          return count + Probes.KERNEL.count(whole(), text, candidate, last);
        }
        countable = false;
      }
      int agreed =
          memo == null
              ? needle.agreement(0, text, candidate)
              : memo.agreement(needle, 0, text, candidate);
      if (agreed == length) {
        int until = isRun ? endOfRun(text, candidate, last, listener) : candidate + 1;
        for (int start = candidate; listener != null && start < until; start++) {
          if (!listener.onMatch(start, start + (long) length, 0)) {
            return ~start;
          }
        }
        count += until - candidate;
        candidate = until - 1;
      } else if (samples != null) {
        if (++failures > FIRST_PATIENCE + (candidate - from) / SAMPLING_FAILURE_GAP) {
          samples = null;
          failuresSince = candidate;
          failures = 0;
        }
      } else if (++failures > patience + (candidate - failuresSince) / FAILURE_GAP) {
        probes = current = ProbePicker.fit(needle, text, candidate, to, current, agreed);
        patience = Math.min(2 * patience, MAX_PATIENCE);
        failures = 0;
        failuresSince = candidate;
      }
      debt = Math.max(0, debt - (candidate + 1 - at)) + CANDIDATE_COST + agreed / 2;
      at = candidate + 1;
      if (debt - length > CREDIT && needle.areExact()) {
        boolean stillHostile = at - linearEnd < CREDIT + length;
        stretch = stillHostile ? Math.min(2 * stretch + 1, MAX_STRETCH) : 0;
        int end = (int) Math.min(to, at + 2L * length + stretch * ((long) CREDIT + length));
        int found = linear().run(text, at, end, listener);
        if (found < 0) {
          return found;
        }
        count += found;
        linearEnd = at = end - length + 1;
        debt = 0;
      }
    }
    return count;
  }

  /** Returns the window after the matches that follow one another from this match on. */
  private int endOfRun(byte[] text, int match, int last, @Nullable MatchListener listener) {
    // A listener may stop at any match, so only a little is read ahead of it.
    int limit = listener == null ? last : (int) Math.min(last, match + (long) CREDIT + length);
    short[] symbolOf = needle.classes.symbolOf;
    int symbol = needle.symbolAt(0);
    int window = match + 1;
    while (listener != Stop.AT_FIRST
        && window <= limit
        && symbolOf[text[window + length - 1] & 0xFF] == symbol) {
      window++;
    }
    return window;
  }

  /** A candidate costs as much as probing the whole needle, and not just some of it, this far. */
  private int denseGap() {
    return Probes.KERNEL.lanes() * (length <= Probes.SOME ? 128 : 16);
  }

  /** Returns the sampler, if one is planned and repays its table on this many more bytes. */
  private @Nullable NeedleSampler samplerFor(int bytes) {
    if (sampling == null || bytes / SAMPLE_FROM < length) {
      return null;
    }
    NeedleSampler built = sampler;
    if (built == null) {
      if (bytes < TABLE_COST - probedSoFar) {
        probedSoFar += bytes;
        return null;
      }
      sampler = built = new NeedleSampler(needle, sampling);
    }
    return built;
  }

  private Probes whole() {
    Probes built = whole;
    if (built == null) {
      whole = built = ProbePicker.whole(needle);
    }
    return built;
  }

  private ShortSearch shortSearch() {
    ShortSearch built = shortSearch;
    if (built == null) {
      shortSearch = built = new ShortSearch(needle);
    }
    return built;
  }

  private Kmp linear() {
    Kmp built = linear;
    if (built == null) {
      linear = built = new Kmp(needle);
    }
    return built;
  }

  /** Also builds the table for sampling, as {@code strategy()} promises. */
  @Override
  public String toString() {
    return samplerFor(Integer.MAX_VALUE) != null ? String.valueOf(sampling) : probes.toString();
  }
}
