package dev.lodestone.bench.rounds;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.function.LongSupplier;

/** One side of a {@link Comparison}. It times itself, so that it can be another process. */
public interface LapRunner {
  /** Long beside the clock's own cost, and short beside the machine's changes of speed. */
  long LAP_NANOS = 3_000_000;

  long WARMING_LAP_NANOS = 40_000_000;

  ThreadMXBean THREADS = ManagementFactory.getPlatformMXBean(ThreadMXBean.class);

  /** Runs a round. Timed rounds count from 0, and those that warm up are negative. */
  Lap run(int round) throws IOException;

  /** Returns a runner that repeats the same pass in every round, until the lap is long enough. */
  static LapRunner repeating(LongSupplier pass) {
    return round -> time(pass, LAP_NANOS);
  }

  /** The same with long laps in the warm-up, which vector code needs if the rounds are few. */
  static LapRunner warming(LongSupplier pass) {
    return round -> time(pass, round < 0 ? WARMING_LAP_NANOS : LAP_NANOS);
  }

  /** Times a single pass. */
  static Lap once(LongSupplier pass) {
    return time(pass, 0);
  }

  private static Lap time(LongSupplier pass, long leastNanos) {
    long allocatedBefore = THREADS.getCurrentThreadAllocatedBytes();
    long start = System.nanoTime();
    long answer = pass.getAsLong();
    long passes = 1;
    long nanos;
    while ((nanos = System.nanoTime() - start) < leastNanos) {
      if (pass.getAsLong() != answer) {
        throw new IllegalStateException("the answer changed between two passes");
      }
      passes++;
    }
    long allocated = THREADS.getCurrentThreadAllocatedBytes() - allocatedBefore;
    return new Lap(answer, nanos / 1e9 / passes, allocated / passes);
  }
}
