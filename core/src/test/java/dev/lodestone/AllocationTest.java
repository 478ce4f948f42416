package dev.lodestone;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.function.LongSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIfSystemProperty;

/**
 * Searches allocate nothing once warm. Vectors are objects until the JIT has compiled their loops.
 */
@DisabledIfSystemProperty(named = "lodestone.vectorBits", matches = ".+")
class AllocationTest {
  private static final int CALLS = 50;
  private static final String LINE = "the quick brown fox jumps over the lazy dog, ";

  private static final List<TextSearcher> SEARCHERS =
      List.of(
          Needle.of("lazy"),
          Needle.of("a needle that the text does not hold"),
          Needle.of("LAZY").ignoringCase().nonOverlapping(),
          NeedleSet.of("fox", "foxes", "over", "the", "zebra"),
          NeedleSet.of("fox", "foxes", "over", "the", "zebra").wholeWords().leftmostLongest());

  @Test
  void indexInAndCountIn() {
    for (String text : List.of(LINE, LINE.repeat(500), LINE.repeat(30) + "€")) {
      byte[] bytes = Texts.bytes(text);
      ByteBuffer direct = ByteBuffer.allocateDirect(bytes.length).put(0, bytes);
      StringBuilder builder = Texts.builder(text);
      for (TextSearcher searcher : SEARCHERS) {
        assertAllocatesNothing(searcher, () -> searcher.indexIn(text) + searcher.countIn(text));
        assertAllocatesNothing(searcher, () -> searcher.indexIn(text, 3, text.length() / 2));
        assertAllocatesNothing(
            searcher, () -> searcher.indexIn(builder) + searcher.countIn(builder));
        assertAllocatesNothing(searcher, () -> searcher.indexIn(bytes) + searcher.countIn(bytes));
        assertAllocatesNothing(searcher, () -> searcher.indexIn(direct) + searcher.countIn(direct));
      }
    }
  }

  @Test
  void feeds() {
    byte[] chunk = Texts.bytes(LINE.repeat(30) + "the");
    for (TextSearcher searcher : SEARCHERS) {
      Feed feed = searcher.feed((start, end, needle) -> true);
      assertAllocatesNothing(
          searcher, () -> feed.accept(chunk, 0, chunk.length) && feed.accept(chunk, 3, 19) ? 1 : 0);
    }
  }

  /** An object for each call would be 16 bytes or more. */
  private static void assertAllocatesNothing(Searcher searcher, LongSupplier search) {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long least = Long.MAX_VALUE;
    long answer = search.getAsLong();
    // Tables are built, and probes chosen again, in the first rounds.
    for (int round = 0; round < 10 && least > 0; round++) {
      long before = threads.getCurrentThreadAllocatedBytes();
      boolean same = true;
      for (int call = 0; call < CALLS; call++) {
        same &= search.getAsLong() == answer;
      }
      least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
      assertThat(same).isTrue();
    }
    assertThat(least).as("bytes allocated by %s", searcher).isLessThan(CALLS);
  }
}
