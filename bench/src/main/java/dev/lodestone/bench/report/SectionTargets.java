package dev.lodestone.bench.report;

import static dev.lodestone.bench.results.TargetBound.atLeast;
import static dev.lodestone.bench.results.TargetBound.atMost;
import static dev.lodestone.bench.results.TargetBound.over;
import static dev.lodestone.bench.results.TargetBound.under;
import static dev.lodestone.bench.work.JavaRunners.INDEX_OF;
import static dev.lodestone.bench.work.JavaRunners.LODESTONE;

import dev.lodestone.bench.report.SpeedTarget.Reading;
import dev.lodestone.bench.results.BenchResults;
import dev.lodestone.bench.results.BenchSection;
import dev.lodestone.bench.results.Jobs;
import dev.lodestone.bench.results.Jobs.TextSize;
import dev.lodestone.bench.results.Jvm;
import dev.lodestone.bench.results.TargetBound;
import dev.lodestone.bench.results.TextCase;
import dev.lodestone.bench.work.CorpusText;
import dev.lodestone.bench.work.DrawnSet;
import dev.lodestone.bench.work.HostileInput;
import dev.lodestone.bench.work.JavaRunners;
import dev.lodestone.bench.work.StringCase;
import dev.lodestone.bench.work.TrieDictionary;
import dev.lodestone.bench.work.Tries;
import dev.lodestone.bench.work.Workload;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** The targets of each section, read from a set of results. */
final class SectionTargets {
  /** An average of less than a byte a call is no object a call. */
  private static final TargetBound NO_ALLOCATION = under(1);

  private static final List<Jvm> FIRST_JVM = List.of(Jvm.JDK17);

  private final BenchResults results;
  private final List<Jvm> measured;
  private final List<SpeedTarget> targets = new ArrayList<>();

  private SectionTargets(BenchResults results, List<Jvm> measured) {
    this.results = results;
    this.measured = measured;
  }

  static List<SpeedTarget> of(BenchSection section, BenchResults results) {
    SectionTargets all = new SectionTargets(results, results.setups(section));
    switch (section) {
      case FRESH -> {
        all.fresh(CorpusText.DNA, 8);
        all.fresh(CorpusText.PROTEIN, 5);
        all.fresh(CorpusText.ENGLISH, 4.5);
      }
      case STRINGS -> all.strings();
      case PROSE -> all.prose();
      case SETS -> all.sets();
      case LINES -> all.lines();
      case INPUTS -> all.inputs();
      case TEXT -> all.text();
      case NEEDLE -> all.overNativePeers();
      case HOSTILE -> all.hostile();
      case TRIES -> all.tries();
      case CLASSIC -> all.classic();
      case COMMAND, RELEASE, EDITS, MOTIFS, AMPLICON, FORMATS ->
          all.targets.addAll(new CommandTable(results).targets(section));
      case SIZES, COMPILE -> {}
    }
    return all.targets;
  }

  private void ratio(String what, TargetBound bound, Stream<Reading> readings) {
    targets.add(new SpeedTarget(what, bound, "×", readings.toList()));
  }

  private Stream<Reading> byJvm(List<Jvm> setups, ToDoubleFunction<Ratios> value) {
    return byJob(setups, List.of(""), (ratios, job) -> value.applyAsDouble(ratios));
  }

  private Stream<Reading> byJob(
      List<Jvm> setups, List<String> jobs, ToDoubleBiFunction<Ratios, String> value) {
    return setups.stream()
        .filter(measured::contains)
        .map(jvm -> new Ratios(results, jvm))
        .flatMap(one -> jobs.stream().map(job -> one.reading(job, value.applyAsDouble(one, job))));
  }

  private static Stream<Reading> byText(ToDoubleFunction<CorpusText> value) {
    return CorpusText.TARGETED.stream()
        .map(text -> new Reading(text.label(), value.applyAsDouble(text)));
  }

  private void noAllocation(List<String> jobs) {
    List<Reading> readings = byJob(Jvm.USUAL, jobs, Ratios::allocated).toList();
    targets.add(new SpeedTarget("allocated in a call", NO_ALLOCATION, " B", readings));
  }

  private void fresh(CorpusText text, double lead) {
    for (TextSize size : TextSize.values()) {
      ratio(
          text.label() + ", " + size + ": mean speed of fresh needles over indexOf",
          atLeast(lead),
          byJvm(
              Jvm.WITH_VECTORS, one -> one.overIndexOf(Ratios.freshJobs(text, size), Jobs.BYTES)));
    }
  }

  private void strings() {
    for (StringCase kind : StringCase.values()) {
      ratio(
          kind.label() + ": time over indexOf",
          atMost(1.1),
          byJob(Jvm.USUAL, Ratios.stringJobs(kind), (one, job) -> 1 / one.lead(job, INDEX_OF)));
    }
    noAllocation(Ratios.stringJobs(StringCase.values()));
  }

  private void prose() {
    for (int m : List.of(4, 8)) {
      for (boolean withSpaces : List.of(true, false)) {
        ratio(
            "m = " + m + (withSpaces ? ", all ten" : ", the nine random") + ": speed over memchr",
            atLeast(0.9),
            byJvm(Jvm.WITH_VECTORS, one -> one.proseLead(m, withSpaces)));
      }
    }
  }

  private void sets() {
    List<String> jobs = Ratios.setJobs(DrawnSet.WORDS, DrawnSet.PEPTIDES);
    ToDoubleBiFunction<Ratios, String> lead = (one, job) -> one.lead(job, Jobs.HYPERSCAN);
    ratio(
        "words and peptides: mean speed over Hyperscan",
        atLeast(1.1),
        byJvm(Jvm.WITH_VECTORS, one -> one.meanLead(jobs, Jobs.HYPERSCAN)));
    ratio("words and peptides: each set", atLeast(0.7), byJob(Jvm.WITH_VECTORS, jobs, lead));
    ratio("DNA: each set", over(1), byJob(Jvm.USUAL, Ratios.setJobs(DrawnSet.DNA), lead));
  }

  private void lines() {
    String keywords = Jobs.firstInLines(Jobs.KEYWORDS);
    List<String> early =
        Jobs.LINE_SETS.stream()
            .flatMap(size -> Stream.of(Jobs.early(size, Jobs.STRING), Jobs.early(size, Jobs.BYTES)))
            .toList();
    ratio(
        "eight keywords: speed over contains",
        over(1),
        byJvm(Jvm.USUAL, one -> one.lead(keywords, Jobs.CONTAINS)));
    ratio(
        "many words: speed over hankcs",
        over(1),
        byJob(Jvm.USUAL, Ratios.trieJobs(), (one, job) -> one.lead(job, Tries.HANKCS)));
    // Twice allows for a last block that reaches past the match.
    ratio(
        "early match: time over the text cut off",
        atMost(2),
        byJob(Jvm.USUAL, early, (one, job) -> 1 / one.lead(job, Jobs.CUT_OFF)));
    noAllocation(
        Stream.of(List.of(keywords), Ratios.trieJobs(), early).flatMap(List::stream).toList());
  }

  private void inputs() {
    for (String input : List.of(Jobs.DIRECT, Jobs.STREAM)) {
      ratio(
          RunnerNames.of(input) + ": mean speed over byte[]",
          atLeast(0.5),
          byText(
              text ->
                  Ratios.mean(
                      Jobs.TARGET_LENGTHS.stream()
                          .map(m -> results.lead(Jobs.input(text, m), input, Jobs.BYTES)))));
    }
  }

  private void text() {
    for (TextCase job : TextCase.values()) {
      ratio(
          job.label() + ": speed over " + RunnerNames.of(job.peer()),
          job.bound(),
          byJvm(Jvm.USUAL, one -> one.lead(job.job(), job.peer())));
    }
  }

  private void overNativePeers() {
    ratio(
        "mean speed over StringZilla",
        over(1),
        byText(text -> results.meanLead(text, LODESTONE, "stringzilla")));
    List<String> jobs =
        CorpusText.TARGETED.stream()
            .flatMap(text -> Jobs.FEW_LENGTHS.stream().map(m -> Jobs.count(text, m)))
            .toList();
    for (String peer : List.of(Jobs.HYPERSCAN, "memmem")) {
      ratio(
          "speed over " + RunnerNames.of(peer),
          over(1),
          byJob(FIRST_JVM, jobs, (one, job) -> one.lead(job, peer)));
    }
  }

  private void hostile() {
    ratio(
        "time over kmp",
        atMost(1.5),
        byJob(
            Jvm.ON_17,
            Arrays.stream(HostileInput.values()).map(Jobs::hostile).toList(),
            (one, job) -> results.lead(job, "kmp", one.jvm().runner(LODESTONE))));
  }

  private void tries() {
    overHankcs(TrieDictionary.GUIDES, 15);
    overHankcs(TrieDictionary.WORDS, 5);
    double seconds = results.seconds(Jobs.MILLION, LODESTONE);
    double megabytes = results.megabytes(Jobs.MILLION, LODESTONE);
    targets.add(SpeedTarget.of("a million 20-mers: time to compile", under(2), " s", seconds));
    targets.add(SpeedTarget.of("a million 20-mers: allocated", under(200), " MB", megabytes));
  }

  private void overHankcs(TrieDictionary words, double least) {
    double lead = results.lead(Jobs.set(words), LODESTONE, Tries.HANKCS);
    targets.add(SpeedTarget.of(words.label() + ": speed over hankcs", atLeast(least), "×", lead));
  }

  private void classic() {
    ratio(
        "ssabs: time over a bare loop",
        atMost(1.1),
        byText(
            text ->
                results.lead(
                    Jobs.count(text, Jobs.USUAL_LENGTH), JavaRunners.BARE_SSABS, "ssabs")));
    double seconds =
        results.seconds(Jobs.compile(Jobs.AUTOMATON_LENGTH), "2block") / Workload.PATTERNS;
    targets.add(SpeedTarget.of("2block: time to build", under(100), " ms", seconds * 1e3));
  }
}
