package dev.lodestone.cli.sequences;

import dev.lodestone.cli.framework.Console;
import dev.lodestone.cli.framework.Progress;
import dev.lodestone.seq.io.source.Source;
import dev.lodestone.seq.report.CountReport;
import dev.lodestone.seq.scan.SequenceFile;
import dev.lodestone.seq.scan.block.Failure;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.LongSupplier;

/**
 * Gives the inputs of {@code count} to its report. Compressed files go side by side, so that
 * inflating uses all cores even where one file cannot be shared out.
 */
final class CountInputs {
  private final List<String> names;
  private final SearchRun search;
  private final Console console;
  private final CountReport report;

  /** How much has been read of each file that has been opened. */
  private final Queue<LongSupplier> positions = new ConcurrentLinkedQueue<>();

  CountInputs(List<String> names, SearchRun search, Console console, CountReport report) {
    this.names = names;
    this.search = search;
    this.console = console;
    this.report = report;
  }

  void countInOrder() throws IOException, InterruptedException {
    for (String name : names) {
      try (Source source = search.open(name)) {
        SequenceFile file = search.sequences(source);
        try (Progress ignored = search.progress(source, file)) {
          report.add(file);
        }
      }
    }
  }

  /** Pipes go in order, as one program may be filling them one after another. */
  boolean gainFromSideBySide() throws IOException {
    for (String name : names) {
      if (name.equals("-") || !new File(name).isFile()) {
        return false;
      }
    }
    if (names.size() < 2 || search.threads() < 2) {
      return false;
    }
    try (Source first = Source.ofBytes(console.openRaw(names.get(0)), false, 1, console)) {
      return first.isCompressed();
    }
  }

  /** Of several failures, that of the first file is thrown, as if they went in order. */
  void countSideBySide() throws IOException, InterruptedException {
    long size = 0;
    for (String name : names) {
      size += new File(name).length();
    }
    ExecutorService pool = Executors.newFixedThreadPool(Math.min(search.threads(), names.size()));
    try (Progress ignored = console.progress(names.size() + " files", size, this::bytesRead)) {
      List<Future<Boolean>> results = new ArrayList<>();
      for (int place = 0; place < names.size(); place++) {
        int present = place;
        int threads = threadsFor(new File(names.get(place)).length(), size, place);
        results.add(pool.submit(() -> count(present, threads)));
      }
      for (Future<Boolean> result : results) {
        result.get();
      }
    } catch (ExecutionException e) {
      Failure.rethrow(e.getCause());
    } finally {
      pool.shutdownNow();
    }
  }

  /** A file gets more than one thread if it is a large share of all, or among the last to run. */
  private int threadsFor(long length, long allLength, int place) {
    int threads = search.threads();
    int inLastRound = names.size() % threads;
    int share = (int) Math.round((double) threads * length / Math.max(1, allLength));
    return Math.max(share, place >= names.size() - inLastRound ? threads / inLastRound : 1);
  }

  private boolean count(int place, int threads) throws IOException, InterruptedException {
    try (Source source = console.open(names.get(place), threads)) {
      SequenceFile file = search.sequences(source, threads);
      LongSupplier progress = file.progress();
      positions.add(progress);
      report.add(place, file);
      // A number in its place lets go of the file's buffers.
      long end = source.rawSize();
      positions.remove(progress);
      positions.add(() -> end);
      return true;
    }
  }

  private long bytesRead() {
    long sum = 0;
    for (LongSupplier position : positions) {
      sum += position.getAsLong();
    }
    return sum;
  }
}
