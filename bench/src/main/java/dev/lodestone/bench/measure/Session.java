package dev.lodestone.bench.measure;

import dev.lodestone.bench.results.Measurement;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;

/** Gathers the measurements of one section, and shows each as it comes. */
final class Session {
  final Effort effort;

  /** A directory for files that are not kept. */
  final Path scratch;

  final Set<String> software = new TreeSet<>();
  final List<Measurement> measurements = new ArrayList<>();

  Session(Effort effort, Path scratch) {
    this.effort = effort;
    this.scratch = scratch;
  }

  void add(Measurement one) {
    measurements.add(one);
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

  /** Returns the home of a JDK, and notes that it was used. */
  Path jdk(int release) throws IOException {
    Path home = Machine.jdk(release);
    software.add("JDK " + Machine.version(home));
    return home;
  }
}
