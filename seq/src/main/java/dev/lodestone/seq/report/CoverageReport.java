package dev.lodestone.seq.report;

import dev.lodestone.seq.column.RowBuffer;
import dev.lodestone.seq.pattern.PatternSet;
import dev.lodestone.seq.scan.HitBuffer;
import dev.lodestone.seq.scan.HitDetail;
import dev.lodestone.seq.scan.SequenceFile;
import dev.lodestone.seq.scan.block.Task;
import dev.lodestone.seq.scan.block.Turn;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;

/** For each primer pair, how many products it gives and in how many records, over all files. */
public final class CoverageReport implements Report {
  private final PatternSet pairs;
  private final OutputStream out;

  // Per pair, and used only in turn.
  private final long[] products;
  private final long[] records;
  private final long[] lastRecord;

  public CoverageReport(PatternSet pairs, OutputStream out) {
    this.pairs = pairs;
    this.out = out;
    products = new long[pairs.size()];
    records = new long[pairs.size()];
    lastRecord = new long[pairs.size()];
  }

  @Override
  public boolean add(SequenceFile file) throws IOException, InterruptedException {
    Arrays.fill(lastRecord, -1);
    return file.scan(
        HitDetail.NONE,
        new Task.Factory<>() {
          @Override
          public Task newTask(HitBuffer hits, Turn turn) {
            return new ProductCounter(hits, turn);
          }
        });
  }

  @Override
  public void finish() throws IOException {
    RowBuffer rows = new RowBuffer().put("pairName\tproducts\trecords\n");
    for (int pair = 0; pair < pairs.size(); pair++) {
      rows.cell(pairs.get(pair).name()).put('\t').number(products[pair]);
      if (rows.put('\t').number(records[pair]).put('\n').isFull()) {
        rows.drainTo(out);
      }
    }
    rows.drainTo(out);
  }

  private final class ProductCounter implements Task {
    private final HitBuffer hits;
    private final Turn turn;

    ProductCounter(HitBuffer hits, Turn turn) {
      this.hits = hits;
      this.turn = turn;
    }

    @Override
    public boolean process() throws IOException {
      // The first batch, which is nearly always the whole block, is searched before the turn.
      while (hits.next()) {
        turn.await();
        int pair = hits.pattern();
        long record = hits.window().block().number(hits.record());
        products[pair]++;
        records[pair] += record == lastRecord[pair] ? 0 : 1;
        lastRecord[pair] = record;
      }
      return true;
    }
  }
}
