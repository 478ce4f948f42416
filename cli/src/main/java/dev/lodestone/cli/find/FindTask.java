package dev.lodestone.cli.find;

import dev.lodestone.MatchListener;
import dev.lodestone.Needle;
import dev.lodestone.Searcher;
import dev.lodestone.cli.framework.Console;
import dev.lodestone.cli.framework.Progress;
import dev.lodestone.seq.io.source.Source;
import dev.lodestone.seq.scan.block.BlockScan;
import dev.lodestone.seq.scan.block.ByteBlock;
import dev.lodestone.seq.scan.block.Task;
import dev.lodestone.seq.scan.block.Turn;
import java.io.IOException;
import java.io.UncheckedIOException;

/** One thread's part in searching an input: finds the matches of each block, and their lines. */
final class FindTask implements Task, MatchListener {
  /** Small enough to stay in a core's cache from the read to the count of its lines. */
  static final int BLOCK_SIZE = 1 << 18;

  /** A thread that has this many hits waits for its turn before it searches on. */
  private static final int MAX_HELD = 1 << 14;

  private static final Needle LINE_END = Needle.of(new byte[] {'\n'});

  private final Searcher searcher;
  private final FindTable table;
  private final ByteBlock block;
  private final Turn turn;
  private final long[] counts;

  /** Start, line ends before it, and pattern of each hit not yet written. */
  private final int[] held;

  private int heldLength;

  /** The line ends in the block before the index {@link #counted}. */
  private int lineEnds;

  private int counted;

  private FindTask(Searcher searcher, FindTable table, ByteBlock block, Turn turn) {
    this.searcher = searcher;
    this.table = table;
    this.block = block;
    this.turn = turn;
    counts = table.newCounts();
    held = new int[3 * Math.min(MAX_HELD, block.bytes().length)];
  }

  /** Searches an input, showing progress on the console. */
  static void run(Source source, Searcher searcher, FindTable table, int threads, Console console)
      throws IOException, InterruptedException {
    // A block has enough of the next for a match that begins at its last byte. Growing with the
    // pattern keeps the share that is searched twice small.
    int overlap = searcher.maxLength() - 1;
    int blockSize = Math.max(BLOCK_SIZE, 4 * overlap);
    BlockScan scan = new BlockScan(BlockScan.Input.of(source), blockSize, overlap, threads);
    try (Progress ignored = console.progress(source.name(), source.rawSize(), scan.progress())) {
      scan.run(
          new Task.Factory<>() {
            @Override
            public Task newTask(ByteBlock block, Turn turn) {
              return new FindTask(searcher, table, block, turn);
            }
          });
    }
  }

  @Override
  public boolean process() throws IOException {
    if (table.isCounting() && counts.length == 1) {
      // No match of a lone pattern fits into the overlap.
      counts[0] += searcher.countIn(block.bytes(), 0, block.length());
      return true;
    }
    counted = 0;
    lineEnds = 0;
    searcher.search(block.bytes(), 0, block.length(), this);
    if (!table.isCounting()) {
      countLinesTo(block.ownLength());
      write();
      table.passLines(lineEnds);
    }
    return true;
  }

  @Override
  public boolean onMatch(long start, long end, int needle) {
    if (start >= block.ownLength()) {
      return false;
    }
    if (table.isCounting()) {
      counts[needle]++;
      return true;
    }
    countLinesTo((int) start);
    held[heldLength++] = (int) start;
    held[heldLength++] = lineEnds;
    held[heldLength++] = needle;
    if (heldLength == held.length) {
      try {
        write();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return true;
  }

  private void countLinesTo(int end) {
    lineEnds += (int) LINE_END.countIn(block.bytes(), counted, end);
    counted = end;
  }

  private void write() throws IOException {
    turn.await();
    for (int i = 0; i < heldLength; i += 3) {
      table.hit(block.offset() + held[i], held[i + 1], held[i + 2]);
    }
    heldLength = 0;
    table.flush();
  }
}
