package dev.lodestone.bench.report;

import static dev.lodestone.bench.work.JavaRunners.INDEX_OF;
import static dev.lodestone.bench.work.JavaRunners.LODESTONE;

import dev.lodestone.bench.results.BenchResults;
import dev.lodestone.bench.results.Jobs;
import dev.lodestone.bench.results.Jvm;
import dev.lodestone.bench.work.CorpusText;
import dev.lodestone.bench.work.HostileInput;
import dev.lodestone.bench.work.JavaRunners;
import dev.lodestone.bench.work.TrieDictionary;
import dev.lodestone.bench.work.Tries;
import dev.lodestone.bench.work.Workload;
import java.util.List;
import java.util.stream.Stream;

/** The tables of the sections that JMH times. */
record JmhTables(BenchResults results) {
  private static final List<String> JAVA_PEERS =
      List.of(INDEX_OF, JavaRunners.REGEX, "netty", "byteseek", "published");
  private static final List<String> NATIVE_PEERS = List.of("memmem", "hyperscan", "stringzilla");

  /** Returns a table for each text. */
  List<MarkdownTable> grid() {
    return CorpusText.TARGETED.stream().map(this::grid).toList();
  }

  private MarkdownTable grid(CorpusText text) {
    MarkdownTable table = new MarkdownTable(text.label() + ", m =", Jobs.FEW_LENGTHS.stream());
    List<String> jobs = Jobs.FEW_LENGTHS.stream().map(m -> Jobs.count(text, m)).toList();
    table.row("Lodestone", jobs.stream().map(job -> results.speed(job, LODESTONE)));
    for (String peer : Stream.concat(JAVA_PEERS.stream(), NATIVE_PEERS.stream()).toList()) {
      table.row(RunnerNames.of(peer), jobs.stream().map(job -> speedOf(job, peer)));
    }
    table.row(RunnerNames.of("read"), jobs.stream().map(job -> results.speed(job, "read")));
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

  MarkdownTable sizes() {
    List<String> peers = Stream.concat(Stream.of(INDEX_OF), NATIVE_PEERS.stream()).toList();
    List<String> runners =
        Stream.of(List.of(LODESTONE), peers, List.of("read")).flatMap(List::stream).toList();
    MarkdownTable table =
        new MarkdownTable("haystack", runners.stream().map(RunnerNames::of), "over the best peer");
    for (CorpusText text : Jobs.SIZED_TEXTS) {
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

  MarkdownTable hostile() {
    List<String> ours = List.of(LODESTONE, Jvm.JDK17_SCALAR.runner(LODESTONE));
    MarkdownTable table =
        new MarkdownTable(
            "input (m)", "aimed at", "`kmp`, GB/s", ours.stream().map(RunnerNames::of));
    for (HostileInput input : HostileInput.values()) {
      String job = Jobs.hostile(input);
      table.row(
          input.input(),
          input.defeats(),
          results.speed(job, "kmp"),
          ours.stream().map(runner -> Figures.lead(results.lead(job, runner, "kmp"))));
    }
    return table;
  }

  MarkdownTable tries() {
    List<String> runners = List.of(LODESTONE, Tries.HANKCS, Tries.AHOCORASICK);
    MarkdownTable table =
        new MarkdownTable("needles", runners.stream().map(RunnerNames::of), "over the best peer");
    for (TrieDictionary words : TrieDictionary.values()) {
      table.row(
          words.label(),
          speeds(Jobs.set(words), runners),
          overBest(Jobs.set(words), runners.subList(1, 3)));
    }
    return table;
  }

  MarkdownTable million() {
    MarkdownTable table = new MarkdownTable("compiling, in a cold JVM", "s", "MB allocated");
    table.row(
        "a million DNA 20-mers",
        results.seconds(Jobs.MILLION, LODESTONE),
        results.megabytes(Jobs.MILLION, LODESTONE));
    return table;
  }

  MarkdownTable classic() {
    MarkdownTable table =
        new MarkdownTable("GB/s, m = " + Jobs.USUAL_LENGTH, "`ssabs`", "a bare loop");
    for (CorpusText text : CorpusText.TARGETED) {
      table.row(
          text.label(),
          speeds(Jobs.count(text, Jobs.USUAL_LENGTH), List.of("ssabs", JavaRunners.BARE_SSABS)));
    }
    return table;
  }

  MarkdownTable compile() {
    List<String> runners = List.of(LODESTONE, JavaRunners.REGEX, "byteseek");
    MarkdownTable table =
        new MarkdownTable("µs, m =", runners.stream().map(RunnerNames::of), "over the best peer");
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
