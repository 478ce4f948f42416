package dev.lodestone.cli.sequences;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Notices when two options would write to one place. */
final class OutputNames {
  private OutputNames() {}

  static boolean areSame(String one, String other) throws IOException {
    if (one.equals("-") || other.equals("-")) {
      return one.equals(other);
    }
    Path first = resolved(one);
    return first.equals(resolved(other)) && (!Files.exists(first) || Files.isRegularFile(first));
  }

  /** The path with links followed, as far as it exists. */
  private static Path resolved(String name) throws IOException {
    Path path = Path.of(name).toAbsolutePath();
    if (Files.isRegularFile(path)) {
      return path.toRealPath();
    }
    Path folder = path.getParent();
    return folder != null && Files.exists(folder)
        ? folder.toRealPath().resolve(path.getFileName())
        : path;
  }
}
