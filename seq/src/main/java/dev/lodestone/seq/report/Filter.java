package dev.lodestone.seq.report;

import dev.lodestone.seq.scan.SequenceFile;
import java.io.IOException;
import java.io.OutputStream;

/** Copies the records that have a hit or, inverted, those that have none. */
public final class Filter implements Report {
  /** How much of an undecided record is held in memory: any read, and most contigs. */
  public static final int MEMORY_LIMIT = 8 << 20;

  private final boolean invert;
  private final int memoryLimit;
  private final RecordWriter out;

  public Filter(boolean invert, int memoryLimit, OutputStream out) {
    this.invert = invert;
    this.memoryLimit = memoryLimit;
    this.out = new RecordWriter(out);
  }

  @Override
  public boolean add(SequenceFile file) throws IOException, InterruptedException {
    Verdicts.scan(file, memoryLimit, new Copier());
    return true;
  }

  private final class Copier implements Verdicts.Consumer {
    @Override
    public void consume(Verdicts verdicts) throws IOException {
      while (verdicts.hasRecord()) {
        if (verdicts.isHit() != invert) {
          verdicts.keep(out);
        } else {
          verdicts.skip();
        }
      }
    }

    @Override
    public void flush() throws IOException {
      out.flush();
    }

    @Override
    public void openRecordHits(Verdicts verdicts) throws IOException {
      if (invert) {
        verdicts.dropSpooled();
      } else {
        verdicts.keepSpooled(out);
      }
    }
  }
}
