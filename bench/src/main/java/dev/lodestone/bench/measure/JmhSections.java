package dev.lodestone.bench.measure;

import static dev.lodestone.bench.work.JavaRunners.INDEX_OF;
import static dev.lodestone.bench.work.JavaRunners.LODESTONE;
import static dev.lodestone.bench.work.Workload.PATTERNS;
import static dev.lodestone.bench.work.Workload.SIZE;

import dev.lodestone.bench.jmh.CompileBenchmark;
import dev.lodestone.bench.jmh.HostileBenchmark;
import dev.lodestone.bench.jmh.MillionBenchmark;
import dev.lodestone.bench.jmh.NeedleBenchmark;
import dev.lodestone.bench.jmh.NeedleSetBenchmark;
import dev.lodestone.bench.measure.JmhCell.Pace;
import dev.lodestone.bench.results.Effort;
import dev.lodestone.bench.results.Jobs;
import dev.lodestone.bench.results.Jvm;
import dev.lodestone.bench.work.CorpusText;
import dev.lodestone.bench.work.HostileInput;
import dev.lodestone.bench.work.JavaRunners;
import dev.lodestone.bench.work.TrieDictionary;
import dev.lodestone.bench.work.Tries;
import dev.lodestone.bench.work.Workload;
import dev.lodestone.classic.Algorithm;
import java.io.IOException;
import java.util.List;
import java.util.Map;

/** The cells of each section that JMH times. */
final class JmhSections {
  private static final int M = Jobs.USUAL_LENGTH;

  private final SectionLog log;
  private final Effort effort;

  JmhSections(SectionLog log) {
    this.log = log;
    this.effort = log.effort;
  }

  private interface Visit {
    void at(CorpusText text, int m) throws IOException;
  }

  private void each(List<CorpusText> texts, List<Integer> lengths, Visit visit) {
    for (CorpusText text : effort.some(texts)) {
      for (int m : effort.some(lengths)) {
        log.attempt(text + " " + m, () -> visit.at(text, m));
      }
    }
  }

  private JmhCell counting(Class<?> benchmark, CorpusText text, int m) {
    return new JmhCell(
        log, benchmark, Jobs.count(text, m), (long) PATTERNS * SIZE, Map.of("text", text, "m", m));
  }

  void needle() {
    List<String> published = Algorithm.all().stream().map(Algorithm::id).toList();
    each(
        CorpusText.TARGETED,
        Jobs.FEW_LENGTHS,
        (text, m) -> {
          besideFastPeers(text, m, SIZE);
          counting(NeedleBenchmark.class, text, m).time(JavaRunners.REGEX, Pace.SLOW);
          bestOf("netty", JavaRunners.NETTY, text, m);
          bestOf("byteseek", JavaRunners.BYTESEEK, text, m);
          bestOf("published", published, text, m);
        });
  }

  void sizes() {
    each(
        Jobs.SIZED_TEXTS,
        Jobs.SIZES.stream().filter(size -> size != SIZE).toList(),
        (text, size) -> besideFastPeers(text, M, size));
  }

  private void besideFastPeers(CorpusText text, int m, int size) throws IOException {
    Workload work = Workload.of(text, m, size);
    String job = Jobs.count(text, m, size);
    JmhCell cell =
        new JmhCell(
            log,
            NeedleBenchmark.class,
            job,
            work.bytes(),
            Map.of("text", text, "m", m, "size", size));
    cell.time(LODESTONE, size > SIZE ? Pace.PLAIN : Pace.FULL);
    cell.time(INDEX_OF, size > SIZE ? Pace.SLOW : Pace.PLAIN);
    NativeHarness.time(log, job, work);
  }

  private void bestOf(String peer, List<String> runners, CorpusText text, int m)
      throws IOException {
    String winner = QualifyingRace.winner(runners, Workload.of(text, m, SIZE));
    log.add(
        counting(NeedleBenchmark.class, text, m)
            .measure(winner, Pace.SLOW, Jvm.JDK17)
            .as(peer, winner));
  }

  void hostile() {
    for (HostileInput input : effort.some(List.of(HostileInput.values()))) {
      JmhCell cell =
          new JmhCell(
              log, HostileBenchmark.class, Jobs.hostile(input), SIZE, Map.of("input", input));
      cell.time(LODESTONE, Pace.FULL);
      cell.time(LODESTONE, Pace.FULL, Jvm.JDK17_SCALAR);
      cell.time("kmp", Pace.PLAIN);
    }
  }

  void tries() {
    for (TrieDictionary words : effort.some(List.of(TrieDictionary.values()))) {
      JmhCell cell =
          new JmhCell(
              log, NeedleSetBenchmark.class, Jobs.set(words), SIZE, Map.of("dictionary", words));
      cell.time(LODESTONE, Pace.FULL);
      cell.time(Tries.HANKCS, Pace.PLAIN);
      cell.time(Tries.AHOCORASICK, Pace.PLAIN);
    }
    new JmhCell(log, MillionBenchmark.class, Jobs.MILLION, 0, Map.of()).time(LODESTONE, Pace.COLD);
  }

  void compile() {
    for (int m : effort.some(Jobs.FEW_LENGTHS)) {
      for (String runner : List.of(LODESTONE, JavaRunners.REGEX, "byteseek")) {
        compiling(m).time(runner, Pace.FULL);
      }
    }
  }

  private JmhCell compiling(int m) {
    return new JmhCell(log, CompileBenchmark.class, Jobs.compile(m), 0, Map.of("m", m));
  }

  void classic() {
    for (CorpusText text : effort.some(CorpusText.TARGETED)) {
      counting(NeedleBenchmark.class, text, M).time("ssabs", Pace.CLOSE);
      counting(NeedleBenchmark.class, text, M).time(JavaRunners.BARE_SSABS, Pace.CLOSE);
    }
    compiling(Jobs.AUTOMATON_LENGTH).time("2block", Pace.PLAIN);
  }
}
