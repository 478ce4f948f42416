package dev.lodestone.bench.suites;

import static java.util.function.Function.identity;

import dev.lodestone.Needle;
import dev.lodestone.bench.results.Jobs;
import dev.lodestone.bench.rounds.Comparison;
import dev.lodestone.bench.rounds.LapRunner;
import dev.lodestone.bench.work.CorpusText;
import dev.lodestone.bench.work.Workload;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.function.LongSupplier;

/** The same reused needles in a {@code byte[]}, a direct buffer and a stream. */
final class InputSuite {
  private static final int WARM_UPS = 4;
  private static final int ROUNDS = 15;

  private InputSuite() {}

  static void addTo(Suite suite) {
    for (CorpusText text : CorpusText.TARGETED) {
      for (int m : Jobs.TARGET_LENGTHS) {
        if (suite.wants(Jobs.input(text, m))) {
          add(suite, Jobs.input(text, m), Workload.of(text, m, Workload.SIZE));
        }
      }
    }
  }

  private static void add(Suite suite, String job, Workload work) {
    LongSupplier bytes = work.pass(Needle::of, identity(), Needle::countIn);
    LongSupplier direct = work.pass(Needle::of, InputSuite::direct, Needle::countIn);
    LongSupplier stream = work.pass(Needle::of, identity(), InputSuite::countStreamed);
    suite.add(
        new Comparison(job, work.bytes(), work.patterns().size())
            .with(Jobs.BYTES, LapRunner.repeating(bytes))
            .with(Jobs.DIRECT, LapRunner.repeating(direct))
            .with(Jobs.STREAM, LapRunner.repeating(stream)),
        WARM_UPS,
        ROUNDS);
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
