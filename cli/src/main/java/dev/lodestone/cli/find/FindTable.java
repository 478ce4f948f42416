package dev.lodestone.cli.find;

import dev.lodestone.seq.column.RowBuffer;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;

/** The rows of {@code find}: one for each hit, or one for each file and pattern. */
final class FindTable {
  private final OutputStream out;
  private final byte[][] patterns;
  private final boolean counting;

  /** Each thread's counts for the present file. */
  private final List<long[]> counts = new ArrayList<>();

  private final RowBuffer rows = new RowBuffer();
  private byte[] file = {};

  /** The line on which the block begins whose turn it is. */
  private long line;

  FindTable(OutputStream out, List<String> names, boolean counting) {
    this.out = out;
    this.patterns = new byte[names.size()][];
    for (int i = 0; i < patterns.length; i++) {
      patterns[i] = cell(names.get(i));
    }
    this.counting = counting;

    rows.put(counting ? "file\tpattern\thits\n" : "file\toffset\tline\tpattern\n");
  }

  private static byte[] cell(String text) {
    return new RowBuffer().cell(text).toArray();
  }

  boolean isCounting() {
    return counting;
  }

  void begin(String name) {
    file = cell(name);
    counts.clear();
    line = 1;
  }

  /** Moves on to the next block, past so many line ends. */
  void passLines(int lineEnds) {
    line += lineEnds;
  }

  /** Adds a hit that lies after so many of its block's line ends. */
  void hit(long offset, int lineEnds, int pattern) throws IOException {
    rows.put(file).put('\t').number(offset).put('\t').number(line + lineEnds).put('\t');
    rows.put(patterns[pattern]).put('\n');
    if (rows.isFull()) {
      flush();
    }
  }

  /** A count for each pattern, which one thread raises and {@link #end} adds to the others. */
  long[] newCounts() {
    long[] own = new long[patterns.length];
    counts.add(own);
    return own;
  }

  void end() throws IOException {
    for (int i = 0; counting && i < patterns.length; i++) {
      long hits = 0;
      for (long[] ofThread : counts) {
        hits += ofThread[i];
      }
      rows.put(file).put('\t').put(patterns[i]).put('\t').number(hits).put('\n');
      flush();
    }
    flush();
  }

  void flush() throws IOException {
    rows.drainTo(out);
  }
}
