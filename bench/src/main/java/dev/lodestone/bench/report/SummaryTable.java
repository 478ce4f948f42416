package dev.lodestone.bench.report;

import static dev.lodestone.bench.work.JavaRunners.INDEX_OF;

import dev.lodestone.bench.results.BenchResults;
import dev.lodestone.bench.results.Jobs;
import dev.lodestone.bench.results.Jobs.TextSize;
import dev.lodestone.bench.results.Jvm;
import dev.lodestone.bench.results.TextCase;
import dev.lodestone.bench.work.CorpusText;
import dev.lodestone.bench.work.DrawnSet;
import dev.lodestone.bench.work.StringCase;
import dev.lodestone.bench.work.Tries;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The library's main figures on JDK 17, with and without the vector module. */
final class SummaryTable {
  private final MarkdownTable table =
      new MarkdownTable("search", "beside", "with vectors", "no flags");
  private final BenchResults results;

  private SummaryTable(BenchResults results) {
    this.results = results;
  }

  static MarkdownTable of(BenchResults results) {
    SummaryTable summary = new SummaryTable(results);
    summary.oneNeedle();
    summary.sets();
    summary.text();
    return summary.table;
  }

  private void oneNeedle() {
    Function<CorpusText, List<String>> large = text -> Ratios.freshJobs(text, TextSize.LARGE);
    Function<CorpusText, List<String>> cached = text -> Ratios.freshJobs(text, TextSize.CACHED);
    Function<CorpusText, List<String>> shortOnes =
        text -> Jobs.SHORT_LENGTHS.stream().map(m -> Jobs.fresh(text, TextSize.LARGE, m)).toList();
    byText(
        "**a fresh needle in 128 MiB** of DNA, protein, English, as `byte[]`", large, Jobs.BYTES);
    byText("the same, for needles of only 4 to 16 bytes", shortOnes, Jobs.BYTES);
    byText("**a fresh needle in 128 MiB as a `String`**", large, Jobs.STRING);
    byText("a fresh needle in 4 to 9 MB, as `byte[]`", cached, Jobs.BYTES);
    byText("a reused needle in the same", Ratios::reusedJobs, Jobs.BYTES);
    meanAndLeast(
        "strings of 10 to 2 million chars", Ratios.stringJobs(StringCase.values()), INDEX_OF);
    row(
        "needles of 4, 8, 16 bytes in 32 MiB of English",
        Jobs.MEMCHR,
        ratios -> Jobs.PROSE_LENGTHS.stream().map(m -> ratios.proseLead(m, false)));
  }

  private void sets() {
    meanAndLeast(
        "5 to 10,000 words or peptides",
        Ratios.setJobs(DrawnSet.WORDS, DrawnSet.PEPTIDES),
        Jobs.HYPERSCAN);
    meanAndLeast("5 to 10,000 DNA 20-mers", Ratios.setJobs(DrawnSet.DNA), Jobs.HYPERSCAN);
    row(
        "eight keywords in short lines",
        Jobs.CONTAINS,
        ratios -> Stream.of(ratios.lead(Jobs.firstInLines(Jobs.KEYWORDS), Jobs.CONTAINS)));
    meanAndLeast("1,000 or 150,000 words in short lines", Ratios.trieJobs(), Tries.HANKCS);
  }

  private void text() {
    texts("a word in Russian, English, in any case", TextCase.CASE_RUSSIAN, TextCase.CASE_ENGLISH);
    texts(TextCase.CHINESE.label(), TextCase.CHINESE);
  }

  private void texts(String search, TextCase... kinds) {
    row(
        search,
        kinds[0].peer(),
        ratios -> Stream.of(kinds).map(kind -> ratios.lead(kind.job(), kind.peer())));
  }

  private void byText(String search, Function<CorpusText, List<String>> jobsOn, String runner) {
    row(
        search,
        INDEX_OF,
        ratios ->
            CorpusText.TARGETED.stream()
                .map(text -> ratios.overIndexOf(jobsOn.apply(text), runner)));
  }

  private void meanAndLeast(String search, List<String> jobs, String peer) {
    row(
        search + ": mean, worst",
        peer,
        ratios -> Stream.of(ratios.meanLead(jobs, peer), ratios.leastLead(jobs, peer)));
  }

  private void row(String search, String peer, Function<Ratios, Stream<Double>> leads) {
    table.row(
        search,
        RunnerNames.of(peer),
        Jvm.ON_17.stream()
            .map(jvm -> leads.apply(new Ratios(results, jvm)).map(Figures::lead))
            .map(figures -> figures.collect(Collectors.joining(", "))));
  }
}
