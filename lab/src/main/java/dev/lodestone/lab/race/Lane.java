package dev.lodestone.lab.race;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.lodestone.MatchListener;
import dev.lodestone.Needle;
import dev.lodestone.Searcher;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * One runner's timing loop. Each lane is loaded by a class loader of its own, with its own copy of
 * every Lodestone class, so the JIT profiles and compiles it as if it ran alone. That is why it is
 * called through the JDK's interfaces: {@link #accept} warms up, and {@link #apply} times.
 */
public final class Lane implements Consumer<List<byte[]>>, Function<byte[], long[]>, MatchListener {
  // The indices of what apply returns.
  static final int PREPARE_NANOS = 0;
  static final int SEARCH_PICOS = 1;
  static final int MATCHES = 2;
  static final int DIGEST = 3;
  static final int FIELDS = 4;

  /** HotSpot gives a method to its optimising compiler after at most 5,000 calls. */
  private static final int FIRST_CALLS = 6000;

  /** For a method with a busy loop 600 calls do, after the 200 that bring on its first compiler. */
  private static final int LATER_CALLS = 1000;

  /** Warm-up ends early for a runner that averages more than this for a call. */
  private static final long NANOS_PER_CALL = 2_000_000;

  /** Warm-up keeps its last searcher while preprocessing has averaged more than this for a call. */
  private static final long PREPARE_NANOS_PER_CALL = 25_000;

  /** Preprocessing this brief is timed twice: the first may refill caches or wait for the JIT. */
  private static final long BRIEF_NANOS = 100_000_000;

  private static final int SLICE = 1024;

  /** A shorter text is searched repeatedly, to outlast the clock's own tens of nanoseconds. */
  private static final int SYMBOLS_TIMED = 8192;

  private final byte[] text;
  private final Function<byte[], Searcher> compiler;
  private final SplittableRandom random;

  /** Each length may take the engine down a new path, and some are for long texts only. */
  private final boolean engine;

  private int warmUpCalls = FIRST_CALLS;
  private long matches;
  private long digest;

  /** Lanes of different numbers are warmed up on different data. */
  public Lane(String runner, int number, byte[] text, int alphabetSize) {
    this.text = text;
    random = new SplittableRandom(number);
    engine = runner.equals(Runners.ENGINE);
    if (runner.equals(Runners.INDEX_OF)) {
      String string = new String(text, ISO_8859_1);
      compiler = pattern -> new IndexOf(new String(pattern, ISO_8859_1), text, string);
    } else if (engine) {
      compiler = Needle::of;
    } else {
      compiler = Runners.algorithm(runner, alphabetSize).orElseThrow()::compile;
    }
  }

  /** Searches many slices of the text, so that the code is compiled for such data and patterns. */
  @Override
  public void accept(List<byte[]> patterns) {
    long deadline = System.nanoTime() + warmUpCalls * NANOS_PER_CALL;
    long preparing = warmUpCalls * PREPARE_NANOS_PER_CALL;
    byte[] pattern = patterns.get(random.nextInt(patterns.size()));
    Searcher searcher = compiler.apply(pattern);
    for (int call = 0; call < warmUpCalls && System.nanoTime() - deadline < 0; call++) {
      if (preparing > 0) {
        long start = System.nanoTime();
        pattern = patterns.get(random.nextInt(patterns.size()));
        searcher = compiler.apply(pattern);
        preparing -= System.nanoTime() - start;
      }
      int length =
          (int)
              Math.min(
                  text.length,
                  (SLICE + pattern.length) * (call % (engine ? 2 : 32) == 0 ? 20L : 1L));
      int from = random.nextInt(text.length - length + 1);
      searcher.search(text, from, from + length, this);
      if (call % 64 == 0) {
        // Code compiled without ever seeing a match would be thrown away at the first.
        searcher.search(pattern, this);
      }
    }
    warmUpCalls = engine ? FIRST_CALLS / 2 : LATER_CALLS;
  }

  /** Preprocesses the pattern and searches the whole text. */
  @Override
  public long[] apply(byte[] pattern) {
    int repeats = Math.max(1, SYMBOLS_TIMED / text.length);
    long start = System.nanoTime();
    Searcher searcher = compiler.apply(pattern);
    long prepared = System.nanoTime();
    long preparing = prepared - start;
    if (preparing < BRIEF_NANOS) {
      start = prepared;
      searcher = compiler.apply(pattern);
      prepared = System.nanoTime();
      preparing = Math.min(preparing, prepared - start);
    }
    for (int repeat = 0; repeat < repeats; repeat++) {
      matches = 0;
      digest = 0;
      searcher.search(text, 0, text.length, this);
    }
    long searched = System.nanoTime();
    return new long[] {preparing, (searched - prepared) * 1000 / repeats, matches, digest};
  }

  @Override
  public boolean onMatch(long start, long end, int needle) {
    matches++;
    digest = digest * 31 + start;
    return true;
  }

  /** The JDK's search, on a string that was made from the text before the clock started. */
  private static final class IndexOf implements Searcher {
    private final String pattern;
    private final byte[] text;
    private final String string;

    IndexOf(String pattern, byte[] text, String string) {
      this.pattern = pattern;
      this.text = text;
      this.string = string;
    }

    @Override
    public int maxLength() {
      return pattern.length();
    }

    @Override
    public boolean search(byte[] haystack, int from, int to, MatchListener listener) {
      String range =
          haystack == text
              ? string.substring(from, to)
              : new String(haystack, from, to - from, ISO_8859_1);
      for (int at = -1; (at = range.indexOf(pattern, at + 1)) >= 0; ) {
        long start = (long) from + at;
        if (!listener.onMatch(start, start + pattern.length(), 0)) {
          return false;
        }
      }
      return true;
    }
  }
}
