package dev.lodestone.seq.report;

import dev.lodestone.seq.parse.Block;
import dev.lodestone.seq.pattern.Needles;
import dev.lodestone.seq.pattern.Patterns;
import dev.lodestone.seq.pattern.list.NamedPattern;
import dev.lodestone.seq.scan.HitListener;
import dev.lodestone.seq.scan.Hits;
import dev.lodestone.seq.scan.SequenceFile;
import dev.lodestone.seq.scan.Task;
import dev.lodestone.seq.scan.Turn;
import dev.lodestone.seq.scan.Window;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;

/** Counts hits for each pattern, over all files or record by record. */
public final class Count implements Report {
  /** So many counts of a block wait for its turn; then the search waits too. */
  private static final int MAX_HELD = 1 << 16;

  private final Patterns patterns;
  private final boolean perRecord;
  private final OutputStream out;

  // Used only in turn.
  private final Rows rows = new Rows();
  private final long[] hits;
  private final long[] records;

  /** The hits so far in the record that is being summed. */
  private final Tally current;

  public Count(Patterns patterns, boolean perRecord, OutputStream out) {
    this.patterns = patterns;
    this.perRecord = perRecord;
    this.out = out;
    hits = new long[patterns.size()];
    records = new long[patterns.size()];
    current = new Tally(patterns.size());
    rows.put(perRecord ? "seqID\tpatternName\thits\n" : "patternName\tpattern\thits\trecords\n");
  }

  @Override
  public boolean add(SequenceFile file) throws IOException, InterruptedException {
    Hits found = new Hits(file.matcher());
    return file.scan(
        0,
        new Task.Factory() {
          @Override
          public Task newTask(Window window, Turn turn) {
            return new Counter(found, file.matcher().needles(), window, turn);
          }
        });
  }

  @Override
  public void finish() throws IOException {
    for (int index = 0; index < hits.length && !perRecord; index++) {
      NamedPattern pattern = patterns.get(index);
      rows.name(pattern.name(), true).put('\t').put(pattern.text()).put('\t');
      rows.number(hits[index]).put('\t').number(records[index]);
      endRow();
    }
    rows.drainTo(out);
  }

  /** Books the current counts as those of a record that has ended. */
  private void close(Block block, int record) throws IOException {
    if (perRecord) {
      current.sort();
    }
    for (int i = 0; i < current.size(); i++) {
      int pattern = current.pattern(i);
      hits[pattern] += current.count(pattern);
      records[pattern]++;
      if (perRecord) {
        rows.id(block, record, true).put('\t').name(patterns.get(pattern).name(), true);
        rows.put('\t').number(current.count(pattern));
        endRow();
      }
    }
    current.clear();
  }

  private void endRow() throws IOException {
    if (rows.put('\n').isFull()) {
      rows.drainTo(out);
    }
  }

  private final class Counter implements Task, HitListener {
    private final Hits found;
    private final Needles needles;
    private final Window window;
    private final Tally tally = new Tally(patterns.size());
    private final Turn turn;

    /** The record that {@link #tally} counts, and the one that {@link #current} sums. */
    private int tallied;

    private int summed;

    /** Record, pattern and count, for the records that have been tallied. */
    private long[] held = new long[3 * 16];

    private int size;

    Counter(Hits found, Needles needles, Window window, Turn turn) {
      this.found = found;
      this.needles = needles;
      this.window = window;
      this.turn = turn;
    }

    @Override
    public boolean process() throws IOException {
      summed = 0;
      found.find(window, turn, this);
      hold();
      Block block = window.block();
      if (size > 0 || block.closedCount() > 0) {
        sum();
        if (summed < block.closedCount()) {
          close(block, summed);
        }
      }
      return true;
    }

    @Override
    public boolean onHit(int record, int start, int needle) throws IOException {
      if (record != tallied) {
        hold();
        tallied = record;
        if (size >= 3 * MAX_HELD) {
          sum();
        }
      }
      tally.add(needles.pattern(needle), 1);
      return true;
    }

    @Override
    public void flush() throws IOException {
      // The totals' header waits for them, so that a failed run prints nothing.
      if (perRecord) {
        rows.drainTo(out);
        out.flush();
      }
    }

    private void hold() {
      if (size + 3 * tally.size() > held.length) {
        held = Arrays.copyOf(held, 2 * size + 3 * tally.size());
      }
      for (int i = 0; i < tally.size(); i++) {
        held[size++] = tallied;
        held[size++] = tally.pattern(i);
        held[size++] = tally.count(tally.pattern(i));
      }
      tally.clear();
    }

    private void sum() throws IOException {
      turn.await();
      for (int i = 0; i < size; i += 3) {
        if (held[i] != summed) {
          close(window.block(), summed);
          summed = (int) held[i];
        }
        current.add((int) held[i + 1], held[i + 2]);
      }
      size = 0;
    }
  }
}
