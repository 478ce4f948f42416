package dev.lodestone.bench.jmh;

import static java.util.function.Function.identity;

import dev.lodestone.Needle;
import dev.lodestone.bench.work.Runners;
import dev.lodestone.bench.work.Text;
import dev.lodestone.bench.work.Workload;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.function.LongSupplier;
import org.openjdk.jmh.annotations.Param;

/** The searches of {@link NeedleBenchmark} on each kind of input. */
public class InputBenchmark extends PassBenchmark {
  @Param({"DNA", "PROTEIN", "ENGLISH"})
  public Text text = Text.DNA;

  @Param({"4", "16", "256"})
  public int m;

  @Param({"bytes", "string", "direct", "stream"})
  public String runner = "";

  @Override
  LongSupplier prepare() {
    Workload work = Workload.of(text, m, Workload.SIZE);
    return switch (runner) {
      case "bytes" -> Runners.pass(Runners.LODESTONE, work);
      case "string" ->
          work.pass(p -> Needle.of(Workload.latin1(p)), Workload::latin1, Needle::countIn);
      case "direct" -> work.pass(Needle::of, InputBenchmark::direct, Needle::countIn);
      case "stream" -> work.pass(Needle::of, identity(), InputBenchmark::countStreamed);
      default -> throw new IllegalArgumentException("no input is called " + runner);
    };
  }

  private static ByteBuffer direct(byte[] bytes) {
    return ByteBuffer.allocateDirect(bytes.length).put(bytes).flip();
  }

  private static long countStreamed(Needle needle, byte[] haystack) {
    try {
      return needle.countIn(new ByteArrayInputStream(haystack));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
