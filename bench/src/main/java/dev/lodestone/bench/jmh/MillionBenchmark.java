package dev.lodestone.bench.jmh;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import com.sun.management.ThreadMXBean;
import dev.lodestone.NeedleSet;
import dev.lodestone.bench.work.Corpus;
import dev.lodestone.bench.work.Workload;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.openjdk.jmh.annotations.AuxCounters;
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

/** Compiles a million DNA 20-mers, once, in a JVM that has never done so. */
@State(Scope.Thread)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(MILLISECONDS)
@Warmup(iterations = 0)
@Measurement(iterations = 1)
@Fork(value = 3, jvmArgs = "--add-modules=jdk.incubator.vector")
public class MillionBenchmark {
  private static final int NEEDLES = 1_000_000;

  private List<byte[]> patterns = List.of();

  /** The bytes that compiling allocated, garbage included: more than it can have held at once. */
  @State(Scope.Thread)
  @AuxCounters(AuxCounters.Type.EVENTS)
  public static class Memory {
    public long memory;
  }

  @Setup
  public void setUp() {
    byte[] dna = Corpus.read("dna.txt");
    patterns =
        new Random(Workload.SEED)
            .ints(NEEDLES, 0, dna.length - 20)
            .mapToObj(from -> Arrays.copyOfRange(dna, from, from + 20))
            .toList();
    System.gc();
  }

  @Benchmark
  public String compile(Answer out, Memory used) {
    ThreadMXBean threads = ManagementFactory.getPlatformMXBean(ThreadMXBean.class);
    long before = threads.getCurrentThreadAllocatedBytes();
    NeedleSet set = NeedleSet.ofBytes(patterns);
    String strategy = set.strategy();
    used.memory = threads.getCurrentThreadAllocatedBytes() - before;
    out.answer = set.size();
    return strategy;
  }
}
