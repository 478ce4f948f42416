package dev.lodestone.seq.report;

import static dev.lodestone.seq.report.MateNames.describe;

import dev.lodestone.seq.format.RecordBlock;
import dev.lodestone.seq.format.RecordCopier;
import dev.lodestone.seq.format.RecordOutput;
import dev.lodestone.seq.io.InputException;
import dev.lodestone.seq.scan.SequenceFile;
import dev.lodestone.seq.scan.block.Failure;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/**
 * Filters two files of mates: a pair has a hit when either mate has. Both files are scanned at
 * once, and each offers a block of records and waits until the other has matched them.
 */
public final class PairFilter {
  private static final String REMEDY =
      "give both files as the sequencer wrote them, or match them up with 'seqkit pair'";

  private final boolean invert;
  private final boolean checkNames;
  private final MateFile first;
  private final MateFile second;
  private @Nullable Throwable failure;

  /** With no stream for the second mates, each follows its first mate. */
  public PairFilter(
      SequenceFile firstFile,
      SequenceFile secondFile,
      boolean invert,
      boolean checkNames,
      OutputStream firstOut,
      @Nullable OutputStream secondOut)
      throws IOException {
    this.invert = invert;
    this.checkNames = checkNames;
    RecordOutput output = new RecordOutput(firstOut);
    first = new MateFile(firstFile, output);
    second = new MateFile(secondFile, secondOut == null ? output : new RecordOutput(secondOut));
  }

  public synchronized void run() throws IOException, InterruptedException {
    for (MateFile side : new MateFile[] {first, second}) {
      Thread thread = new Thread(side, "lodestone-mates");
      thread.setDaemon(true);
      thread.start();
    }
    while (failure == null && !(first.ended && second.ended)) {
      wait();
    }
    Failure.rethrow(failure);
    first.output.finish();
    if (second.output != first.output) {
      second.output.finish();
    }
  }

  private synchronized void offer(MateFile side, Verdicts records) throws IOException {
    MateFile other = side == first ? second : first;
    side.offered = records;
    try {
      if (failure == null && first.offered != null && second.offered != null) {
        pairUp(first.offered, second.offered);
        notifyAll();
      }
      while (records.hasRecord() && failure == null && !other.ended) {
        wait();
      }
      if (failure != null) {
        throw new CancellationException();
      }
      if (records.hasRecord()) {
        throw new InputException(
            side.file.name(),
            "mates are out of step: " + describe(records) + " has none in " + other.file.name(),
            REMEDY);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException();
    } catch (IOException | RuntimeException e) {
      // At once, before the other side can go on from a pair that is half written.
      end(side, e);
      throw e;
    } finally {
      side.offered = null;
    }
  }

  private synchronized void end(MateFile side, @Nullable Throwable cause) {
    side.ended = true;
    if (failure == null) {
      failure = cause;
    }
    notifyAll();
  }

  private void pairUp(Verdicts ones, Verdicts twos) throws IOException {
    while (ones.hasRecord() && twos.hasRecord()) {
      if (checkNames && !areMates(ones, twos)) {
        throw new InputException(
            second.file.name(),
            "mates are out of step: "
                + describe(twos)
                + " stands beside "
                + describe(ones)
                + " of "
                + first.file.name(),
            REMEDY + "; " + MateNames.SKIP_CHECK);
      }
      if ((ones.isHit() || twos.isHit()) != invert) {
        ones.keep(first.out);
        twos.keep(second.out);
      } else {
        ones.skip();
        twos.skip();
      }
    }
  }

  private static boolean areMates(Verdicts ones, Verdicts twos) {
    RecordBlock block = ones.block();
    int record = ones.record();
    return MateNames.agree(
        block.idBytes(record),
        block.idStart(record),
        block.idEnd(record),
        twos.block(),
        twos.record());
  }

  private final class MateFile implements Runnable, Verdicts.Consumer {
    final SequenceFile file;
    final RecordOutput output;
    final RecordCopier out;
    @Nullable Verdicts offered;
    boolean ended;

    MateFile(SequenceFile file, RecordOutput output) throws IOException {
      this.file = file;
      this.output = output;
      this.out = output.admit(file.format(), file.name());
    }

    @Override
    public void run() {
      try {
        Verdicts.scan(file, FilterReport.MEMORY_LIMIT, this);
        end(this, null);
      } catch (Throwable e) {
        end(this, e);
      }
    }

    @Override
    public void consume(Verdicts records) throws IOException {
      offer(this, records);
    }
  }
}
