package dev.lodestone.bench.report;

import static dev.lodestone.bench.work.JavaRunners.INDEX_OF;
import static dev.lodestone.bench.work.JavaRunners.LODESTONE;

import dev.lodestone.bench.results.BenchResults;
import dev.lodestone.bench.results.Jobs;
import dev.lodestone.bench.results.Jobs.TextSize;
import dev.lodestone.bench.results.Jvm;
import dev.lodestone.bench.results.TextCase;
import dev.lodestone.bench.work.CorpusText;
import dev.lodestone.bench.work.DrawnSet;
import dev.lodestone.bench.work.StringCase;
import dev.lodestone.bench.work.Tries;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** The tables of the sections that are timed in alternating rounds, on the given set-ups. */
record AlternatingTables(BenchResults results, List<Jvm> setups) {
  private List<Ratios> onEach() {
    return setups.stream().map(jvm -> new Ratios(results, jvm)).toList();
  }

  private MarkdownTable byJvm(Object... headings) {
    return new MarkdownTable(Stream.of(headings), setups.stream().map(Jvm::label));
  }

  private Stream<String> cells(Function<Ratios, String> cell) {
    return onEach().stream().map(cell);
  }

  private static String quotient(double ours, double theirs, double lead) {
    return Double.isNaN(lead)
        ? Figures.NONE
        : Figures.lead(lead) + " (" + Figures.plain(ours) + " / " + Figures.plain(theirs) + ")";
  }

  List<MarkdownTable> fresh() {
    List<MarkdownTable> tables = new ArrayList<>();
    for (TextSize size : TextSize.values()) {
      String what = "fresh needles, " + (size == TextSize.LARGE ? "128 MiB" : "4 to 9 MB");
      tables.add(byLength(what + ", `byte[]`", text -> Ratios.freshJobs(text, size), Jobs.BYTES));
      tables.add(byLength(what + ", `String`", text -> Ratios.freshJobs(text, size), Jobs.STRING));
    }
    tables.add(byLength("reused needles, 4 to 9 MB, `byte[]`", Ratios::reusedJobs, Jobs.BYTES));
    return tables;
  }

  private MarkdownTable byLength(
      String title, Function<CorpusText, List<String>> jobsOn, String runner) {
    MarkdownTable table =
        new MarkdownTable(title, Jobs.TARGET_LENGTHS.stream().map(m -> "m = " + m), "mean (GB/s)");
    for (Ratios ratios : onEach()) {
      for (CorpusText text : CorpusText.TARGETED) {
        List<String> jobs = jobsOn.apply(text);
        table.row(
            ratios.jvm().label() + ": " + text.label(),
            jobs.stream().map(job -> Figures.lead(ratios.lead(job, runner, INDEX_OF))),
            quotient(
                ratios.meanSpeed(jobs, runner),
                ratios.meanSpeed(jobs, INDEX_OF),
                ratios.overIndexOf(jobs, runner)));
      }
    }
    return table;
  }

  List<MarkdownTable> strings() {
    return onEach().stream().map(AlternatingTables::strings).toList();
  }

  private static MarkdownTable strings(Ratios ratios) {
    MarkdownTable table =
        new MarkdownTable(
            ratios.jvm().label(),
            Jobs.STRING_LENGTHS.stream().map(length -> Figures.whole(length) + " chars"),
            "most bytes a call");
    for (StringCase kind : StringCase.values()) {
      for (int m : Jobs.STRING_NEEDLES) {
        List<String> jobs = Jobs.STRING_LENGTHS.stream().map(n -> Jobs.string(kind, m, n)).toList();
        table.row(
            kind.label() + ", m = " + m,
            jobs.stream().map(job -> Figures.lead(ratios.lead(job, INDEX_OF))),
            jobs.stream()
                .mapToDouble(ratios::allocated)
                .filter(Double::isFinite)
                .max()
                .orElse(Double.NaN));
      }
    }
    return table;
  }

  List<MarkdownTable> prose() {
    MarkdownTable table = byJvm("beside memchr (GB/s)", "matches");
    for (int m : Jobs.PROSE_LENGTHS) {
      for (boolean withSpaces : List.of(true, false)) {
        List<String> jobs = Ratios.proseJobs(m, withSpaces);
        table.row(
            "**m = " + m + (withSpaces ? ", all ten**" : ", the nine random**"),
            "",
            cells(
                one ->
                    quotient(
                        one.overallSpeed(jobs, LODESTONE),
                        one.overallSpeed(jobs, Jobs.MEMCHR),
                        one.proseLead(m, withSpaces))));
      }
      for (int i = 0; i < Jobs.PROSE_NEEDLES; i++) {
        speedRow(table, i == 0 ? "spaces" : "needle " + i, Jobs.prose(m, i), Jobs.MEMCHR);
      }
    }
    return List.of(table);
  }

  List<MarkdownTable> sets() {
    MarkdownTable table = byJvm("beside Hyperscan (GB/s)", "matches");
    for (DrawnSet kind : DrawnSet.values()) {
      for (int size : kind.sizes()) {
        speedRow(
            table, Figures.whole(size) + " " + kind.label(), Jobs.set(kind, size), Jobs.HYPERSCAN);
      }
    }
    List<String> jobs = Ratios.setJobs(DrawnSet.WORDS, DrawnSet.PEPTIDES);
    table.row(
        "mean of words and peptides",
        "",
        cells(one -> Figures.lead(one.meanLead(jobs, Jobs.HYPERSCAN))));
    return List.of(table);
  }

  private void speedRow(MarkdownTable table, String label, String job, String peer) {
    table.row(label, results.answer(job), speeds(job, peer));
  }

  private Stream<String> speeds(String job, String peer) {
    return cells(
        one -> quotient(one.speed(job, LODESTONE), one.speed(job, peer), one.lead(job, peer)));
  }

  List<MarkdownTable> lines() {
    MarkdownTable lines = byJvm("a line of 50 to 200 chars (ns)", "beside");
    MarkdownTable early =
        byJvm("a first match at index " + Jobs.EARLY_MATCH + " of 32 MiB (ns)", "beside");
    for (int size : Jobs.LINE_SETS) {
      String words = Figures.whole(size) + " words, ";
      if (size == Jobs.KEYWORDS) {
        callRow(lines, words + "first match", Jobs.firstInLines(size), Jobs.CONTAINS);
      } else {
        callRow(lines, words + "first match", Jobs.firstInLines(size), Tries.HANKCS);
        callRow(lines, words + "count", Jobs.countInLines(size), Tries.HANKCS);
      }
      for (String input : List.of(Jobs.STRING, Jobs.BYTES)) {
        callRow(early, words + RunnerNames.of(input), Jobs.early(size, input), Jobs.CUT_OFF);
      }
    }
    return List.of(lines, early);
  }

  private void callRow(MarkdownTable table, String label, String job, String peer) {
    table.row(
        label,
        RunnerNames.of(peer),
        cells(
            one ->
                quotient(one.nanos(job, LODESTONE), one.nanos(job, peer), one.lead(job, peer))
                    + (Double.isNaN(one.allocated(job))
                        ? ""
                        : ", " + Figures.withUnit(one.allocated(job), " B"))));
  }

  List<MarkdownTable> inputs() {
    return onEach().stream().map(AlternatingTables::inputs).toList();
  }

  private static MarkdownTable inputs(Ratios ratios) {
    MarkdownTable table =
        new MarkdownTable("share of `byte[]` speed, m =", Jobs.TARGET_LENGTHS.stream());
    for (String input : List.of(Jobs.DIRECT, Jobs.STREAM)) {
      for (CorpusText text : CorpusText.TARGETED) {
        table.row(
            RunnerNames.of(input) + ", " + text.label(),
            Jobs.TARGET_LENGTHS.stream()
                .map(m -> ratios.lead(Jobs.input(text, m), input, Jobs.BYTES)));
      }
    }
    return table;
  }

  List<MarkdownTable> text() {
    MarkdownTable table = byJvm("billions of chars or bytes a second", "beside");
    for (TextCase kind : TextCase.values()) {
      table.row(kind.label(), RunnerNames.of(kind.peer()), speeds(kind.job(), kind.peer()));
    }
    return List.of(table);
  }
}
