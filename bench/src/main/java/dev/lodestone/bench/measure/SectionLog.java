package dev.lodestone.bench.measure;

import dev.lodestone.bench.results.Effort;
import dev.lodestone.bench.results.Measurement;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Gathers the measurements of one section, and shows each as it comes. */
final class SectionLog {
  final Effort effort;

  /** A directory for files that are not kept. */
  final Path scratch;

  final Set<String> software = new TreeSet<>();
  final List<String> faults = new ArrayList<>();
  private final Set<String> disputed = new TreeSet<>();
  private final Map<List<String>, Measurement> fastest = new LinkedHashMap<>();

  SectionLog(Effort effort, Path scratch) {
    this.effort = effort;
    this.scratch = scratch;
  }

  interface Step {
    void run() throws IOException;
  }

  /** Runs a step whose failure must not cost the others their results. */
  void attempt(String what, Step step) {
    try {
      step.run();
    } catch (IOException | RuntimeException e) {
      fail(what + ": " + e);
    }
  }

  void fail(String fault) {
    System.out.println("FAILED " + fault);
    faults.add(fault);
  }

  /** Keeps a measurement without showing it. A job whose answers differ loses all its figures. */
  void keep(Measurement one) {
    for (Measurement other : fastest.values()) {
      if (disagree(one, other) && disputed.add(one.job())) {
        fail("the answers differ: " + one + " and " + other);
      }
    }
    fastest.merge(
        List.of(one.job(), one.runner()),
        one,
        (kept, next) -> next.seconds() < kept.seconds() ? next : kept);
  }

  void add(Measurement one) {
    keep(one);
    System.out.printf(
        Locale.ROOT,
        "%11.3f ms %12s  %s: %s %s%n",
        one.seconds() * 1e3,
        one.bytes() == 0
            ? ""
            : String.format(Locale.ROOT, "%.2f GB/s", one.bytes() / one.seconds() / 1e9),
        one.job(),
        one.runner(),
        one.variant());
  }

  private static boolean disagree(Measurement one, Measurement other) {
    return one.job().equals(other.job())
        && !one.answer().isEmpty()
        && !other.answer().isEmpty()
        && !one.answer().equals(other.answer());
  }

  /** Returns each runner's fastest repeat of each job. */
  List<Measurement> measurements() {
    return fastest.values().stream().filter(one -> !disputed.contains(one.job())).toList();
  }

  /** Returns the home of a JDK, and notes that it was used. */
  Path jdk(int release) throws IOException {
    Path home = HostMachine.jdk(release);
    software.add("JDK " + HostMachine.version(home));
    return home;
  }
}
