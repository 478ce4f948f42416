package dev.lodestone.bench.jmh;

import static java.util.concurrent.TimeUnit.MICROSECONDS;
import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.io.IOException;
import java.util.function.LongSupplier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Times a pass that a subclass prepares. The settings here serve {@code bench/run --jmh}. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(MICROSECONDS)
@Warmup(iterations = 8, time = 100, timeUnit = MILLISECONDS)
@Measurement(iterations = 5, time = 50, timeUnit = MILLISECONDS)
@Fork(value = 1, jvmArgs = "--add-modules=jdk.incubator.vector")
@SuppressWarnings("NullAway.Init") // JMH calls setUp first.
public abstract class PassBenchmark {
  private LongSupplier pass;

  /** Does all that is not timed, and returns what is. */
  abstract LongSupplier prepare() throws IOException;

  @Setup
  public void setUp() throws IOException {
    pass = prepare();
  }

  @Benchmark
  public long pass(Answer out) {
    out.answer = pass.getAsLong();
    return out.answer;
  }
}
