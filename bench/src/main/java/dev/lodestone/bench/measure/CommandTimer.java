package dev.lodestone.bench.measure;

import static dev.lodestone.bench.work.JavaRunners.LODESTONE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lodestone.bench.results.CommandJob;
import dev.lodestone.bench.results.Effort;
import dev.lodestone.bench.results.Jobs;
import dev.lodestone.bench.results.Measurement;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Times the two commands of a job in turns, and checks their results.
 *
 * @param directory where the commands run
 * @param environment the variables that they get beyond this program's own
 */
record CommandTimer(Path directory, Map<String, String> environment, Path scratch, Effort effort) {
  /** A command that hangs must not hold up the other jobs. */
  private static final int PATIENCE_SECONDS = 150;

  private record Usage(double seconds, long peakBytes) {}

  /** Returns our measurement, and then the peer's if there is one. */
  List<Measurement> time(CommandJob job) throws IOException {
    readIntoCache(job.get("ours") + " " + job.get("theirs"));
    int ourRuns = effort.rounds(job.ourRuns());
    int theirRuns = job.theirRuns() == 0 ? 0 : effort.rounds(job.theirRuns());
    List<Usage> ours = new ArrayList<>();
    List<Usage> theirs = new ArrayList<>();
    // The side with fewer runs has them in the middle of the other's.
    while (ours.size() < ourRuns || theirs.size() < theirRuns) {
      if ((2 * ours.size() + 1) * theirRuns <= (2 * theirs.size() + 1) * ourRuns) {
        ours.add(run(job.get("ours"), "ours"));
      } else {
        theirs.add(run(job.get("theirs"), "theirs"));
      }
    }
    run(job.get("check"), "check");

    List<Measurement> both = new ArrayList<>();
    both.add(median(job, LODESTONE, ours, 1));
    if (theirRuns > 0) {
      both.add(median(job, Jobs.PEER, theirs, scale(job)));
    }
    return both;
  }

  private Measurement median(CommandJob job, String runner, List<Usage> runs, double scale)
      throws IOException {
    double seconds = StatUtils.percentile(runs.stream().mapToDouble(Usage::seconds).toArray(), 50);
    long peak = runs.stream().mapToLong(Usage::peakBytes).max().orElseThrow();
    String ours = job.get("ours");
    long bytes = job.has("rate") ? size(ours.substring(ours.lastIndexOf(' ') + 1)) : 0;
    return new Measurement(job.name(), runner, "", seconds * scale, bytes, 0, peak, "");
  }

  private double scale(CommandJob job) throws IOException {
    if (!job.has("scale")) {
      return 1;
    }
    String[] sides = job.get("scale").split(" / ", -1);
    return (double) size(sides[0]) / size(sides[1]);
  }

  private long size(String files) throws IOException {
    long sum = 0;
    for (String file : files.split(" ", -1)) {
      sum += Files.size(directory.resolve(file));
    }
    return sum;
  }

  /** A peer that runs once must not be the one that waits for the disk. */
  private void readIntoCache(String commands) throws IOException {
    for (String word : List.of(commands.split("[^\\w.-]+", -1)).stream().distinct().toList()) {
      if (Files.isRegularFile(directory.resolve(word))) {
        try (InputStream in = Files.newInputStream(directory.resolve(word))) {
          in.transferTo(OutputStream.nullOutputStream());
        }
      }
    }
  }

  /** Returns what a command prints. */
  String output(String line) throws IOException {
    run(line, "output");
    return text(scratch.resolve("output")) + text(scratch.resolve("errors"));
  }

  private Usage run(String line, String outputName) throws IOException {
    Path output = scratch.resolve(outputName);
    Path errors = scratch.resolve("errors");
    Path memory = scratch.resolve("memory");
    Files.deleteIfExists(output);
    ProcessBuilder builder =
        new ProcessBuilder("/usr/bin/time", "-f", "%M", "-o", memory.toString(), "bash", "-c", line)
            .directory(directory.toFile())
            .redirectOutput(output.toFile())
            .redirectError(errors.toFile());
    builder.environment().putAll(environment);
    builder.environment().put("OURS", scratch.resolve("ours").toString());
    builder.environment().put("THEIRS", scratch.resolve("theirs").toString());

    long start = System.nanoTime();
    Process process = builder.start();
    process.getOutputStream().close();
    try {
      process.onExit().orTimeout(PATIENCE_SECONDS, TimeUnit.SECONDS).join();
    } catch (CompletionException e) {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      throw new IOException(line + " took over " + PATIENCE_SECONDS + " s", e);
    }
    double seconds = (System.nanoTime() - start) / 1e9;
    if (process.exitValue() != 0) {
      throw new IOException(line + " failed: " + text(errors) + text(output));
    }
    return new Usage(seconds, Long.parseLong(text(memory).strip()) * 1024);
  }

  /** Returns the start of a file. */
  private static String text(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return new String(in.readNBytes(1000), UTF_8);
    }
  }
}
