package dev.lodestone.bench.jmh;

import dev.lodestone.bench.work.Exercise;
import java.io.IOException;
import java.util.function.LongSupplier;

/** {@link NeedleBenchmark} in a JVM that has already used every kernel and kind of input. */
public class BusyJvmBenchmark extends NeedleBenchmark {
  private static final int EXERCISE_MILLIS = 1500;

  @Override
  LongSupplier prepare() throws IOException {
    if (Exercise.everything(EXERCISE_MILLIS) == 0) {
      throw new AssertionError("the exercise found nothing");
    }
    return super.prepare();
  }
}
