package dev.lodestone.bench.measure;

import static dev.lodestone.bench.work.Runners.INDEX_OF;
import static dev.lodestone.bench.work.Runners.LODESTONE;
import static dev.lodestone.bench.work.Workload.PATTERNS;
import static dev.lodestone.bench.work.Workload.SIZE;

import dev.lodestone.bench.jmh.BusyJvmBenchmark;
import dev.lodestone.bench.jmh.CompileBenchmark;
import dev.lodestone.bench.jmh.HostileBenchmark;
import dev.lodestone.bench.jmh.InputBenchmark;
import dev.lodestone.bench.jmh.MillionBenchmark;
import dev.lodestone.bench.jmh.NeedleBenchmark;
import dev.lodestone.bench.jmh.NeedleSetBenchmark;
import dev.lodestone.bench.jmh.ShortBenchmark;
import dev.lodestone.bench.jmh.WideStringBenchmark;
import dev.lodestone.bench.measure.Cell.Pace;
import dev.lodestone.bench.results.Jobs;
import dev.lodestone.bench.results.Jvm;
import dev.lodestone.bench.work.Dictionary;
import dev.lodestone.bench.work.Hostile;
import dev.lodestone.bench.work.Runners;
import dev.lodestone.bench.work.Text;
import dev.lodestone.bench.work.Tries;
import dev.lodestone.bench.work.Workload;
import dev.lodestone.classic.Algorithm;
import java.io.IOException;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The cells of each section that measures the library. */
final class Library {
  private static final int M = Jobs.USUAL_LENGTH;
  private static final List<Integer> SLOW_PEER_LENGTHS = List.of(1, 4, 16, 256, 1024);

  private final Session session;
  private final Effort effort;

  Library(Session session) {
    this.session = session;
    this.effort = session.effort;
  }

  private interface Visit {
    void at(Text text, int m) throws IOException;
  }

  private void each(List<Text> texts, List<Integer> lengths, Visit visit) throws IOException {
    for (Text text : effort.some(texts)) {
      for (int m : effort.some(lengths)) {
        visit.at(text, m);
      }
    }
  }

  private Cell counting(Class<?> benchmark, Text text, int m) {
    return new Cell(
        session,
        benchmark,
        Jobs.count(text, m),
        (long) PATTERNS * SIZE,
        Map.of("text", text, "m", m));
  }

  void needle() throws IOException {
    each(List.of(Text.values()), Jobs.LENGTHS, (text, m) -> besideFastPeers(text, m, SIZE));
  }

  void sizes() throws IOException {
    each(
        Jobs.SIZED_TEXTS,
        Jobs.SIZES.stream().filter(size -> size != SIZE).toList(),
        (text, size) -> besideFastPeers(text, M, size));
  }

  private void besideFastPeers(Text text, int m, int size) throws IOException {
    Workload work = Workload.of(text, m, size);
    String job = Jobs.count(text, m, size);
    Cell cell =
        new Cell(
            session,
            NeedleBenchmark.class,
            job,
            work.bytes(),
            Map.of("text", text, "m", m, "size", size));
    cell.time(LODESTONE, size > SIZE ? Pace.PLAIN : Pace.FULL);
    cell.time(INDEX_OF, size > SIZE ? Pace.SLOW : Pace.PLAIN);
    Harness.time(session, job, work);
  }

  void peers() throws IOException {
    List<String> published = Algorithm.all().stream().map(Algorithm::id).toList();
    each(
        List.of(Text.values()),
        effort == Effort.CAREFUL ? Jobs.LENGTHS : SLOW_PEER_LENGTHS,
        (text, m) -> {
          counting(NeedleBenchmark.class, text, m).time(Runners.REGEX, Pace.SLOW);
          bestOf("netty", Runners.NETTY, text, m);
          bestOf("byteseek", Runners.BYTESEEK, text, m);
          bestOf("published", published, text, m);
        });
    each(
        List.of(Text.values()),
        List.of(M),
        (text, m) -> {
          counting(NeedleBenchmark.class, text, m).time(Tries.HANKCS, Pace.SLOW);
          counting(NeedleBenchmark.class, text, m).time(Tries.AHOCORASICK, Pace.SLOW);
        });
  }

  private void bestOf(String peer, List<String> runners, Text text, int m) throws IOException {
    String winner = Heat.winner(runners, Workload.of(text, m, SIZE));
    session.add(
        counting(NeedleBenchmark.class, text, m)
            .measure(winner, Pace.SLOW, Jvm.JDK17)
            .as(peer, winner));
  }

  void jvms() throws IOException {
    Set<Jvm> others = EnumSet.complementOf(EnumSet.of(Jvm.JDK17));
    if (effort == Effort.STANDARD) {
      others.remove(Jvm.JDK17_AVX2);
    }
    each(
        Text.TARGETED,
        Jobs.TARGET_LENGTHS,
        (text, m) -> {
          Cell cell = counting(NeedleBenchmark.class, text, m);
          for (Jvm jvm : others) {
            cell.time(LODESTONE, Pace.FULL, jvm);
            if (jvm.withModule() == jvm) {
              cell.time(INDEX_OF, Pace.PLAIN, jvm);
            }
          }
        });
  }

  void inputs() throws IOException {
    each(
        Text.TARGETED,
        Jobs.TARGET_LENGTHS,
        (text, m) -> {
          for (String input : Jobs.INPUTS) {
            counting(InputBenchmark.class, text, m).time(input, Pace.FULL);
          }
        });
    for (int m : effort.some(Jobs.FEW_LENGTHS)) {
      Cell cell =
          new Cell(
              session,
              WideStringBenchmark.class,
              Jobs.wide(m),
              (long) PATTERNS * SIZE,
              Map.of("m", m));
      cell.time(LODESTONE, Pace.FULL);
      cell.time(INDEX_OF, Pace.PLAIN);
    }
  }

  void busy() throws IOException {
    each(
        Text.TARGETED,
        Jobs.TARGET_LENGTHS,
        (text, m) ->
            session.add(
                counting(BusyJvmBenchmark.class, text, m)
                    .measure(LODESTONE, Pace.FULL, Jvm.JDK17)
                    .as(Jobs.BUSY, "")));
  }

  void shortHaystacks() throws IOException {
    each(
        Text.TARGETED,
        Jobs.SHORT_LENGTHS,
        (text, m) -> {
          Cell cell =
              new Cell(
                  session,
                  ShortBenchmark.class,
                  Jobs.first(text, m),
                  0,
                  Map.of("text", text, "m", m));
          for (String runner : List.of("bytes", "string", INDEX_OF)) {
            cell.time(runner, Pace.FULL);
          }
        });
  }

  void hostile() throws IOException {
    for (Hostile input : effort.some(List.of(Hostile.values()))) {
      Cell cell =
          new Cell(
              session, HostileBenchmark.class, Jobs.hostile(input), SIZE, Map.of("input", input));
      cell.time(LODESTONE, Pace.FULL);
      cell.time(LODESTONE, Pace.FULL, Jvm.JDK17_SCALAR);
      cell.time("kmp", Pace.PLAIN);
    }
  }

  void sets() throws IOException {
    for (Dictionary words : effort.some(List.of(Dictionary.values()))) {
      Cell cell =
          new Cell(
              session,
              NeedleSetBenchmark.class,
              Jobs.set(words),
              SIZE,
              Map.of("dictionary", words));
      cell.time(LODESTONE, Pace.FULL);
      cell.time(Tries.HANKCS, Pace.PLAIN);
      cell.time(Tries.AHOCORASICK, Pace.PLAIN);
    }
    new Cell(session, MillionBenchmark.class, Jobs.MILLION, 0, Map.of()).time(LODESTONE, Pace.COLD);
  }

  void compile() throws IOException {
    for (int m : effort.some(Jobs.FEW_LENGTHS)) {
      for (String runner : List.of(LODESTONE, Runners.REGEX, "byteseek")) {
        compiling(m).time(runner, Pace.FULL);
      }
    }
  }

  private Cell compiling(int m) {
    return new Cell(session, CompileBenchmark.class, Jobs.compile(m), 0, Map.of("m", m));
  }

  void classic() throws IOException {
    for (Text text : effort.some(Text.TARGETED)) {
      counting(NeedleBenchmark.class, text, M).time("ssabs", Pace.CLOSE);
      counting(NeedleBenchmark.class, text, M).time(Runners.BARE_SSABS, Pace.CLOSE);
    }
    compiling(Jobs.AUTOMATON_LENGTH).time("2block", Pace.PLAIN);
  }
}
