package dev.lodestone.bench.measure;

import static dev.lodestone.bench.work.JavaRunners.LODESTONE;

import dev.lodestone.bench.results.CommandContest;
import dev.lodestone.bench.results.Jobs;
import dev.lodestone.bench.results.Jvm;
import dev.lodestone.bench.results.ShellCommand;
import dev.lodestone.bench.rounds.Comparison;
import dev.lodestone.bench.rounds.Lap;
import dev.lodestone.bench.work.Corpus;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;

/** Times the command beside an earlier commit's build, whose output it must match byte for byte. */
final class ReleaseComparison {
  /** Set by bench/run to the checkout that it built, which is named after its commit. */
  private static final String VARIABLE = "LODESTONE_RELEASE";

  private final SectionLog log;

  private ReleaseComparison(SectionLog log) {
    this.log = log;
  }

  static void timeAll(SectionLog log, Pattern only) throws IOException {
    String built = System.getenv(VARIABLE);
    if (built == null) {
      throw new IOException(VARIABLE + " is not set; start benchmarks with bench/run");
    }
    Path release = Path.of(built);
    Path current = Path.of("").toAbsolutePath();
    log.software.add("Lodestone " + release.getFileName());
    ReleaseComparison both = new ReleaseComparison(log);
    // A launcher's first start builds its class-data archive.
    both.run(current, "lodestone --version");
    both.run(release, "lodestone --version");
    for (ShellCommand command : CommandContest.besideRelease()) {
      String job = Jobs.release(command);
      if (only.matcher(job).find()) {
        new Comparison(job, 0, 1)
            .with(LODESTONE, round -> both.run(current, command.line()))
            .with(Jobs.RELEASE, round -> both.run(release, command.line()))
            .time(log.effort.rounds(command.runs()))
            .forEach(log::add);
      }
    }
  }

  private Lap run(Path checkout, String line) throws IOException {
    Path output = log.scratch.resolve("output");
    Files.deleteIfExists(output);
    ProcessBuilder builder =
        new ProcessBuilder(
                "sh",
                "-c",
                "exec \"$0\"/" + line + " >\"$1\"",
                checkout.toString(),
                output.toString())
            .directory(Corpus.directory().toFile());
    builder.environment().put("JAVA_HOME", log.jdk(Jvm.JDK17.release()).toString());
    long start = System.nanoTime();
    Programs.output(builder);
    double seconds = (System.nanoTime() - start) / 1e9;
    return new Lap(checksum(output), seconds, 0);
  }

  /** Returns the file's length in the high half, and its CRC in the low. */
  private static long checksum(Path file) throws IOException {
    CRC32 crc = new CRC32();
    try (InputStream in = new CheckedInputStream(Files.newInputStream(file), crc)) {
      long length = in.transferTo(OutputStream.nullOutputStream());
      return (length << 32) | crc.getValue();
    }
  }
}
