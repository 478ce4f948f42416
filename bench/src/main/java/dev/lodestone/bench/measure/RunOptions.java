package dev.lodestone.bench.measure;

import dev.lodestone.bench.results.Effort;
import dev.lodestone.bench.results.Jvm;
import java.nio.file.Path;
import java.util.regex.Pattern;

/**
 * What bench/run was asked for.
 *
 * @param only is found in the name of each job to run, in the sections that alternate
 * @param jvm the name of the one JVM set-up to run those sections on, or empty for all
 * @param scratch a directory for files that are not kept
 */
public record RunOptions(Effort effort, Pattern only, String jvm, Path scratch) {
  /** A part of a section must not replace its kept results. */
  public boolean isTrial() {
    return effort == Effort.SMOKE || !only.pattern().isEmpty() || !jvm.isEmpty();
  }

  boolean wants(Jvm setup) {
    return jvm.isEmpty() ? effort != Effort.SMOKE || setup == Jvm.JDK17 : jvm.equals(setup.name());
  }
}
