package dev.lodestone.bench.work;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The files of bench/make-corpus. Forks find them through the environment. */
public final class Corpus {
  private static final String VARIABLE = "LODESTONE_CORPUS";

  private Corpus() {}

  public static Path directory() {
    String directory = System.getenv(VARIABLE);
    if (directory == null) {
      throw new IllegalStateException(VARIABLE + " is not set; start benchmarks with bench/run");
    }
    return Path.of(directory);
  }

  public static byte[] read(String name) {
    try {
      return Files.readAllBytes(directory().resolve(name));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
