package dev.lodestone.cli.find;

import dev.lodestone.seq.report.Rows;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;

/** The rows of {@code find}: one for each hit, or one for each file and pattern. */
final class Table {
  private final OutputStream out;
  private final byte[][] patterns;
  private final boolean counting;
  private final long[] counts;
  private final Rows rows = new Rows();
  private byte[] file = {};

  Table(OutputStream out, List<String> names, boolean counting) {
    this.out = out;
    this.patterns = new byte[names.size()][];
    for (int i = 0; i < patterns.length; i++) {
      patterns[i] = cell(names.get(i));
    }
    this.counting = counting;
    this.counts = new long[patterns.length];
    rows.put(counting ? "file\tpattern\thits\n" : "file\toffset\tline\tpattern\n");
  }

  private static byte[] cell(String text) {
    return new Rows().name(text, true).toArray();
  }

  boolean isCounting() {
    return counting;
  }

  void begin(String name) {
    file = cell(name);
    Arrays.fill(counts, 0);
  }

  void hit(long offset, long line, int pattern) throws IOException {
    rows.put(file).put('\t').number(offset).put('\t').number(line).put('\t');
    rows.put(patterns[pattern]).put('\n');
    if (rows.isFull()) {
      flush();
    }
  }

  /** Adds hits to the counts of the present file. Any thread may. */
  synchronized void count(long[] hits) {
    for (int i = 0; i < hits.length; i++) {
      counts[i] += hits[i];
    }
  }

  void end() throws IOException {
    for (int i = 0; counting && i < counts.length; i++) {
      rows.put(file).put('\t').put(patterns[i]).put('\t').number(counts[i]).put('\n');
      flush();
    }
    flush();
  }

  void flush() throws IOException {
    rows.drainTo(out);
  }
}
