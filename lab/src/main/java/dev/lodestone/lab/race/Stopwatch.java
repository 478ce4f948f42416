package dev.lodestone.lab.race;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.lang.module.ModuleFinder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Times searches of one text in a JVM of their own, a {@link Track}. There they share nothing with
 * counting and tracing, the engine has its vectors, and a search of any length can be stopped.
 */
final class Stopwatch implements AutoCloseable {
  private static final String VECTORS = "jdk.incubator.vector";

  /** One runner's run; the digest is a hash of where its matches start. */
  record Lap(double prepareNanos, double searchNanos, long matches, long digest) {
    Lap best(Lap other) {
      return new Lap(
          Math.min(prepareNanos, other.prepareNanos),
          Math.min(searchNanos, other.searchNanos),
          matches,
          digest);
    }
  }

  private final Process process;
  private final DataOutputStream orders;
  private final DataInputStream answers;

  Stopwatch(Text text) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    // With -Xbatch a thread waits for the compiler, so warm-up is as complete on a busy machine.
    command.addAll(List.of("-Xbatch", "-XX:+UseSerialGC", "-XX:-UsePerfData", "-Xlog:disable"));
    // Lanes warm up side by side, and two cores would get only one optimising compiler.
    command.add("-XX:CICompilerCount=" + Math.max(4, Runtime.getRuntime().availableProcessors()));
    command.add("-XX:-UseDynamicNumberOfCompilerThreads");
    // By default C2 may keep a loop's index in a vector register, which made some loops 3 times as
    // slow.
    command.addAll(List.of("-XX:+IgnoreUnrecognizedVMOptions", "-XX:-UseFPUForSpilling"));
    // Room for the text, its string, and the largest automaton while it is built.
    command.addAll(List.of("-Xmn32m", "-Xmx" + (2L * (text.length() >> 20) + 1024) + "m"));
    // The default reserves 1 GB of address space, which ulimit -v may not leave.
    command.add("-XX:CompressedClassSpaceSize=64m");
    if (hasVectors()) {
      command.add("--add-modules=" + VECTORS);
    }
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Track.class.getName()));
    ProcessBuilder builder = new ProcessBuilder(command);
    builder
        .environment()
        .keySet()
        .removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
    process = builder.start();
    orders = new DataOutputStream(process.getOutputStream());
    answers = new DataInputStream(process.getInputStream());
    try {
      write(text.bytes());
      orders.writeInt(text.alphabetSize());
    } catch (IOException e) {
      throw explained(e);
    }
  }

  static boolean hasVectors() {
    return ModuleFinder.ofSystem().find(VECTORS).isPresent();
  }

  void warmUp(int pass, List<String> runners, List<byte[]> patterns) throws IOException {
    try {
      order(Track.WARM_UP, pass, runners, patterns);
    } catch (IOException e) {
      throw explained(e);
    }
  }

  /** Runs each runner once, in this order. */
  Map<String, Lap> lap(int pass, List<String> runners, byte[] pattern) throws IOException {
    try {
      order(Track.LAP, pass, runners, List.of(pattern));
      Map<String, Lap> laps = new LinkedHashMap<>();
      for (String runner : runners) {
        long[] fields = new long[Lane.FIELDS];
        for (int i = 0; i < fields.length; i++) {
          fields[i] = answers.readLong();
        }
        laps.put(
            runner,
            new Lap(
                (double) fields[Lane.PREPARE_NANOS],
                Math.max(1, fields[Lane.SEARCH_PICOS]) / 1e3,
                fields[Lane.MATCHES],
                fields[Lane.DIGEST]));
      }
      return laps;
    } catch (IOException e) {
      throw explained(e);
    }
  }

  private void order(int kind, int pass, List<String> runners, List<byte[]> patterns)
      throws IOException {
    orders.write(kind);
    orders.writeInt(pass);
    orders.writeInt(runners.size());
    for (String runner : runners) {
      orders.writeUTF(runner);
    }
    orders.writeInt(patterns.size());
    for (byte[] pattern : patterns) {
      write(pattern);
    }
    orders.flush();
    if (answers.read() != kind) {
      throw new IOException("no answer");
    }
  }

  private void write(byte[] bytes) throws IOException {
    orders.writeInt(bytes.length);
    orders.write(bytes);
  }

  private IOException explained(IOException failure) throws IOException {
    // Through its handle, so that what it wrote can still be read.
    process.toHandle().destroyForcibly();
    String said =
        new String(process.getErrorStream().readAllBytes(), UTF_8)
            .lines()
            .filter(line -> !line.startsWith("WARNING"))
            .findFirst()
            .orElse("it was stopped");
    return new IOException(
        "the JVM that times the race failed: " + said + "; if memory ran out, use a shorter text",
        failure);
  }

  /** Ends the process at once. Any thread may call this. */
  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }
}
