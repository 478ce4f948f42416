package dev.lodestone.seq.report;

import dev.lodestone.seq.format.RecordCopier;
import dev.lodestone.seq.format.RecordOutput;
import dev.lodestone.seq.io.InputException;
import dev.lodestone.seq.scan.SequenceFile;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Filters a file in which each second mate follows its first: a pair has a hit when either mate
 * has. A first mate is held until its second has ended, which may be several blocks later.
 */
public final class InterleavedFilter {
  private static final String REMEDY =
      "give the file of the other mates too, or one file in which the mates alternate";

  private final SequenceFile file;
  private final boolean invert;
  private final boolean checkNames;
  private final RecordOutput firstOut;
  private final RecordCopier secondOut;

  /** With no stream for the second mates, each follows its first mate. */
  public InterleavedFilter(
      SequenceFile file,
      boolean invert,
      boolean checkNames,
      OutputStream firstOut,
      @Nullable OutputStream secondOut) {
    this.file = file;
    this.invert = invert;
    this.checkNames = checkNames;
    this.firstOut = new RecordOutput(firstOut);
    this.secondOut =
        file.format().copier(secondOut == null ? this.firstOut : new RecordOutput(secondOut));
  }

  public void run() throws IOException, InterruptedException {
    file.format().copier(firstOut).header();
    secondOut.header();
    try (Spool firstMate = new Spool(file.name(), Optional.empty(), FilterReport.MEMORY_LIMIT)) {
      Pairs pairs = new Pairs(firstMate);
      Verdicts.scan(file, FilterReport.MEMORY_LIMIT, pairs);
      if (pairs.taken % 2 == 1) {
        throw new InputException(
            file.name(), "mates are out of step: " + pairs.describeFirst() + " has none", REMEDY);
      }
    }
  }

  private final class Pairs implements Verdicts.Consumer {
    private final Spool firstMate;
    private final RecordCopier toFirstMate;
    private byte[] firstId = {};
    private boolean firstHit;

    /** How many records have been taken. While it is odd, a first mate is held. */
    long taken;

    Pairs(Spool firstMate) {
      this.firstMate = firstMate;
      OutputStream held =
          new OutputStream() {
            @Override
            public void write(int b) throws IOException {
              write(new byte[] {(byte) b}, 0, 1);
            }

            @Override
            public void write(byte[] bytes, int from, int length) throws IOException {
              firstMate.append(bytes, from, length, 0);
            }
          };
      toFirstMate = file.format().copier(new RecordOutput(held));
    }

    @Override
    public void consume(Verdicts records) throws IOException {
      for (; records.hasRecord(); taken++) {
        if (taken % 2 == 0) {
          firstId = records.block().id(records.record());
          firstHit = records.isHit();
          firstMate.clear();
          records.keep(toFirstMate);
        } else {
          completePair(records);
        }
      }
    }

    private void completePair(Verdicts records) throws IOException {
      if (checkNames
          && !MateNames.agree(firstId, 0, firstId.length, records.block(), records.record())) {
        throw new InputException(
            file.name(),
            "mates are out of step: " + MateNames.describe(records) + " follows " + describeFirst(),
            REMEDY + "; " + MateNames.SKIP_CHECK);
      }
      if ((firstHit || records.isHit()) != invert) {
        firstMate.drainTo(firstOut);
        records.keep(secondOut);
      } else {
        records.skip();
      }
    }

    String describeFirst() {
      return MateNames.describe(taken, firstId);
    }

    @Override
    public void flush() throws IOException {
      firstOut.flush();
      secondOut.flush();
    }
  }
}
