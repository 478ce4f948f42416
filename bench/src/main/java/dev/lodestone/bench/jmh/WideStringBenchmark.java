package dev.lodestone.bench.jmh;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lodestone.Needle;
import dev.lodestone.bench.work.IndexOf;
import dev.lodestone.bench.work.Runners;
import dev.lodestone.bench.work.Text;
import dev.lodestone.bench.work.Workload;
import java.util.List;
import java.util.Random;
import java.util.function.LongSupplier;
import org.openjdk.jmh.annotations.Param;

/** Counts in Russian as a program would hold it: a string of two bytes a char. */
public class WideStringBenchmark extends PassBenchmark {
  @Param({"4", "16", "256"})
  public int m;

  @Param({Runners.LODESTONE, Runners.INDEX_OF})
  public String runner = "";

  @Override
  LongSupplier prepare() {
    String text = new String(Text.RUSSIAN.bytes(Workload.SIZE), UTF_8);
    List<String> patterns =
        new Random(Workload.SEED)
            .ints(Workload.PATTERNS, 0, text.length() - m)
            .mapToObj(from -> text.substring(from, from + m))
            .toList();
    if (runner.equals(Runners.INDEX_OF)) {
      IndexOf.warm(patterns, patterns.get(0) + "ж");
      return () -> patterns.stream().mapToLong(pattern -> IndexOf.count(pattern, text)).sum();
    }
    List<Needle> needles = patterns.stream().map(Needle::of).toList();
    return () -> needles.stream().mapToLong(needle -> needle.countIn(text)).sum();
  }
}
