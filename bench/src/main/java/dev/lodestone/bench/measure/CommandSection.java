package dev.lodestone.bench.measure;

import dev.lodestone.bench.results.BenchSection;
import dev.lodestone.bench.results.CommandJob;
import dev.lodestone.bench.results.Jvm;
import dev.lodestone.bench.work.Corpus;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Runs a section's file of {@link CommandJob}s. */
final class CommandSection {
  /** The programs that are peers, each with the Debian package whose version is recorded. */
  private static final Map<String, String> PACKAGES =
      Map.of(
          "seqkit", "seqkit",
          "fuzznuc", "emboss",
          "bgzip", "tabix",
          "rg", "ripgrep",
          "edlib-aligner", "edlib-aligner",
          "cutadapt", "cutadapt",
          "bowtie", "bowtie",
          "ps_scan.pl", "pftools",
          "ipcress", "exonerate",
          "samtools", "samtools");

  /** What starts a launcher, as in {@code JAVA_HOME=... lodestone}. */
  private static final Pattern LAUNCHER = Pattern.compile("^(JAVA_HOME=\\S+ )?\\S*lodestone\"?");

  private final SectionLog log;

  private CommandSection(SectionLog log) {
    this.log = log;
  }

  static void timeAll(BenchSection section, SectionLog log, Pattern only) {
    CommandSection commands = new CommandSection(log);
    for (CommandJob job : CommandJob.of(section)) {
      if (only.matcher(job.name()).find()) {
        log.attempt(job.name(), () -> commands.time(job));
      }
    }
  }

  private void time(CommandJob job) throws IOException {
    CommandTimer timer =
        new CommandTimer(Corpus.directory(), environment(job), log.scratch, log.effort);
    for (String command : List.of(job.get("ours"), job.get("theirs"))) {
      Matcher launcher = LAUNCHER.matcher(command);
      if (launcher.find()) {
        timer.output(launcher.group() + " --version"); // A first start builds a class-data archive.
      }
    }
    String debian = PACKAGES.get(job.get("theirs").split(" ", 2)[0]);
    if (debian != null) {
      String query =
          "dpkg-query -W -f '${source:Upstream-Version}' " + debian + " 2>/dev/null || :";
      log.software.add((debian + " " + timer.output(query)).strip());
    }
    timer.time(job).forEach(log::add);
  }

  private Map<String, String> environment(CommandJob job) throws IOException {
    Path root = Path.of("").toAbsolutePath();
    Map<String, String> variables = new HashMap<>();
    variables.put("PATH", root + ":" + System.getenv("PATH"));
    variables.put("BASH_ENV", root.resolve("bench/src/main/sh/checks.sh").toString());
    variables.put("BENCH_CLASSES", root.resolve("bench/target/classes").toString());
    variables.put("JAVA_HOME", log.jdk(Jvm.JDK17.release()).toString());
    if (job.get("ours").contains("$JDK25_HOME")) {
      variables.put("JDK25_HOME", log.jdk(Jvm.JDK25.release()).toString());
    }
    // bench/run names the checkout that it built, whose folder is named after its commit.
    String release = System.getenv("RELEASE");
    if (release != null && job.get("theirs").contains("$RELEASE")) {
      log.software.add("Lodestone " + Path.of(release).getFileName());
    }
    return variables;
  }
}
