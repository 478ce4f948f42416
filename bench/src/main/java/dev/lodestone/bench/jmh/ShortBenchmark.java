package dev.lodestone.bench.jmh;

import static java.util.function.Function.identity;

import dev.lodestone.Needle;
import dev.lodestone.bench.work.Runners;
import dev.lodestone.bench.work.Text;
import dev.lodestone.bench.work.Workload;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.LongSupplier;
import org.openjdk.jmh.annotations.Param;

/** Finds the first match in many short haystacks, half of which have one. */
public class ShortBenchmark extends PassBenchmark {
  /** Searches in one pass, each in a haystack of its own. */
  public static final int SEARCHES = 8192;

  @Param({"DNA", "PROTEIN", "ENGLISH"})
  public Text text = Text.DNA;

  @Param({"4", "16"})
  public int m;

  @Param("64")
  public int size;

  @Param({"bytes", "string", Runners.INDEX_OF})
  public String runner = "";

  @Override
  LongSupplier prepare() {
    byte[] bytes = text.bytes(Workload.SIZE);
    List<byte[]> pieces = Workload.cut(bytes, size, SEARCHES);
    Random random = new Random(Workload.SEED);
    List<LongSupplier> passes = new ArrayList<>();
    int share = SEARCHES / Workload.PATTERNS;
    for (byte[] pattern : Workload.cut(bytes, m, Workload.PATTERNS)) {
      List<byte[]> haystacks = pieces.subList(passes.size() * share, (passes.size() + 1) * share);
      for (byte[] haystack : haystacks) {
        if (random.nextBoolean()) {
          System.arraycopy(pattern, 0, haystack, random.nextInt(size - m + 1), m);
        }
      }
      passes.add(firstMatches(new Workload(List.of(pattern), haystacks)));
    }
    return () -> passes.stream().mapToLong(LongSupplier::getAsLong).sum();
  }

  private LongSupplier firstMatches(Workload work) {
    return switch (runner) {
      case "bytes" -> work.pass(Needle::of, identity(), Needle::indexIn);
      case "string" ->
          work.pass(p -> Needle.of(Workload.latin1(p)), Workload::latin1, Needle::indexIn);
      case Runners.INDEX_OF ->
          work.pass(
              Workload::latin1, Workload::latin1, (pattern, haystack) -> haystack.indexOf(pattern));
      default -> throw new IllegalArgumentException("no runner is called " + runner);
    };
  }
}
