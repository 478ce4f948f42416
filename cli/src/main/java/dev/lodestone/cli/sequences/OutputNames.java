package dev.lodestone.cli.sequences;

import dev.lodestone.cli.framework.Arguments;
import dev.lodestone.cli.framework.Console;
import dev.lodestone.cli.framework.Option;
import dev.lodestone.seq.io.codec.Compression;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** Notices when two options would write to one place, or a file would be misnamed. */
final class OutputNames {
  private OutputNames() {}

  static boolean areSame(String one, String other) throws IOException {
    if (one.equals("-") || other.equals("-")) {
      return one.equals(other);
    }
    Path first = resolved(one);
    return first.equals(resolved(other)) && (!Files.exists(first) || Files.isRegularFile(first));
  }

  /**
   * Warns if the output's suffix names a format that was not asked for, though a flag would give
   * it.
   *
   * @param suffixes in small letters, each with its dot
   */
  static void warnIfNamedFor(
      Option flag, Arguments arguments, Console console, String... suffixes) {
    String name = arguments.value(SearchCommand.OUT_FILE).orElse("-");
    String plain =
        Compression.forFile(name) == null ? name : name.substring(0, name.lastIndexOf('.'));
    for (String suffix : suffixes) {
      if (!arguments.has(flag) && plain.toLowerCase(Locale.ROOT).endsWith(suffix)) {
        console.warn(name + " will not hold what its suffix says; add " + flag + ", or rename it");
      }
    }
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
