package dev.lodestone.bench.measure;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The processor and the JDKs. */
final class HostMachine {
  private HostMachine() {}

  static String describe() throws IOException {
    List<String> cpu = Files.readAllLines(Path.of("/proc/cpuinfo"));
    return String.format(
        Locale.ROOT,
        "%s (family %s, model %s), %d cores, %s AVX-512",
        field(cpu, "model name"),
        field(cpu, "cpu family"),
        field(cpu, "model"),
        Runtime.getRuntime().availableProcessors(),
        field(cpu, "flags").contains("avx512bw") ? "with" : "without");
  }

  private static String field(List<String> lines, String name) {
    return lines.stream()
        .filter(line -> line.matches(name + "\\s*:.*"))
        .map(line -> line.substring(line.indexOf(':') + 1).strip())
        .findFirst()
        .orElse("unknown");
  }

  /** Returns the home of a JDK: this one, the one that JDKnn_HOME names, or one of the system's. */
  static Path jdk(int release) throws IOException {
    String variable = "JDK" + release + "_HOME";
    List<Path> homes = new ArrayList<>(List.of(Path.of(System.getProperty("java.home"))));
    String named = System.getenv(variable);
    Path system = Path.of("/usr/lib/jvm");
    if (named != null) {
      homes.add(0, Path.of(named));
    } else if (Files.isDirectory(system)) {
      try (Stream<Path> installed = Files.list(system)) {
        homes.addAll(installed.sorted().toList());
      }
    }
    for (Path home : homes) {
      if (version(home).matches(release + "\\b.*")) {
        return home;
      }
    }
    throw new IOException("found no JDK " + release + "; install one and set " + variable);
  }

  static String version(Path jdk) throws IOException {
    Path release = jdk.resolve("release");
    String facts = Files.isRegularFile(release) ? Files.readString(release) : "";
    Matcher version = Pattern.compile("JAVA_VERSION=\"(.*)\"").matcher(facts);
    return version.find() ? version.group(1) : "";
  }
}
