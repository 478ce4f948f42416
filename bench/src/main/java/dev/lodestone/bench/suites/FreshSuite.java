package dev.lodestone.bench.suites;

import static dev.lodestone.bench.work.JavaRunners.INDEX_OF;

import dev.lodestone.Needle;
import dev.lodestone.bench.results.Jobs;
import dev.lodestone.bench.results.Jobs.TextSize;
import dev.lodestone.bench.rounds.Comparison;
import dev.lodestone.bench.rounds.Lap;
import dev.lodestone.bench.rounds.LapRunner;
import dev.lodestone.bench.work.CorpusText;
import dev.lodestone.bench.work.StringCase;
import dev.lodestone.bench.work.Workload;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToLongFunction;

/** Each round cuts a new needle from the text, and times compiling it and counting its matches. */
final class FreshSuite {
  private static final int LARGE_ROUNDS = 15;
  private static final int CACHED_ROUNDS = 41;
  private static final int REUSED_ROUNDS = 21;

  /** The cached texts, whose rounds are quick, do most of the warming up for both sizes. */
  private static final int CACHED_WARM_UPS = 8;

  /** A reused needle has searched the text this often before it is timed. */
  private static final int EARLIER_USES = 3;

  private static final int READING_LENGTH = 7;

  private final TextSize size;
  private final byte[] bytes;
  private final String[] ourString;
  private final String[] jdkString;

  private FreshSuite(CorpusText text, TextSize size) {
    this.size = size;
    bytes = size == TextSize.LARGE ? text.largeBytes(Jobs.LARGE_SIZE) : text.whole();
    ourString = new String[] {Workload.latin1(bytes)};
    // A runner must not find the end of a large text in the cache, where the last one left it.
    jdkString = size == TextSize.LARGE ? new String[] {Workload.latin1(bytes)} : ourString;
  }

  static void addTo(Suite suite) {
    for (TextSize size : List.of(TextSize.CACHED, TextSize.LARGE)) {
      for (CorpusText text : CorpusText.TARGETED) {
        List<Integer> lengths =
            Jobs.TARGET_LENGTHS.stream()
                .filter(m -> suite.wants(Jobs.fresh(text, size, m)))
                .toList();
        if (!lengths.isEmpty()) {
          FreshSuite fresh = new FreshSuite(text, size);
          lengths.forEach(m -> fresh.add(suite, Jobs.fresh(text, size, m), m));
        }
      }
    }
  }

  private void add(Suite suite, String job, int m) {
    Comparison comparison =
        new Comparison(job, bytes.length, 1)
            .with(Jobs.BYTES, round -> inBytes(needle(m, round)))
            .with(Jobs.STRING, round -> inString(Workload.latin1(needle(m, round))))
            .with(INDEX_OF, round -> byJdk(Workload.latin1(needle(m, round))));
    Runnable compiling = new StringSuite(StringCase.COUNT, jdkString[0]).compiling(m);
    if (size == TextSize.LARGE) {
      suite.add(comparison, 1, LARGE_ROUNDS, compiling);
    } else {
      suite.add(comparison, CACHED_WARM_UPS, CACHED_ROUNDS, compiling);
      // Rounds of their own, or they would warm the caches and branch predictor for a fresh needle.
      suite.add(
          new Comparison(Jobs.reused(job), bytes.length, 1)
              .with(Jobs.BYTES, round -> reused(needle(m, round)))
              .with(INDEX_OF, round -> byJdk(Workload.latin1(needle(m, round)))),
          0,
          REUSED_ROUNDS,
          compiling);
    }
  }

  private byte[] needle(int m, int round) {
    int from =
        new SplittableRandom(Workload.SEED + ((long) m << 32) + round).nextInt(bytes.length - m);
    return Arrays.copyOfRange(bytes, from, from + m);
  }

  /**
   * Puts a small text into the cache, so that no runner depends on who went before it. The needle
   * is too short to skip any text, and is none of those that are timed.
   */
  private void readIfCached(ToLongFunction<Needle> search) {
    if (size == TextSize.CACHED) {
      LapRunner.once(
          () -> search.applyAsLong(Needle.of(Workload.latin1(needle(READING_LENGTH, 0)))));
    }
  }

  private Lap inBytes(byte[] pattern) {
    readIfCached(needle -> needle.countIn(bytes));
    return LapRunner.once(() -> Needle.of(pattern).countIn(bytes));
  }

  private Lap inString(String pattern) {
    readIfCached(needle -> needle.countIn(ourString[0]));
    return LapRunner.once(() -> StringLoops.countByNeedle(Needle.of(pattern), ourString));
  }

  private Lap byJdk(String pattern) {
    readIfCached(needle -> needle.countIn(jdkString[0]));
    return LapRunner.once(() -> StringLoops.countByJdk(pattern, jdkString));
  }

  private Lap reused(byte[] pattern) {
    Needle needle = Needle.of(pattern);
    for (int use = 0; use < EARLIER_USES; use++) {
      LapRunner.once(() -> needle.countIn(bytes));
    }
    return LapRunner.once(() -> needle.countIn(bytes));
  }
}
