package dev.lodestone.bench.measure;

import dev.lodestone.bench.results.Effort;
import dev.lodestone.bench.results.Measurement;
import java.io.IOException;
import java.nio.file.Path;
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
  private final Map<List<String>, Measurement> fastest = new LinkedHashMap<>();

  SectionLog(Effort effort, Path scratch) {
    this.effort = effort;
    this.scratch = scratch;
  }

  /** Keeps a measurement without showing it. */
  void keep(Measurement one) {
    fastest.merge(List.of(one.job(), one.runner()), one, SectionLog::faster);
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

  private static Measurement faster(Measurement kept, Measurement next) {
    if (!kept.answer().equals(next.answer())) {
      throw new IllegalStateException("the answer changed from " + kept + " to " + next);
    }
    return next.seconds() < kept.seconds() ? next : kept;
  }

  /** Returns each runner's fastest repeat of each job. */
  List<Measurement> measurements() {
    return List.copyOf(fastest.values());
  }

  /** Returns the home of a JDK, and notes that it was used. */
  Path jdk(int release) throws IOException {
    Path home = HostMachine.jdk(release);
    software.add("JDK " + HostMachine.version(home));
    return home;
  }
}
