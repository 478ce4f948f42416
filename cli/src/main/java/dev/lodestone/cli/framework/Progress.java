package dev.lodestone.cli.framework;

import java.util.Locale;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;

/** A progress bar on standard error; see {@link Console#progress}. */
public final class Progress implements AutoCloseable {
  /** Work that ends sooner never shows a bar. */
  private static final long FIRST_DRAW_MILLIS = 700;

  private static final long REDRAW_MILLIS = 150;

  // With these widths the line fits 60 columns; one that wraps cannot be erased.
  private static final int LABEL_WIDTH = 20;
  private static final int BAR_WIDTH = 20;

  private final StatusLine status;
  private final String label;
  private final long total;
  private final LongSupplier done;
  private final CountDownLatch closed = new CountDownLatch(1);

  Progress(StatusLine status, String label, long total, LongSupplier done) {
    this.status = status;
    this.label =
        label.length() <= LABEL_WIDTH
            ? label
            : "..." + label.substring(label.length() - LABEL_WIDTH + 3);
    this.total = total;
    this.done = done;
  }

  void start() {
    Thread painter =
        new Thread("lodestone-progress") {
          @Override
          public void run() {
            paintUntilClosed();
          }
        };
    painter.setDaemon(true);
    painter.start();
  }

  private void paintUntilClosed() {
    long began = System.nanoTime();
    try {
      long wait = FIRST_DRAW_MILLIS;
      while (!closed.await(wait, TimeUnit.MILLISECONDS)) {
        paint(line(done.getAsLong(), (System.nanoTime() - began) / 1e9));
        wait = REDRAW_MILLIS;
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private synchronized void paint(String line) {
    if (closed.getCount() > 0) {
      status.show(line);
    }
  }

  String line(long amount, double seconds) {
    if (total <= 0) {
      double megabytes = amount / 1e6;
      return String.format(
          Locale.ROOT, "%s %,.0f MB, %,.0f MB/s", label, megabytes, megabytes / seconds);
    }
    double share = Math.min(1, (double) amount / total);
    int filled = (int) (share * BAR_WIDTH);
    String bar = "#".repeat(filled) + "-".repeat(BAR_WIDTH - filled);
    String left = share == 0 ? "" : " " + Math.round(seconds / share - seconds) + " s left";
    return label + " [" + bar + "] " + (int) (share * 100) + "%" + left;
  }

  @Override
  public synchronized void close() {
    closed.countDown();
    status.clear();
  }
}
