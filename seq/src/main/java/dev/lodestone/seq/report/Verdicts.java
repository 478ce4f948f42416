package dev.lodestone.seq.report;

import dev.lodestone.seq.format.RecordBlock;
import dev.lodestone.seq.format.RecordCopier;
import dev.lodestone.seq.scan.HitBuffer;
import dev.lodestone.seq.scan.HitDetail;
import dev.lodestone.seq.scan.SequenceFile;
import dev.lodestone.seq.scan.block.Task;
import dev.lodestone.seq.scan.block.Turn;
import java.io.IOException;
import java.util.BitSet;

/** A cursor over the records of a file that have ended, each with whether it has a hit. */
final class Verdicts {

  /** The earlier bytes of the block's record 0. */
  private final Spool spool;

  private RecordBlock block = new RecordBlock();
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

  private Verdicts(Spool spool) {
    this.spool = spool;
  }

  /** Scans a file, holding up to {@code memoryLimit} bytes of a record in memory. */
  static void scan(SequenceFile file, int memoryLimit, Consumer consumer)
      throws IOException, InterruptedException {
    try (Spool spool = new Spool(file.name(), file.region(), memoryLimit)) {
      Verdicts verdicts = new Verdicts(spool);
      file.scan(
          HitDetail.NONE,
          new Task.Factory<>() {
            @Override
            public Task newTask(HitBuffer hits, Turn turn) {
              return verdicts.new Marker(hits, turn, consumer);
            }
          });
    }
  }

  boolean hasRecord() {
    return record < block.closedCount();
  }

  RecordBlock block() {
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
  void keep(RecordCopier out) throws IOException {
    if (record == 0) {
      keepSpooled(out);
    } else {
      out.begin(block, record);
    }
    int from = block.byteStart(record++);
    out.write(block.bytes(), from, block.byteStart(record) - from);
  }

  void skip() {
    record++;
  }

  /** Writes what is held of the open record. */
  void keepSpooled(RecordCopier out) throws IOException {
    if (!openBegun) {
      openBegun = true;
      out.begin(block, record);
    }
    spool.drainTo(out);
  }

  void dropSpooled() {
    spool.clear();
  }

  private void take(RecordBlock next, BitSet hits, Consumer consumer) throws IOException {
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

  private final class Marker implements Task {
    private final HitBuffer hits;
    private final Turn turn;
    private final Consumer consumer;
    private final BitSet withHits = new BitSet();

    Marker(HitBuffer hits, Turn turn, Consumer consumer) {
      this.hits = hits;
      this.turn = turn;
      this.consumer = consumer;
    }

    @Override
    public boolean process() throws IOException {
      withHits.clear();
      hits.markRecords(withHits);
      turn.await();
      take(hits.window().block(), withHits, consumer);
      return true;
    }

    @Override
    public void flush() throws IOException {
      consumer.flush();
    }
  }
}
