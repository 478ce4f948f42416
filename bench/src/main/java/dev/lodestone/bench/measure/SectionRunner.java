package dev.lodestone.bench.measure;

import dev.lodestone.bench.results.BenchResults;
import dev.lodestone.bench.results.BenchSection;
import dev.lodestone.bench.results.BenchSection.Method;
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
    for (int i = section.method() == Method.JMH ? options.effort().repeats() : 1; i > 0; i--) {
      log.attempt(section.id(), this::measure);
    }
    if (log.measurements().isEmpty() && log.faults.isEmpty()) {
      log.fail("--only leaves none of the jobs of " + section.id());
    }
    return new SectionRun(
        LocalDate.now(ZoneOffset.UTC).toString(),
        options.effort().name().toLowerCase(Locale.ROOT),
        TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - start),
        HostMachine.describe(),
        List.copyOf(log.software),
        log.measurements());
  }

  /** Describes each job that failed, and so has no figures. */
  public List<String> faults() {
    return List.copyOf(log.faults);
  }

  private void measure() throws IOException {
    JmhSections jmh = new JmhSections(log);
    switch (section) {
      case FRESH -> fork(options.setups(Jvm.USUAL, List.of(Jvm.values())));
      case STRINGS -> fork(options.setups(Jvm.USUAL, Jvm.USUAL));
      case LINES, TEXT -> fork(options.setups(Jvm.ON_17, Jvm.USUAL));
      case PROSE -> forkBeside(NativePeer.MEMCHR);
      case SETS -> forkBeside(NativePeer.HYPERSCAN);
      case INPUTS -> fork(options.setups(List.of(Jvm.JDK17), List.of(Jvm.JDK17)));
      case COMMAND, RELEASE, EDITS, MOTIFS, AMPLICON, FORMATS ->
          CommandSection.timeAll(section, log, options.only());
      case NEEDLE -> jmh.needle();
      case SIZES -> jmh.sizes();
      case HOSTILE -> jmh.hostile();
      case TRIES -> jmh.tries();
      case COMPILE -> jmh.compile();
      case CLASSIC -> jmh.classic();
    }
  }

  private void forkBeside(String nativePeer) throws IOException {
    log.software.add(Programs.output(nativePeer));
    fork(options.setups(Jvm.ON_17, Jvm.USUAL));
  }

  /** Runs the section's suite in one JVM for each set-up. */
  private void fork(List<Jvm> setups) {
    for (Jvm jvm : setups) {
      System.out.println("on " + jvm.label());
      log.attempt(section.id() + " on " + jvm.label(), () -> fork(jvm));
    }
  }

  private void fork(Jvm jvm) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(log.jdk(jvm.release()).resolve("bin/java").toString());
    command.addAll(List.of(jvm.flags()));
    command.addAll(Jvm.SETTLED_HEAP);
    command.addAll(Suite.FLAGS);
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Suite.class.getName()));
    command.addAll(List.of(section.name(), options.effort().name(), jvm.name()));
    command.addAll(List.of(options.only().pattern(), options.scratch().toString()));
    for (String line : Programs.output(new ProcessBuilder(command)).lines().toList()) {
      if (line.startsWith("{")) {
        Measurement one = BenchResults.fromJson(line);
        log.keep(one.as(jvm.runner(one.runner()), ""));
      } else if (line.startsWith(Suite.FAULT)) {
        log.fail(line.substring(Suite.FAULT.length()) + " (" + jvm.label() + ")");
      } else if (!line.startsWith("WARNING: Using incubator")) {
        System.out.println(line);
      }
    }
  }
}
