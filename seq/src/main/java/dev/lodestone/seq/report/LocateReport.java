package dev.lodestone.seq.report;

import dev.lodestone.seq.column.PatternLabels;
import dev.lodestone.seq.column.RowBuffer;
import dev.lodestone.seq.pattern.PatternSet;
import dev.lodestone.seq.scan.HitBuffer;
import dev.lodestone.seq.scan.HitDetail;
import dev.lodestone.seq.scan.SequenceFile;
import dev.lodestone.seq.scan.block.Task;
import dev.lodestone.seq.scan.block.Turn;
import java.io.IOException;
import java.io.OutputStream;
import java.util.BitSet;

/** One row for each hit. */
public final class LocateReport implements Report {

  private final RowLayout layout;
  private final PatternLabels labels;
  private final long maxHits;
  private final OutputStream out;
  private boolean begun;

  // Used only in turn.
  private long written;

  public LocateReport(PatternSet patterns, RowLayout layout, long maxHits, OutputStream out) {

    this.layout = layout;
    this.labels = new PatternLabels(patterns);
    this.maxHits = maxHits;
    this.out = out;
  }

  @Override
  public boolean add(SequenceFile file) throws IOException, InterruptedException {
    if (!begun) {
      begun = true;
      new RowBuffer().put(RowWriter.header(layout)).drainTo(out);
    }
    return file.scan(
        new HitDetail(true, layout.flank()),
        new Task.Factory<>() {
          @Override
          public Task newTask(HitBuffer hits, Turn turn) {
            return new Writer(file, hits, turn);
          }
        });
  }

  private final class Writer implements Task {
    private final HitBuffer hits;
    private final RowBuffer rows = new RowBuffer();
    private final RowWriter writer;
    private final Turn turn;

    /** How many hits are in the rows, and which of them take two. */
    private int count;

    private final BitSet twoRows = new BitSet();

    Writer(SequenceFile file, HitBuffer hits, Turn turn) {
      this.hits = hits;
      this.turn = turn;
      this.writer = new RowWriter(layout, hits, file.name(), labels, rows);
    }

    @Override
    public boolean process() throws IOException {
      while (hits.next()) {
        if (!put()) {
          return false;
        }
      }
      return count == 0 || write();
    }

    @Override
    public void flush() throws IOException {
      out.flush();
    }

    /** Returns false when no more hits are wanted. */
    private boolean put() throws IOException {
      if (writer.put()) {
        twoRows.set(count);
      }
      return (++count < maxHits && !rows.isFull()) || write();
    }

    /** Returns false when no more hits are wanted. */
    private boolean write() throws IOException {
      turn.await();
      if (count > maxHits - written) {
        count = (int) (maxHits - written);
        rows.keep(count + twoRows.get(0, count).cardinality());
      }
      rows.drainTo(out);
      written += count;
      count = 0;
      twoRows.clear();
      return written < maxHits;
    }
  }
}
