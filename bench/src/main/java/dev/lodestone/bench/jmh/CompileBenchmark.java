package dev.lodestone.bench.jmh;

import dev.lodestone.Needle;
import dev.lodestone.bench.work.CorpusText;
import dev.lodestone.bench.work.JavaRunners;
import dev.lodestone.bench.work.Workload;
import dev.lodestone.classic.Algorithm;
import java.util.List;
import java.util.function.LongSupplier;
import net.byteseek.matcher.sequence.ByteSequenceMatcher;
import net.byteseek.searcher.sequence.horspool.HorspoolFinalFlagSearcher;
import org.openjdk.jmh.annotations.Param;

/**
 * Compiles DNA patterns, tables included. Each is then looked for in itself, which gives an answer
 * to check and adds next to nothing.
 */
public class CompileBenchmark extends PassBenchmark {
  @Param({"4", "16", "256", "1024"})
  public int m;

  /** Besides these, the id of any published algorithm. */
  @Param({JavaRunners.LODESTONE, JavaRunners.REGEX, "byteseek"})
  public String runner = "";

  /** The last description asked for, kept so that asking cannot be optimised away. */
  public String strategy = "";

  @Override
  LongSupplier prepare() {
    List<byte[]> patterns = Workload.of(CorpusText.DNA, m, Workload.SIZE).patterns();
    return () -> patterns.stream().filter(this::findsItself).count();
  }

  private boolean findsItself(byte[] pattern) {
    return switch (runner) {
      case JavaRunners.LODESTONE -> {
        Needle needle = Needle.of(pattern);
        strategy = needle.strategy(); // Builds the tables, as the first long haystack would.
        yield needle.indexIn(pattern) == 0;
      }
      case JavaRunners.REGEX -> JavaRunners.regex(pattern).matcher(Workload.latin1(pattern)).find();
      case "byteseek" ->
          !new HorspoolFinalFlagSearcher(new ByteSequenceMatcher(pattern))
              .searchForwards(pattern)
              .isEmpty();
      default -> Algorithm.byId(runner).compile(pattern).indexIn(pattern) == 0;
    };
  }
}
