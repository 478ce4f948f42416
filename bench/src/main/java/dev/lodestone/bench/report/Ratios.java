package dev.lodestone.bench.report;

import static dev.lodestone.bench.work.JavaRunners.INDEX_OF;
import static dev.lodestone.bench.work.JavaRunners.LODESTONE;

import dev.lodestone.bench.report.SpeedTarget.Reading;
import dev.lodestone.bench.results.BenchResults;
import dev.lodestone.bench.results.Jobs;
import dev.lodestone.bench.results.Jobs.TextSize;
import dev.lodestone.bench.results.Jvm;
import dev.lodestone.bench.work.CorpusText;
import dev.lodestone.bench.work.DrawnSet;
import dev.lodestone.bench.work.StringCase;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;

/** Lodestone's speed over its peers' on one JVM set-up, for tables and targets alike. */
record Ratios(BenchResults results, Jvm jvm) {
  static double mean(Stream<Double> values) {
    return StatUtils.geometricMean(values.mapToDouble(Double::doubleValue).toArray());
  }

  static List<String> freshJobs(CorpusText text, TextSize size) {
    return Jobs.TARGET_LENGTHS.stream().map(m -> Jobs.fresh(text, size, m)).toList();
  }

  static List<String> reusedJobs(CorpusText text) {
    return freshJobs(text, TextSize.CACHED).stream().map(Jobs::reused).toList();
  }

  /** Returns a length's needles: the run of spaces, if it is wanted, and the random ones. */
  static List<String> proseJobs(int m, boolean withSpaces) {
    return IntStream.range(withSpaces ? 0 : 1, Jobs.PROSE_NEEDLES)
        .mapToObj(i -> Jobs.prose(m, i))
        .toList();
  }

  static List<String> setJobs(DrawnSet... kinds) {
    return Arrays.stream(kinds)
        .flatMap(kind -> kind.sizes().stream().map(size -> Jobs.set(kind, size)))
        .toList();
  }

  static List<String> stringJobs(StringCase... kinds) {
    List<String> jobs = new ArrayList<>();
    for (StringCase kind : kinds) {
      for (int m : Jobs.STRING_NEEDLES) {
        Jobs.STRING_LENGTHS.stream()
            .filter(length -> m < length)
            .forEach(length -> jobs.add(Jobs.string(kind, m, length)));
      }
    }
    return jobs;
  }

  /** Returns the jobs on lines whose peer is the trie. */
  static List<String> trieJobs() {
    return Jobs.LINE_SETS.stream()
        .filter(size -> size != Jobs.KEYWORDS)
        .flatMap(size -> Stream.of(Jobs.firstInLines(size), Jobs.countInLines(size)))
        .toList();
  }

  double lead(String job, String runner, String peer) {
    return results.lead(job, jvm.runner(runner), jvm.runner(peer));
  }

  double lead(String job, String peer) {
    return lead(job, LODESTONE, peer);
  }

  double meanLead(List<String> jobs, String peer) {
    return mean(jobs.stream().map(job -> lead(job, peer)));
  }

  double leastLead(List<String> jobs, String peer) {
    return jobs.stream().mapToDouble(job -> lead(job, peer)).min().orElseThrow();
  }

  double overIndexOf(List<String> jobs, String runner) {
    return mean(jobs.stream().map(job -> lead(job, runner, INDEX_OF)));
  }

  double speed(String job, String runner) {
    return results.speed(job, jvm.runner(runner));
  }

  double meanSpeed(List<String> jobs, String runner) {
    return mean(jobs.stream().map(job -> speed(job, runner)));
  }

  /** Returns GB/s over jobs of one size together, so that a slow one weighs its full time. */
  double overallSpeed(List<String> jobs, String runner) {
    return jobs.size() / jobs.stream().mapToDouble(job -> 1 / speed(job, runner)).sum();
  }

  double proseLead(int m, boolean withSpaces) {
    List<String> jobs = proseJobs(m, withSpaces);
    return overallSpeed(jobs, LODESTONE) / overallSpeed(jobs, Jobs.MEMCHR);
  }

  double nanos(String job, String runner) {
    return results.nanosPerCall(job, jvm.runner(runner));
  }

  double allocated(String job) {
    return results.bytesPerCall(job, jvm.runner(LODESTONE));
  }

  Reading reading(String where, double value) {
    return new Reading(where.isEmpty() ? jvm.label() : where + "; " + jvm.label(), value);
  }
}
