package dev.lodestone.bench.measure;

import dev.lodestone.bench.results.Effort;
import dev.lodestone.bench.results.Jvm;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/**
 * What bench/run was asked for.
 *
 * @param only is found in the name of each job to run, except in the sections of JMH
 * @param jvm the name of the one JVM set-up to run the library's alternating sections on, or empty
 * @param scratch a directory for files that are not kept
 */
public record RunOptions(Effort effort, Pattern only, String jvm, Path scratch) {
  /** A part of a section must not replace its kept results. */
  public boolean isTrial() {
    return effort == Effort.SMOKE || !only.pattern().isEmpty() || !jvm.isEmpty();
  }

  /** Returns the set-ups to run on, given those of a standard run and of a careful one. */
  List<Jvm> setups(List<Jvm> standard, List<Jvm> careful) {
    if (!jvm.isEmpty()) {
      return List.of(Jvm.valueOf(jvm));
    }
    return switch (effort) {
      case SMOKE -> List.of(Jvm.JDK17);
      case STANDARD -> standard;
      case CAREFUL -> careful;
    };
  }
}
