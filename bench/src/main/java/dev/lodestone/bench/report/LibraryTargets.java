package dev.lodestone.bench.report;

import static dev.lodestone.bench.work.Runners.INDEX_OF;
import static dev.lodestone.bench.work.Runners.LODESTONE;

import dev.lodestone.bench.report.Target.Reading;
import dev.lodestone.bench.results.Bound;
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
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** The targets of the library, read from a set of results. */
final class LibraryTargets {
  private static final int M = Jobs.USUAL_LENGTH;

  private final Results results;
  private final List<Target> targets = new ArrayList<>();

  private LibraryTargets(Results results) {
    this.results = results;
  }

  static List<Target> of(Results results) {
    LibraryTargets all = new LibraryTargets(results);
    all.overIndexOf(Text.DNA, 8, 2, 5);
    all.overIndexOf(Text.PROTEIN, 5, 1.5, 3);
    all.overIndexOf(Text.ENGLISH, 4.5, 1.5, 3);
    all.overNativePeers();
    all.everyInput();
    all.sets();
    all.classic();
    return all.targets;
  }

  private void ratio(String what, Bound bound, Stream<Reading> readings) {
    targets.add(new Target(what, bound, "×", readings.toList()));
  }

  private void overIndexOf(Text text, double mean, double scalarMean, double atUsualLength) {
    String what = text.label() + ": speed over `indexOf`, ";
    Function<Jvm, Reading> onJvm =
        jvm ->
            new Reading(
                "JDK " + jvm.release(), results.meanLead(text, jvm.lodestone(), jvm.indexOf()));
    ratio(what + "mean", Bound.atLeast(mean), Stream.of(Jvm.JDK17, Jvm.JDK25).map(onJvm));
    ratio(
        what + "mean, no vector module",
        Bound.atLeast(scalarMean),
        Stream.of(Jvm.JDK17_SCALAR, Jvm.JDK25_SCALAR).map(onJvm));
    targets.add(
        Target.of(
            what + "m = " + M,
            Bound.atLeast(atUsualLength),
            "×",
            results.lead(Jobs.count(text, M), LODESTONE, INDEX_OF)));
  }

  private void overNativePeers() {
    ratio(
        "speed over StringZilla, mean",
        Bound.over(1),
        byText(text -> results.meanLead(text, LODESTONE, "stringzilla")));
    for (String peer : List.of("hyperscan", "memmem")) {
      ratio(
          "speed over " + Names.of(peer) + ", each text and length",
          Bound.over(1),
          byCell(
              Jobs.TARGET_LENGTHS,
              (text, m) -> results.lead(Jobs.count(text, m), LODESTONE, peer)));
    }
  }

  private void everyInput() {
    for (String input : Jobs.INPUTS) {
      ratio(
          Names.of(input) + ": speed over `byte[]`, mean",
          Bound.atLeast(0.5),
          byText(text -> results.meanLead(text, input, LODESTONE)));
    }
    ratio(
        "busy JVM: speed over a fresh one, mean",
        Bound.atLeast(0.85),
        byText(text -> results.meanLead(text, Jobs.BUSY, LODESTONE)));
    for (String input : List.of("bytes", "string")) {
      ratio(
          Names.of(input) + " of 64 bytes: time over `indexOf`",
          Bound.atMost(1.5),
          byCell(
              Jobs.SHORT_LENGTHS, (text, m) -> results.lead(Jobs.first(text, m), INDEX_OF, input)));
    }
    for (Jvm jvm : List.of(Jvm.JDK17, Jvm.JDK17_SCALAR)) {
      ratio(
          "hostile inputs: time over `kmp`" + (jvm == Jvm.JDK17 ? "" : ", no vector module"),
          Bound.atMost(1.5),
          Arrays.stream(Hostile.values())
              .map(
                  input ->
                      new Reading(
                          input.input(),
                          results.lead(Jobs.hostile(input), "kmp", jvm.lodestone()))));
    }
  }

  private void sets() {
    overHankcs(Dictionary.GUIDES, 15);
    overHankcs(Dictionary.WORDS, 5);
    String million = "a million 20-mers: ";
    targets.add(
        Target.of(
            million + "time to compile, cold",
            Bound.under(2),
            " s",
            results.seconds(Jobs.MILLION, LODESTONE)));
    targets.add(
        Target.of(
            million + "all memory allocated to compile",
            Bound.under(200),
            " MB",
            results.megabytes(Jobs.MILLION, LODESTONE)));
  }

  private void overHankcs(Dictionary words, double lead) {
    targets.add(
        Target.of(
            words.label() + ": speed over hankcs",
            Bound.atLeast(lead),
            "×",
            results.lead(Jobs.set(words), LODESTONE, Tries.HANKCS)));
  }

  private void classic() {
    ratio(
        "`ssabs`: time over a bare loop, m = " + M,
        Bound.atMost(1.1),
        byText(text -> results.lead(Jobs.count(text, M), Runners.BARE_SSABS, "ssabs")));
    double seconds =
        results.seconds(Jobs.compile(Jobs.AUTOMATON_LENGTH), "2block") / Workload.PATTERNS;
    targets.add(
        Target.of(
            "`2block`: time to build for " + Jobs.AUTOMATON_LENGTH + " bases, warm",
            Bound.under(100),
            " ms",
            seconds * 1e3));
  }

  private static Stream<Reading> byText(ToDoubleFunction<Text> value) {
    return Text.TARGETED.stream().map(text -> new Reading(text.label(), value.applyAsDouble(text)));
  }

  private static Stream<Reading> byCell(
      List<Integer> lengths, ToDoubleBiFunction<Text, Integer> value) {
    return Text.TARGETED.stream()
        .flatMap(
            text ->
                lengths.stream()
                    .map(
                        m ->
                            new Reading(
                                text.label() + ", m = " + m, value.applyAsDouble(text, m))));
  }
}
