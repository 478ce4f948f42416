package dev.lodestone.seq.report;

import dev.lodestone.seq.column.RowBuffer;
import dev.lodestone.seq.format.RecordBlock;
import dev.lodestone.seq.pattern.PatternSet;
import dev.lodestone.seq.pattern.list.NamedPattern;
import dev.lodestone.seq.scan.HitBuffer;
import dev.lodestone.seq.scan.HitDetail;
import dev.lodestone.seq.scan.SequenceFile;
import dev.lodestone.seq.scan.Window;
import dev.lodestone.seq.scan.block.Task;
import dev.lodestone.seq.scan.block.Turn;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;

/** Counts hits for each pattern, over all files or record by record. */
public final class CountReport implements Report {
  /** So many counts of a block wait for its turn; then the search waits too. */
  private static final int MAX_HELD = 1 << 16;

  private final PatternSet patterns;
  private final boolean perRecord;
  private final OutputStream out;

  // Used only in turn.
  private final RowBuffer rows = new RowBuffer();
  private final long[] hits;
  private final long[] records;

  /** The hits so far in the record that is being summed. */
  private final PatternCounts current;

  public CountReport(PatternSet patterns, boolean perRecord, OutputStream out) {
    this.patterns = patterns;
    this.perRecord = perRecord;
    this.out = out;
    hits = new long[patterns.size()];
    records = new long[patterns.size()];
    current = new PatternCounts(patterns.size());
    rows.put(perRecord ? "seqID\tpatternName\thits\n" : "patternName\tpattern\thits\trecords\n");
  }

  @Override
  public boolean add(SequenceFile file) throws IOException, InterruptedException {
    return file.scan(
        HitDetail.NONE,
        new Task.Factory<>() {
          @Override
          public Task newTask(HitBuffer found, Turn turn) {
            return new Counter(found, turn);
          }
        });
  }

  @Override
  public void finish() throws IOException {
    for (int index = 0; index < hits.length && !perRecord; index++) {
      NamedPattern pattern = patterns.get(index);
      rows.cell(pattern.name()).put('\t').cell(pattern.text()).put('\t');
      rows.number(hits[index]).put('\t').number(records[index]);
      endRow();
    }
    rows.drainTo(out);
  }

  /** Books the current counts as those of a record that has ended. */
  private void close(RecordBlock block, int record) throws IOException {
    if (perRecord) {
      current.sort();
    }
    for (int i = 0; i < current.size(); i++) {
      int pattern = current.pattern(i);
      hits[pattern] += current.count(pattern);
      records[pattern]++;
      if (perRecord) {
        int id = rows.size();
        rows.id(block, record).cellFrom(id).put('\t').cell(patterns.get(pattern).name());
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

  private final class Counter implements Task {
    private final HitBuffer found;
    private final Window window;
    private final PatternCounts tally = new PatternCounts(patterns.size());
    private final Turn turn;

    /** The record that {@link #tally} counts, and the one that {@link #current} sums. */
    private int tallied;

    private int summed;

    /** Record, pattern and count, for the records that have been tallied. */
    private long[] held = new long[3 * 16];

    private int size;

    Counter(HitBuffer found, Turn turn) {
      this.found = found;
      this.window = found.window();
      this.turn = turn;
    }

    @Override
    public boolean process() throws IOException {
      summed = 0;
      while (found.next()) {
        count(found.record(), found.pattern());
      }
      hold();
      RecordBlock block = window.block();
      if (size > 0 || block.closedCount() > 0) {
        sum();
        if (summed < block.closedCount()) {
          close(block, summed);
        }
      }
      return true;
    }

    private void count(int record, int pattern) throws IOException {
      if (record != tallied) {
        hold();
        tallied = record;
        if (size >= 3 * MAX_HELD) {
          sum();
        }
      }
      tally.add(pattern, 1);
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
