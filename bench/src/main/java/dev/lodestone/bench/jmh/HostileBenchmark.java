package dev.lodestone.bench.jmh;

import dev.lodestone.bench.work.HostileInput;
import dev.lodestone.bench.work.JavaRunners;
import java.util.function.LongSupplier;
import org.openjdk.jmh.annotations.Param;

/** Counts in the inputs of {@link HostileInput}, beside Knuth-Morris-Pratt. */
public class HostileBenchmark extends PassBenchmark {
  @Param public HostileInput input = HostileInput.ALL_MATCH;

  @Param({JavaRunners.LODESTONE, "kmp"})
  public String runner = "";

  @Override
  LongSupplier prepare() {
    return JavaRunners.pass(runner, input.workload());
  }
}
