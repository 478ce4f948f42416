package dev.lodestone.bench.measure;

import dev.lodestone.bench.results.BenchResults;
import dev.lodestone.bench.results.BenchSection;
import dev.lodestone.bench.results.Jvm;
import dev.lodestone.bench.results.Measurement;
import dev.lodestone.bench.results.SectionRun;
import dev.lodestone.bench.rounds.NativePeer;
import dev.lodestone.bench.suites.Suite;
import java.io.IOException;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;

/** Measures one section. */
public final class SectionRunner {
  private final BenchSection section;
  private final RunOptions options;
  private final SectionLog log;

  public SectionRunner(BenchSection section, RunOptions options) {
    this.section = section;
    this.options = options;
    this.log = new SectionLog(options.effort(), options.scratch());
  }

  public SectionRun run() throws IOException {
    long start = System.nanoTime();
    for (int i = section.alternates() ? 1 : options.effort().repeats(); i > 0; i--) {
      measure();
    }
    if (log.measurements().isEmpty()) {
      throw new IOException("--only and --jvm leave none of its jobs");
    }
    return new SectionRun(
        LocalDate.now(ZoneOffset.UTC).toString(),
        options.effort().name().toLowerCase(Locale.ROOT),
        TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - start),
        HostMachine.describe(),
        List.copyOf(log.software),
        log.measurements());
  }

  private void measure() throws IOException {
    JmhSections jmh = new JmhSections(log);
    switch (section) {
      case FRESH -> fork(List.of(Jvm.values()));
      case STRINGS, LINES -> fork(Jvm.USUAL);
      case PROSE -> forkBeside(NativePeer.MEMCHR);
      case SETS -> forkBeside(NativePeer.HYPERSCAN);
      case INPUTS -> fork(List.of(Jvm.JDK17));
      case TEXT -> fork(Jvm.USUAL);
      case RELEASE -> ReleaseComparison.timeAll(log, options.only());
      case NEEDLE -> jmh.needle();
      case SIZES -> jmh.sizes();
      case HOSTILE -> jmh.hostile();
      case TRIES -> jmh.tries();
      case COMPILE -> jmh.compile();
      case COMMAND -> Hyperfine.timeCommand(log);
      case PEERS -> jmh.peers();
      case CLASSIC -> jmh.classic();
      case TOOLS -> Hyperfine.timeSlowTools(log);
    }
  }

  private void forkBeside(String nativePeer) throws IOException {
    log.software.add(Programs.output(nativePeer));
    fork(Jvm.USUAL);
  }

  /** Runs the section's suite in one JVM for each set-up. */
  private void fork(List<Jvm> setups) throws IOException {
    for (Jvm jvm : setups.stream().filter(options::wants).toList()) {
      System.out.println("on " + jvm.label());
      List<String> command = new ArrayList<>();
      command.add(log.jdk(jvm.release()).resolve("bin/java").toString());
      command.addAll(List.of(jvm.flags()));
      command.addAll(Suite.FLAGS);
      command.addAll(List.of("-cp", System.getProperty("java.class.path"), Suite.class.getName()));
      command.addAll(List.of(section.name(), options.effort().name(), jvm.name()));
      command.addAll(List.of(options.only().pattern(), options.scratch().toString()));
      for (String line : Programs.output(new ProcessBuilder(command)).lines().toList()) {
        if (line.startsWith("{")) {
          Measurement one = BenchResults.fromJson(line);
          log.keep(one.as(jvm.runner(one.runner()), ""));
        } else if (!line.startsWith("WARNING: Using incubator")) {
          System.out.println(line);
        }
      }
    }
  }
}
