package dev.lodestone.seq.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lodestone.seq.io.InputException;
import dev.lodestone.seq.parse.Block;
import dev.lodestone.seq.scan.Failure;
import dev.lodestone.seq.scan.SequenceFile;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.util.Arrays;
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
  private final Side first;
  private final Side second;
  private @Nullable Throwable failure;

  /** With no stream for the second mates, each follows its first mate. */
  public PairFilter(
      SequenceFile firstFile,
      SequenceFile secondFile,
      boolean invert,
      OutputStream firstOut,
      @Nullable OutputStream secondOut) {
    this.invert = invert;
    first = new Side(firstFile, new RecordWriter(firstOut));
    second = new Side(secondFile, secondOut == null ? first.out : new RecordWriter(secondOut));
  }

  public synchronized void run() throws IOException, InterruptedException {
    for (Side side : new Side[] {first, second}) {
      Thread thread = new Thread(side, "lodestone-mates");
      thread.setDaemon(true);
      thread.start();
    }
    while (failure == null && !(first.ended && second.ended)) {
      wait();
    }
    Failure.rethrow(failure);
  }

  private synchronized void offer(Side side, Verdicts records) throws IOException {
    Side other = side == first ? second : first;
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

  private synchronized void end(Side side, @Nullable Throwable cause) {
    side.ended = true;
    if (failure == null) {
      failure = cause;
    }
    notifyAll();
  }

  private void pairUp(Verdicts ones, Verdicts twos) throws IOException {
    while (ones.hasRecord() && twos.hasRecord()) {
      if (!areMates(ones.block(), ones.record(), twos.block(), twos.record())) {
        throw new InputException(
            second.file.name(),
            "mates are out of step: "
                + describe(twos)
                + " stands beside "
                + describe(ones)
                + " of "
                + first.file.name(),
            REMEDY);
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

  /** Mates have one id, or ids that differ only by ending in /1 and /2, .1 and .2, or _1 and _2. */
  private static boolean areMates(Block one, int oneRecord, Block two, int twoRecord) {
    byte[] a = one.idBytes(oneRecord);
    byte[] b = two.idBytes(twoRecord);
    int aFrom = one.idStart(oneRecord);
    int bFrom = two.idStart(twoRecord);
    int length = one.idEnd(oneRecord) - aFrom;
    if (length != two.idEnd(twoRecord) - bFrom) {
      return false;
    }
    int at = Arrays.mismatch(a, aFrom, aFrom + length, b, bFrom, bFrom + length);
    return at < 0
        || (at > 0
            && at == length - 1
            && "/._".indexOf(a[aFrom + at - 1]) >= 0
            && Math.min(a[aFrom + at], b[bFrom + at]) == '1'
            && Math.max(a[aFrom + at], b[bFrom + at]) == '2');
  }

  private static String describe(Verdicts records) {
    Block block = records.block();
    String id = new String(block.id(records.record()), UTF_8);
    return "record " + block.number(records.record()) + " ('" + id + "')";
  }

  private final class Side implements Runnable, Verdicts.Consumer {
    final SequenceFile file;
    final RecordWriter out;
    @Nullable Verdicts offered;
    boolean ended;

    Side(SequenceFile file, RecordWriter out) {
      this.file = file;
      this.out = out;
    }

    @Override
    public void run() {
      try {
        Verdicts.scan(file, Filter.MEMORY_LIMIT, this);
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
