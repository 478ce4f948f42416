package dev.lodestone.seq.report;

import dev.lodestone.seq.format.RecordCopier;
import dev.lodestone.seq.format.RecordOutput;
import dev.lodestone.seq.scan.SequenceFile;
import java.io.IOException;
import java.io.OutputStream;

/** Copies the records that have a hit or, inverted, those that have none. */
public final class FilterReport implements Report {
  /** How much of an undecided record is held in memory: any read, and most contigs. */
  public static final int MEMORY_LIMIT = 8 << 20;

  private final boolean invert;
  private final int memoryLimit;
  private final RecordOutput output;

  public FilterReport(boolean invert, int memoryLimit, OutputStream out) {
    this.invert = invert;
    this.memoryLimit = memoryLimit;
    this.output = new RecordOutput(out);
  }

  @Override
  public boolean add(SequenceFile file) throws IOException, InterruptedException {
    RecordCopier out = output.admit(file.format(), file.name());
    Verdicts.scan(file, memoryLimit, new Selector(out));
    return true;
  }

  @Override
  public void finish() throws IOException {
    output.finish();
  }

  private final class Selector implements Verdicts.Consumer {
    private final RecordCopier out;

    Selector(RecordCopier out) {
      this.out = out;
    }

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
