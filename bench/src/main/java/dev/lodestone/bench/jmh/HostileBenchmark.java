package dev.lodestone.bench.jmh;

import dev.lodestone.bench.work.Hostile;
import dev.lodestone.bench.work.Runners;
import java.util.function.LongSupplier;
import org.openjdk.jmh.annotations.Param;

/** Counts in the inputs of {@link Hostile}, beside Knuth-Morris-Pratt. */
public class HostileBenchmark extends PassBenchmark {
  @Param public Hostile input = Hostile.ALL_MATCH;

  @Param({Runners.LODESTONE, "kmp"})
  public String runner = "";

  @Override
  LongSupplier prepare() {
    return Runners.pass(runner, input.workload());
  }
}
