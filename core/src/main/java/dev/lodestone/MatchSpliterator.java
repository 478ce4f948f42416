package dev.lodestone;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/** Turns blocks into a lazy stream: a block is searched when the one before it is used up. */
final class MatchSpliterator extends Spliterators.AbstractSpliterator<Match> {
  private final Blocks<?> blocks;
  private final Queue<Match> found = new ArrayDeque<>();
  private final MatchListener listener;

  private MatchSpliterator(Blocks<?> blocks) {
    super(Long.MAX_VALUE, ORDERED | DISTINCT | NONNULL);
    this.blocks = blocks;
    this.listener =
        blocks.selecting((start, end, needle) -> found.add(new Match(start, end, needle)));
  }

  static Stream<Match> stream(Blocks<?> blocks) {
    return StreamSupport.stream(new MatchSpliterator(blocks), false);
  }

  @Override
  public boolean tryAdvance(Consumer<? super Match> action) {
    while (found.isEmpty()) {
      if (!advance()) {
        return false;
      }
      blocks.report(listener);
    }
    action.accept(found.remove());
    return true;
  }

  private boolean advance() {
    try {
      return blocks.advance();
    } catch (RuntimeException e) {
      throw e;
    } catch (Exception e) {
      throw new UncheckedIOException((IOException) e);
    }
  }
}
