package dev.lodestone.bench.measure;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.lodestone.bench.results.CommandContest;
import dev.lodestone.bench.results.Effort;
import dev.lodestone.bench.results.Jvm;
import dev.lodestone.bench.results.Measurement;
import dev.lodestone.bench.results.ShellCommand;
import dev.lodestone.bench.results.ShellCommand.RowForm;
import dev.lodestone.bench.work.Corpus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Times whole commands. */
final class Hyperfine {
  private final SectionLog log;

  private Hyperfine(SectionLog log) {
    this.log = log;
  }

  /** Times our command, and the peers that take about as long. */
  static void timeCommand(SectionLog log) throws IOException {
    Hyperfine hyperfine = new Hyperfine(log);
    // The launcher's first start builds its class-data archive.
    Programs.output(hyperfine.inCorpus("sh", "-c", "lodestone --version"));
    hyperfine.noteVersion("ripgrep", "rg", "--version");
    hyperfine.noteVersion("bgzip", "bgzip", "--version");
    hyperfine.timeAll(command -> !command.isSlowTool());
  }

  static void timeSlowTools(SectionLog log) throws IOException {
    Hyperfine hyperfine = new Hyperfine(log);
    hyperfine.noteVersion("seqkit", "seqkit", "version");
    hyperfine.noteVersion("EMBOSS", "fuzznuc", "-version");
    hyperfine.timeAll(ShellCommand::isSlowTool);
  }

  private void timeAll(Predicate<ShellCommand> wanted) throws IOException {
    for (ShellCommand command : CommandContest.commands()) {
      if (wanted.test(command) && (command.isQuick() || log.effort != Effort.SMOKE)) {
        log.add(time(command));
      }
    }
  }

  private void noteVersion(String name, String... command) throws IOException {
    Matcher version = Pattern.compile("\\d+(\\.\\d+)+").matcher(Programs.output(command));
    log.software.add(name + (version.find() ? " " + version.group() : ""));
  }

  private Measurement time(ShellCommand command) throws IOException {
    Path output = log.scratch.resolve("output");
    Path times = log.scratch.resolve("times.json");
    Path memory = log.scratch.resolve("memory");
    boolean answers = command.output() != RowForm.NONE;
    // Around hyperfine, time adds nothing to a run and still sees the largest process of all runs.
    Programs.output(
        inCorpus(
            "/usr/bin/time",
            "--format=%M",
            "--output=" + memory,
            "hyperfine",
            "--style=none",
            "--warmup=" + (command.runs() > 1 ? 1 : 0),
            "--runs=" + command.runs(),
            "--output=" + (answers ? output : "null"),
            "--export-json=" + times,
            command.line()));
    JsonObject result =
        JsonParser.parseString(Files.readString(times))
            .getAsJsonObject()
            .getAsJsonArray("results")
            .get(0)
            .getAsJsonObject();
    return new Measurement(
        command.job(),
        command.line(),
        answers ? digest(command, output) : "",
        result.get("median").getAsDouble(),
        0,
        0,
        Long.parseLong(Files.readString(memory).strip()) * 1024,
        "");
  }

  private static String digest(ShellCommand command, Path output) throws IOException {
    try (Stream<String> lines = Files.lines(output, ISO_8859_1)) {
      return RowDigest.of(command.output(), lines);
    }
  }

  private ProcessBuilder inCorpus(String... command) throws IOException {
    ProcessBuilder builder = new ProcessBuilder(command).directory(Corpus.directory().toFile());
    Map<String, String> environment = builder.environment();
    environment.put("PATH", Path.of("").toAbsolutePath() + ":" + environment.get("PATH"));
    environment.put("JAVA_HOME", log.jdk(Jvm.JDK17.release()).toString());
    environment.put("IDLE_CLASSES", Path.of("bench/target/classes").toAbsolutePath().toString());
    return builder;
  }
}
