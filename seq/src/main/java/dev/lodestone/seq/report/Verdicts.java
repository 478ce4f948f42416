package dev.lodestone.seq.report;

import dev.lodestone.seq.parse.Block;
import dev.lodestone.seq.scan.HitFinder;
import dev.lodestone.seq.scan.HitListener;
import dev.lodestone.seq.scan.SequenceFile;
import dev.lodestone.seq.scan.Task;
import dev.lodestone.seq.scan.Turn;
import dev.lodestone.seq.scan.Window;
import java.io.IOException;
import java.util.BitSet;

/** A cursor over the records of a file that have ended, each with whether it has a hit. */
final class Verdicts {
  /** After a hit, searching starts afresh at the next record if that skips so many residues. */
  private static final int WORTH_SKIPPING = 4096;

  private final SequenceFile file;

  /** The earlier bytes of the block's record 0. */
  private final Spool spool;

  private Block block = new Block();
  private BitSet marks = new BitSet();
  private int record;

  /** Whether the open record has had a hit, and whether some of it has been written. */
  private boolean openHit;

  private boolean openBegun;

  /** The number of bytes in earlier blocks. */
  private long offset;

  /** Takes the records of each block, in order. */
  interface Consumer {
    /** Moves the cursor past every record that has ended. */
    void consume(Verdicts verdicts) throws IOException;

    /** Hears that the open record has a hit, and may write or drop what there is of it. */
    default void openRecordHits(Verdicts verdicts) throws IOException {}

    /** As {@link Task#flush}. */
    default void flush() throws IOException {}
  }

  private Verdicts(SequenceFile file, Spool spool) {
    this.file = file;
    this.spool = spool;
  }

  /** Scans a file, holding up to {@code memoryLimit} bytes of a record in memory. */
  static void scan(SequenceFile file, int memoryLimit, Consumer consumer)
      throws IOException, InterruptedException {
    try (Spool spool = new Spool(file.name(), file.region(), memoryLimit)) {
      Verdicts verdicts = new Verdicts(file, spool);
      file.scan(
          0,
          new Task.Factory() {
            @Override
            public Task newTask(Window window, Turn turn) {
              return verdicts.new Marker(window, turn, consumer);
            }
          });
    }
  }

  boolean hasRecord() {
    return record < block.closedCount();
  }

  Block block() {
    return block;
  }

  /** The index in its block of the record at the cursor. */
  int record() {
    return record;
  }

  boolean isHit() {
    return marks.get(record);
  }

  /** Writes the record at the cursor and moves on. */
  void keep(RecordWriter out) throws IOException {
    if (record == 0) {
      keepSpooled(out);
    } else {
      out.beginRecord();
    }
    out.write(block.bytes(), block.byteStart(record), block.byteStart(record + 1));
    record++;
  }

  void skip() {
    record++;
  }

  /** Writes what is held of the open record. */
  void keepSpooled(RecordWriter out) throws IOException {
    if (!openBegun) {
      openBegun = true;
      out.beginRecord();
      if (file.opening().isBare() && block.number(record) == 1) {
        out.nameBareRecord(block);
      }
    }
    spool.drainTo(out);
  }

  void dropSpooled() {
    spool.clear();
  }

  private void take(Block next, BitSet hits, Consumer consumer) throws IOException {
    block = next;
    marks = hits;
    marks.set(0, marks.get(0) || openHit);
    record = block.number(0) == 0 ? 1 : 0;
    consumer.consume(this);
    if (block.isLast()) {
      return;
    }
    int open = block.count() - 1;
    if (open > 0) {
      spool.clear();
      openBegun = false;
    }
    int from = block.byteStart(open);
    int to = block.byteStart(open + 1);
    spool.append(block.bytes(), from, to - from, offset + from - block.byteStart(0));
    offset += to - block.byteStart(0);
    openHit = marks.get(open);
    if (openHit) {
      consumer.openRecordHits(this);
    }
  }

  private final class Marker implements Task, HitListener {
    private final Window window;
    private final Turn turn;
    private final Consumer consumer;
    private final BitSet hits = new BitSet();

    Marker(Window window, Turn turn, Consumer consumer) {
      this.window = window;
      this.turn = turn;
      this.consumer = consumer;
    }

    @Override
    public boolean process() throws IOException {
      hits.clear();
      boolean done = false;
      while (!done && hits.length() < window.block().count()) {
        done = HitFinder.find(file.matcher(), window, hits.length(), this);
      }
      turn.await();
      take(window.block(), hits, consumer);
      return true;
    }

    @Override
    public void flush() throws IOException {
      consumer.flush();
    }

    @Override
    public boolean onHit(int record, int start, int needle) {
      hits.set(record);
      return window.end(record) - start < WORTH_SKIPPING;
    }
  }
}
