package dev.lodestone.lab.web;

import static java.util.concurrent.TimeUnit.MINUTES;
import static java.util.concurrent.TimeUnit.SECONDS;

import dev.lodestone.lab.race.Plan;
import dev.lodestone.lab.race.Race;
import dev.lodestone.lab.show.Html;
import dev.lodestone.lab.show.RaceReport;
import java.io.IOException;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.Semaphore;

/**
 * Runs the page's races, one at a time so that they do not disturb each other. The answer is a
 * stream of events, and the page cancels a race by hanging up.
 */
final class Races {
  private static final int MAX_MINUTES = 5;
  private static final int HEARTBEAT_MILLIS = 200;

  /** Long enough for a cancelled race to be noticed and to end. */
  private static final int WAIT_SECONDS = 2;

  private final Semaphore track = new Semaphore(1);

  void serve(Exchange exchange) throws IOException {
    RaceRequest request = exchange.read(RaceRequest.class, RaceRequest.MAX_BYTES);
    Plan plan = request.plan();
    Race race = plan.on(request.read());
    try {
      if (!track.tryAcquire(WAIT_SECONDS, SECONDS)) {
        throw new Refusal(429, "another race is running; wait for it or cancel it");
      }
      watch(race, new RaceReport(plan, race), exchange);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      race.cancel();
    }
  }

  private void watch(Race race, RaceReport report, Exchange exchange)
      throws IOException, InterruptedException {
    FutureTask<Race> task =
        new FutureTask<>(
            () -> {
              try {
                race.run();
                return race;
              } finally {
                track.release();
              }
            });
    Thread thread = new Thread(task, "lodestone-race");
    thread.start();
    long start = System.nanoTime();
    int shown = 0;
    for (boolean over = false; !over; ) {
      thread.join(HEARTBEAT_MILLIS);
      over = task.isDone();
      exchange.stream(Map.of("progress", (double) race.done() / race.total()));
      if (race.results().size() > shown) {
        shown = race.results().size();
        exchange.stream(Map.of("html", Html.join(report.parts())));
      }
      if (!over && System.nanoTime() - start > MINUTES.toNanos(MAX_MINUTES)) {
        exchange.stream(
            Map.of(
                "error",
                "stopped after " + MAX_MINUTES + " minutes; 'lodestone compare' has no limit"));
        return;
      }
    }
    try {
      task.get();
      exchange.stream(
          Map.of(
              "files", Map.of("csv", report.csv(), "json", report.json(), "html", report.html())));
    } catch (ExecutionException e) {
      Throwable cause = e.getCause();
      exchange.stream(Map.of("error", String.valueOf((cause == null ? e : cause).getMessage())));
    }
  }
}
