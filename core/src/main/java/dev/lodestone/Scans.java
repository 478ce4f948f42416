package dev.lodestone;

import dev.lodestone.scan.BlockStepper;
import dev.lodestone.scan.CompiledNeedles;
import dev.lodestone.scan.Goal;
import dev.lodestone.scan.HaystackScan;
import dev.lodestone.scan.MatchSpliterator;
import dev.lodestone.scan.stream.StreamScan;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Runs any searcher over each kind of haystack of bytes. Outcomes are as {@link Goal} has them. */
final class Scans {
  private Scans() {}

  static long of(
      Searcher searcher,
      byte[] bytes,
      int from,
      int to,
      Goal goal,
      @Nullable MatchListener listener) {
    CompiledNeedles needles = CompiledSearcher.needlesOf(searcher);
    try (HaystackScan scan = HaystackScan.borrow()) {
      return scan.begin(needles, goal, listener).over(bytes, from, to).run();
    }
  }

  static long of(
      Searcher searcher, ByteBuffer buffer, Goal goal, @Nullable MatchListener listener) {
    CompiledNeedles needles = CompiledSearcher.needlesOf(searcher);
    try (HaystackScan scan = HaystackScan.borrow()) {
      return scan.begin(needles, goal, listener).over(buffer).run();
    }
  }

  static long of(Searcher searcher, InputStream in, Goal goal, @Nullable MatchListener listener)
      throws IOException {
    CompiledNeedles needles = CompiledSearcher.needlesOf(searcher);
    return StreamScan.of(new HaystackScan().begin(needles, goal, listener), in).run();
  }

  static Stream<Match> lazily(Searcher searcher, Function<HaystackScan, BlockStepper> input) {
    return MatchSpliterator.stream(CompiledSearcher.needlesOf(searcher), input);
  }
}
