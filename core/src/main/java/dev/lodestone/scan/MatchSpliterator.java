package dev.lodestone.scan;

import dev.lodestone.Match;
import dev.lodestone.MatchListener;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/** Turns blocks into a lazy stream: a block is searched when the one before it is used up. */
public final class MatchSpliterator extends Spliterators.AbstractSpliterator<Match> {
  private final Queue<Match> found = new ArrayDeque<>();
  private final BlockStepper blocks;

  private MatchSpliterator(CompiledNeedles needles, Function<HaystackScan, BlockStepper> input) {
    super(Long.MAX_VALUE, ORDERED | DISTINCT | NONNULL);
    MatchListener listener = (start, end, needle) -> found.add(new Match(start, end, needle));
    this.blocks = input.apply(new HaystackScan().begin(needles, Goal.EVERY, listener));
  }

  /** Returns the matches in the input that a function gives to a scan. */
  public static Stream<Match> stream(
      CompiledNeedles needles, Function<HaystackScan, BlockStepper> input) {
    return StreamSupport.stream(new MatchSpliterator(needles, input), false);
  }

  @Override
  public boolean tryAdvance(Consumer<? super Match> action) {
    try {
      while (found.isEmpty()) {
        if (!blocks.step()) {
          return false;
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    action.accept(found.remove());
    return true;
  }
}
