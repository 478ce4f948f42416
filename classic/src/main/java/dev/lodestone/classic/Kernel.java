package dev.lodestone.classic;

import dev.lodestone.MatchListener;
import dev.lodestone.Searcher;
import java.util.List;
import java.util.Objects;

/**
 * One algorithm, compiled for one pattern. As in the papers, m is the pattern's length, j the
 * window and i a position in the pattern, so that {@code pattern[i]} lies against {@code text[j +
 * i]}.
 *
 * <p>A skipping loop steps the index that it looks up, usually {@code end = j + m}, and not j: that
 * takes an addition out of the chain from one look-up to the next, which is 5% of the time. Its
 * test, {@code to - end >= 0}, stays right when {@code end} overflows at the end of a 2 GB array.
 */
abstract class Kernel implements Searcher {
  final byte[] pattern;
  final int m;

  Kernel(byte[] pattern) {
    this.pattern = pattern;
    this.m = pattern.length;
  }

  /** Searches {@code text[from, to)}, telling the tracer of each thing it does. */
  abstract boolean scan(byte[] text, int from, int to, MatchListener listener, Tracer tracer);

  /** Returns what this kernel built from the pattern. */
  abstract List<Preprocessed> preprocessed();

  @Override
  public final int maxLength() {
    return m;
  }

  @Override
  public final boolean search(byte[] haystack, int from, int to, MatchListener listener) {
    Objects.checkFromToIndex(from, to, haystack.length);
    return scan(haystack, from, to, listener, Tracer.OFF);
  }

  /** Tests positions from {@code i} up to {@code end}; returns the first mismatch, or the end. */
  final int forwards(byte[] text, int j, int i, int end, Tracer tracer) {
    while (i < end && tracer.test(i, pattern[i] == text[j + i])) {
      i++;
    }
    return i;
  }

  /** Tests positions from {@code i} down to, not including, {@code end}; returns as above. */
  final int backwards(byte[] text, int j, int i, int end, Tracer tracer) {
    while (i > end && tracer.test(i, pattern[i] == text[j + i])) {
      i--;
    }
    return i;
  }
}
