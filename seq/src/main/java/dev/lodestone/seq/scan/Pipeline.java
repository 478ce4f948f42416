package dev.lodestone.seq.scan;

import dev.lodestone.seq.io.InputException;
import dev.lodestone.seq.parse.Block;
import dev.lodestone.seq.parse.Format;
import dev.lodestone.seq.parse.ParseState;
import dev.lodestone.seq.parse.Parser;
import java.io.IOException;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import org.jspecify.annotations.Nullable;

/**
 * Takes each block through all its stages on one thread, while it is in that core's cache:
 *
 * <ol>
 *   <li>read it, and parse it from a guessed state;
 *   <li>in order: check the guess, parse again if it was wrong, and pass on state and carry;
 *   <li>search it;
 *   <li>in order: hand on the result.
 * </ol>
 *
 * <p>A thread holds one block, so memory is bounded whoever is slow. The end of the file, a task's
 * wish to stop and a failure all take effect in their block's turn, so the outcome does not depend
 * on the number of threads.
 */
final class Pipeline {
  /** Counted in blocks, not in time, because a flush changes the bytes of a compressed output. */
  private static final int FLUSH_INTERVAL = 64;

  private final SequenceFile file;
  private final Format format;
  private final BlockReader reader;
  private final Carry carry;

  /** The state after the last block that was linked. */
  private final ParseState state;

  private final Turnstile links = new Turnstile();
  private final Turnstile results = new Turnstile();
  private final CountDownLatch ended = new CountDownLatch(1);
  private boolean completed;
  private @Nullable Throwable failure;

  Pipeline(SequenceFile file, BlockReader reader, Carry carry) {
    this.file = file;
    this.format = file.opening().format();
    this.reader = reader;
    this.carry = carry;
    this.state = file.opening().state();
  }

  /** Returns false if a task ended the run. */
  boolean run(int threads, Task.Factory tasks) throws IOException, InterruptedException {
    try {
      Worker[] workers = new Worker[threads];
      for (int i = 0; i < threads; i++) {
        workers[i] = new Worker(tasks);
      }
      for (Worker worker : workers) {
        // Never joined: one may be waiting for input that no longer matters.
        Thread thread = new Thread(worker, "lodestone-search");
        thread.setDaemon(true);
        thread.start();
      }
      ended.await();
    } finally {
      links.close();
      results.close();
    }
    Failure.rethrow(failure);
    return completed;
  }

  private final class Worker implements Runnable, Turn {
    private final BlockReader.Stretch stretch =
        new BlockReader.Stretch(reader.step + reader.overlap);
    private final Block block = new Block();
    private final Window window = new Window(block, file.matcher().settings().circular());
    private final Parser parser = format.parser(file.name());
    private final Task task;

    Worker(Task.Factory tasks) {
      task = tasks.newTask(window, this);
    }

    @Override
    public void run() {
      try {
        while (reader.next(stretch)) {
          parseAndLink();
          boolean goOn = task.process();
          if (!goOn || block.isLast()) {
            end(goOn, null);
            return;
          }
          if ((stretch.index + 1) % FLUSH_INTERVAL == 0) {
            await();
            task.flush();
          }
          results.leave(stretch.index);
        }
      } catch (Throwable e) {
        end(false, e);
      }
    }

    @Override
    public void await() {
      results.await(stretch.index);
    }

    private void end(boolean atEndOfFile, @Nullable Throwable cause) {
      try {
        await();
      } catch (CancellationException endedEarlier) {
        return;
      }
      completed = atEndOfFile;
      failure = cause;
      ended.countDown();
    }

    private void parseAndLink() throws InputException {
      byte[] bytes = stretch.bytes;
      boolean last = stretch.length < bytes.length;
      int from = stretch.index == 0 ? 0 : format.boundary(bytes, 0, reader.overlap);
      int to = last ? stretch.length : format.boundary(bytes, reader.step, bytes.length);
      block.wrap(bytes, Math.max(from, 0), to < 0 ? reader.step : to, last);

      // With no boundary in sight, a FASTA block is most likely within one long line.
      ParseState guess = from >= 0 ? ParseState.atBoundary() : ParseState.inSequence();
      boolean guesses = stretch.index > 0 && (from >= 0 || format == Format.FASTA);
      ParseState summary = guesses ? summarise(guess.copy()) : null;

      links.await(stretch.index);
      if (summary != null && state.agreesWith(guess)) {
        block.follow(state);
        state.append(summary);
      } else {
        parser.parse(block, state);
      }
      carry.link(window);
      links.leave(stretch.index);
    }

    /** Null if the block seems faulty: parsing it again in order gives the true line, if any. */
    private @Nullable ParseState summarise(ParseState guess) {
      try {
        parser.parse(block, guess);
        return guess;
      } catch (InputException doubtful) {
        return null;
      }
    }
  }
}
