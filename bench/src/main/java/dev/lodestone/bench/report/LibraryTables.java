package dev.lodestone.bench.report;

import static dev.lodestone.bench.work.Runners.INDEX_OF;
import static dev.lodestone.bench.work.Runners.LODESTONE;

import dev.lodestone.bench.jmh.ShortBenchmark;
import dev.lodestone.bench.results.Jobs;
import dev.lodestone.bench.results.Jvm;
import dev.lodestone.bench.results.Results;
import dev.lodestone.bench.work.Dictionary;
import dev.lodestone.bench.work.Hostile;
import dev.lodestone.bench.work.Runners;
import dev.lodestone.bench.work.Text;
import dev.lodestone.bench.work.Tries;
import dev.lodestone.bench.work.Workload;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The library's figures, cell by cell. */
record LibraryTables(Results results) {
  private static final List<String> JAVA_PEERS =
      List.of(
          INDEX_OF,
          Runners.REGEX,
          "netty",
          "byteseek",
          Tries.HANKCS,
          Tries.AHOCORASICK,
          "published");
  private static final List<String> NATIVE_PEERS = List.of("memmem", "hyperscan", "stringzilla");

  /** Returns a table for each text. */
  String grid() {
    return Arrays.stream(Text.values())
        .map(text -> grid(text).toString())
        .collect(Collectors.joining("\n\n"));
  }

  private Table grid(Text text) {
    Table table = new Table(text.label() + ", m =", Jobs.LENGTHS.stream());
    List<String> jobs = Jobs.LENGTHS.stream().map(m -> Jobs.count(text, m)).toList();
    table.row("Lodestone", jobs.stream().map(job -> results.speed(job, LODESTONE)));
    for (String peer : Stream.concat(JAVA_PEERS.stream(), NATIVE_PEERS.stream()).toList()) {
      table.row(Names.of(peer), jobs.stream().map(job -> speedOf(job, peer)));
    }
    table.row(Names.of("read"), jobs.stream().map(job -> results.speed(job, "read")));
    table.row("over the best on the JVM", jobs.stream().map(job -> overBest(job, JAVA_PEERS)));
    table.row("over the best native", jobs.stream().map(job -> overBest(job, NATIVE_PEERS)));
    return table;
  }

  private String speedOf(String job, String peer) {
    String speed = Figures.plain(results.speed(job, peer));
    String variant = peer.equals("published") ? results.variant(job, peer) : "";
    return variant.isEmpty() ? speed : speed + " " + variant;
  }

  private String overBest(String job, List<String> peers) {
    return Figures.lead(
        peers.stream()
            .mapToDouble(peer -> results.lead(job, LODESTONE, peer))
            .filter(Double::isFinite)
            .min()
            .orElse(Double.NaN));
  }

  Table jvms() {
    Table table = new Table("set-up", Text.TARGETED.stream().map(Text::label), "lengths lost");
    for (Jvm jvm : Jvm.values()) {
      if (jvm != Jvm.JDK17_AVX2 || !Double.isNaN(results.meanSpeed(Text.DNA, jvm.lodestone()))) {
        jvmRow(table, jvm.label(), jvm.lodestone(), jvm.indexOf());
      }
    }
    jvmRow(
        table,
        "JDK 25, beside `indexOf` with ECoreOpts",
        Jvm.JDK25.lodestone(),
        Jvm.JDK25_ECORE.indexOf());
    return table;
  }

  private void jvmRow(Table table, String label, String ours, String peer) {
    List<String> means = new ArrayList<>();
    List<String> lost = new ArrayList<>();
    for (Text text : Text.TARGETED) {
      means.add(
          Figures.plain(results.meanSpeed(text, ours))
              + " / "
              + Figures.plain(results.meanSpeed(text, peer))
              + " = "
              + Figures.lead(results.meanLead(text, ours, peer)));
      for (int m : Jobs.TARGET_LENGTHS) {
        double lead = results.lead(Jobs.count(text, m), ours, peer);
        if (lead < 1) {
          lost.add(text.label() + " " + m + ": " + Figures.lead(lead));
        }
      }
    }
    table.row(label, means.stream(), String.join(", ", lost));
  }

  Table sizes() {
    List<String> peers = Stream.concat(Stream.of(INDEX_OF), NATIVE_PEERS.stream()).toList();
    List<String> runners =
        Stream.of(List.of(LODESTONE), peers, List.of("read")).flatMap(List::stream).toList();
    Table table = new Table("haystack", runners.stream().map(Names::of), "over the best peer");
    for (Text text : Jobs.SIZED_TEXTS) {
      for (int size : Jobs.SIZES) {
        String job = Jobs.count(text, Jobs.USUAL_LENGTH, size);
        table.row(text.label() + ", " + bytes(size), speeds(job, runners), overBest(job, peers));
      }
    }
    return table;
  }

  private static String bytes(int size) {
    int power = Integer.numberOfTrailingZeros(size) / 10;
    return (size >> (10 * power)) + " " + List.of("bytes", "KiB", "MiB", "GiB").get(power);
  }

  Table inputs() {
    Table table = new Table("share of `byte[]` speed, m =", Jobs.TARGET_LENGTHS.stream());
    for (String input : Stream.concat(Jobs.INPUTS.stream(), Stream.of(Jobs.BUSY)).toList()) {
      for (Text text : Text.TARGETED) {
        table.row(
            Names.of(input) + ", " + text.label(),
            Jobs.TARGET_LENGTHS.stream()
                .map(m -> results.lead(Jobs.count(text, m), input, LODESTONE)));
      }
    }
    return table;
  }

  Table wideStrings() {
    Table table = new Table("chars in the pattern", "Lodestone", Names.of(INDEX_OF), "ratio");
    for (int m : Jobs.FEW_LENGTHS) {
      table.row(
          m,
          speeds(Jobs.wide(m), List.of(LODESTONE, INDEX_OF)),
          overBest(Jobs.wide(m), List.of(INDEX_OF)));
    }
    return table;
  }

  Table shortHaystacks() {
    List<String> ours = List.of("bytes", "string");
    Table table =
        new Table(
            "ns a search",
            Names.of(INDEX_OF),
            ours.stream().map(input -> "Lodestone, " + Names.of(input)));
    for (Text text : Text.TARGETED) {
      for (int m : Jobs.SHORT_LENGTHS) {
        String job = Jobs.first(text, m);
        Function<String, String> nanos =
            runner -> Figures.plain(results.seconds(job, runner) * 1e9 / ShortBenchmark.SEARCHES);
        table.row(
            text.label() + ", m = " + m,
            nanos.apply(INDEX_OF),
            ours.stream()
                .map(
                    input ->
                        nanos.apply(input)
                            + " ("
                            + Figures.lead(results.lead(job, input, INDEX_OF))
                            + ")"));
      }
    }
    return table;
  }

  Table hostile() {
    List<String> ours = List.of(LODESTONE, Jvm.JDK17_SCALAR.lodestone());
    Table table = new Table("input (m)", "aimed at", "`kmp`, GB/s", ours.stream().map(Names::of));
    for (Hostile input : Hostile.values()) {
      String job = Jobs.hostile(input);
      table.row(
          input.input(),
          input.defeats(),
          results.speed(job, "kmp"),
          ours.stream().map(runner -> Figures.lead(results.lead(job, runner, "kmp"))));
    }
    return table;
  }

  Table sets() {
    List<String> runners = List.of(LODESTONE, Tries.HANKCS, Tries.AHOCORASICK);
    Table table = new Table("needles", runners.stream().map(Names::of), "over the best peer");
    for (Dictionary words : Dictionary.values()) {
      table.row(
          words.label(),
          speeds(Jobs.set(words), runners),
          overBest(Jobs.set(words), runners.subList(1, 3)));
    }
    return table;
  }

  Table compile() {
    List<String> runners = List.of(LODESTONE, Runners.REGEX, "byteseek");
    Table table = new Table("µs, m =", runners.stream().map(Names::of), "over the best peer");
    for (int m : Jobs.FEW_LENGTHS) {
      String job = Jobs.compile(m);
      table.row(
          m,
          runners.stream().map(runner -> results.seconds(job, runner) * 1e6 / Workload.PATTERNS),
          overBest(job, runners.subList(1, 3)));
    }
    return table;
  }

  private Stream<Double> speeds(String job, List<String> runners) {
    return runners.stream().map(runner -> results.speed(job, runner));
  }
}
