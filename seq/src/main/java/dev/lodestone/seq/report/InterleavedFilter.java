package dev.lodestone.seq.report;

import dev.lodestone.seq.format.RecordCopier;
import dev.lodestone.seq.format.RecordOutput;
import dev.lodestone.seq.io.InputException;
import dev.lodestone.seq.io.Warnings;
import dev.lodestone.seq.scan.SequenceFile;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Filters a file in which mates follow each other: a pair has a hit when either mate has. The
 * earlier mate is held until the later has ended, which may be several blocks on.
 *
 * <p>SAM and BAM say which reads are mates. There they may come in either order, and a read with no
 * mate beside it is judged alone, unless that would put two outputs out of step.
 */
public final class InterleavedFilter {
  private static final String REMEDY =
      "give the file of the other mates too, or one file in which the mates alternate";
  private static final String COLLATE = "bring mates together with 'samtools collate'";

  private final SequenceFile file;
  private final boolean invert;
  private final boolean checkNames;
  private final boolean marked;
  private final boolean apart;
  private final RecordOutput firstOut;
  private final RecordOutput secondOut;

  /** With no stream for the second mates, all reads keep their order in one. */
  public InterleavedFilter(
      SequenceFile file,
      boolean invert,
      boolean checkNames,
      OutputStream firstOut,
      @Nullable OutputStream secondOut) {
    this.file = file;
    this.invert = invert;
    this.checkNames = checkNames;
    this.marked = checkNames && file.format().marksMates();
    this.apart = secondOut != null;
    this.firstOut = new RecordOutput(firstOut);
    this.secondOut = secondOut == null ? this.firstOut : new RecordOutput(secondOut);
  }

  public void run(Warnings warnings) throws IOException, InterruptedException {
    try (Spool held = new Spool(file.name(), Optional.empty(), FilterReport.MEMORY_LIMIT)) {
      Pairs pairs = new Pairs(held);
      Verdicts.scan(file, FilterReport.MEMORY_LIMIT, pairs);
      if (pairs.holding) {
        pairs.judgeAlone();
      }
      if (pairs.strays > 0) {
        warnings.warn(
            file.name()
                + ": judged "
                + pairs.strays
                + " of the paired reads alone, as their mates are not next to them; "
                + COLLATE);
      }
    }
    firstOut.finish();
    if (apart) {
      secondOut.finish();
    }
  }

  private final class Pairs implements Verdicts.Consumer {
    private final Spool held;
    private final RecordCopier toHeld;
    private final RecordCopier toFirst;
    private final RecordCopier toSecond;
    private byte[] heldId = {};
    private long heldNumber;
    private boolean heldHit;

    boolean holding;

    /** How many reads were marked as paired but judged alone. */
    long strays;

    Pairs(Spool held) throws IOException {
      this.held = held;
      OutputStream spooling =
          new OutputStream() {
            @Override
            public void write(int b) throws IOException {
              write(new byte[] {(byte) b}, 0, 1);
            }

            @Override
            public void write(byte[] bytes, int from, int length) throws IOException {
              held.append(bytes, from, length, 0);
            }
          };
      toHeld = file.format().copier(new RecordOutput(spooling));
      toFirst = firstOut.admit(file.format(), file.name());
      toSecond = apart ? secondOut.admit(file.format(), file.name()) : toFirst;
    }

    @Override
    public void consume(Verdicts records) throws IOException {
      while (records.hasRecord()) {
        if (!holding) {
          hold(records);
        } else if (marked
            && !MateNames.areMarkedMates(heldId, records.block().id(records.record()))) {
          judgeAlone();
        } else {
          completePair(records);
        }
      }
    }

    private void hold(Verdicts records) throws IOException {
      holding = true;
      heldId = records.block().id(records.record());
      heldNumber = records.block().number(records.record());
      heldHit = records.isHit();
      held.clear();
      records.keep(toHeld);
    }

    void judgeAlone() throws IOException {
      if (!marked || apart) {
        throw new InputException(
            file.name(),
            "mates are out of step: " + describeHeld() + " has none",
            marked ? COLLATE + ", or write one output with --paired" : REMEDY);
      }
      holding = false;
      strays += MateNames.mateNumber(heldId) > 0 ? 1 : 0;
      if (heldHit != invert) {
        held.drainTo(firstOut);
      }
    }

    private void completePair(Verdicts records) throws IOException {
      if (checkNames
          && !MateNames.agree(heldId, 0, heldId.length, records.block(), records.record())) {
        throw new InputException(
            file.name(),
            "mates are out of step: " + MateNames.describe(records) + " follows " + describeHeld(),
            REMEDY + "; " + MateNames.SKIP_CHECK);
      }
      holding = false;
      if ((heldHit || records.isHit()) != invert) {
        boolean secondFirst = marked && MateNames.mateNumber(heldId) == 2;
        held.drainTo(secondFirst ? secondOut : firstOut);
        records.keep(secondFirst ? toFirst : toSecond);
      } else {
        records.skip();
      }
    }

    private String describeHeld() {
      return MateNames.describe(heldNumber, heldId);
    }

    @Override
    public void flush() throws IOException {
      firstOut.flush();
      secondOut.flush();
    }
  }
}
