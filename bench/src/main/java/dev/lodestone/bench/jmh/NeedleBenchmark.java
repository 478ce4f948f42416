package dev.lodestone.bench.jmh;

import dev.lodestone.bench.work.CorpusText;
import dev.lodestone.bench.work.JavaRunners;
import dev.lodestone.bench.work.Workload;
import java.io.IOException;
import java.util.function.LongSupplier;
import org.openjdk.jmh.annotations.Param;

/** Counts patterns cut from a text. The runner is any that {@link JavaRunners} knows. */
public class NeedleBenchmark extends PassBenchmark {
  @Param({"DNA", "PROTEIN", "ENGLISH"})
  public CorpusText text = CorpusText.DNA;

  @Param({"4", "8", "16", "32", "64", "256", "1024"})
  public int m;

  @Param("" + Workload.SIZE)
  public int size;

  @Param({JavaRunners.LODESTONE, JavaRunners.INDEX_OF})
  public String runner = "";

  @Override
  LongSupplier prepare() throws IOException {
    return JavaRunners.pass(runner, Workload.of(text, m, size));
  }
}
