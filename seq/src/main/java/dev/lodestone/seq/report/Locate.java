package dev.lodestone.seq.report;

import dev.lodestone.seq.pattern.Patterns;
import dev.lodestone.seq.scan.HitListener;
import dev.lodestone.seq.scan.Hits;
import dev.lodestone.seq.scan.SequenceFile;
import dev.lodestone.seq.scan.Task;
import dev.lodestone.seq.scan.Turn;
import dev.lodestone.seq.scan.Window;
import java.io.IOException;
import java.io.OutputStream;
import java.util.BitSet;

/** One row for each hit. */
public final class Locate implements Report {
  private final Patterns patterns;
  private final Layout layout;
  private final Labels labels;
  private final long maxHits;
  private final OutputStream out;
  private boolean begun;

  // Used only in turn.
  private long written;

  public Locate(Patterns patterns, Layout layout, long maxHits, OutputStream out) {
    this.patterns = patterns;
    this.layout = layout;
    this.labels = new Labels(patterns, layout.style());
    this.maxHits = maxHits;
    this.out = out;
  }

  @Override
  public boolean add(SequenceFile file) throws IOException, InterruptedException {
    if (!begun) {
      begun = true;
      new Rows().put(RowFormat.header(layout, patterns)).drainTo(out);
    }
    Hits hits = new Hits(file.matcher());
    return file.scan(
        layout.flank(),
        new Task.Factory() {
          @Override
          public Task newTask(Window window, Turn turn) {
            return new Writer(file, hits, window, turn);
          }
        });
  }

  private final class Writer implements Task, HitListener {
    private final Hits hits;
    private final Window window;
    private final Rows rows = new Rows();
    private final RowFormat format;
    private final Turn turn;

    /** How many hits are in the rows, and which of them take two. */
    private int count;

    private final BitSet twoRows = new BitSet();

    Writer(SequenceFile file, Hits hits, Window window, Turn turn) {
      this.hits = hits;
      this.window = window;
      this.turn = turn;
      this.format = new RowFormat(layout, labels, file, window, rows);
    }

    @Override
    public boolean process() throws IOException {
      return hits.find(window, turn, this) && (count == 0 || write());
    }

    @Override
    public void flush() throws IOException {
      out.flush();
    }

    @Override
    public boolean onHit(int record, int start, int needle) throws IOException {
      if (format.put(record, start, needle)) {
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
