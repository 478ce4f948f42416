package dev.lodestone.bench.measure;

import dev.lodestone.bench.results.Jvm;
import dev.lodestone.bench.results.Measurement;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import org.apache.commons.math3.stat.StatUtils;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;

/**
 * A JMH benchmark with its parameters, to be timed for one runner after another.
 *
 * @param bytes the text that one pass covers, or 0
 */
record JmhCell(
    SectionLog log, Class<?> benchmark, String job, long bytes, Map<String, Object> parameters) {

  /** How long a fork runs. An iteration always ends its pass, however long that takes. */
  enum Pace {
    /** Past the 0.4 s that vector code takes to be compiled. */
    FULL(6, 5, 50, 1),
    /** For plain loops, which are compiled in their first pass. */
    PLAIN(2, 4, 50, 1),
    /** For peers whose single pass is long enough to time. */
    SLOW(2, 3, 40, 1),
    /** For a target that is within the difference between two forks. */
    CLOSE(2, 4, 60, 3),
    /** One call in each fresh JVM. */
    COLD(0, 1, 1, 3);

    private static final int WARM_UP_MILLIS = 100;

    private final int warmUps;
    private final int iterations;
    private final int millis;
    private final int forks;

    Pace(int warmUps, int iterations, int millis, int forks) {
      this.warmUps = warmUps;
      this.iterations = iterations;
      this.millis = millis;
      this.forks = forks;
    }
  }

  void time(String runner, Pace pace) {
    time(runner, pace, Jvm.JDK17);
  }

  void time(String runner, Pace pace, Jvm jvm) {
    log.attempt(job + ", " + runner, () -> log.add(measure(runner, pace, jvm)));
  }

  /** Returns the median, over the forks, of each fork's median iteration. */
  Measurement measure(String runner, Pace pace, Jvm jvm) throws IOException {
    RunResult result = run(runner, pace, jvm);
    List<IterationResult> iterations =
        result.getBenchmarkResults().stream()
            .flatMap(fork -> fork.getIterationResults().stream())
            .toList();
    long[] answers = counter(iterations, "answer").distinct().toArray();
    if (answers.length != 1) {
      throw new IOException(job + ": " + runner + " answered " + Arrays.toString(answers));
    }
    double[] medians =
        result.getBenchmarkResults().stream()
            .mapToDouble(fork -> fork.getPrimaryResult().getStatistics().getPercentile(50))
            .toArray();
    return new Measurement(
        job,
        jvm.runner(runner),
        Long.toString(answers[0]),
        StatUtils.percentile(medians, 50),
        bytes,
        0,
        counter(iterations, "memory").max().orElse(0),
        "");
  }

  private static LongStream counter(List<IterationResult> iterations, String name) {
    return iterations.stream()
        .map(iteration -> iteration.getSecondaryResults().get(name))
        .filter(Objects::nonNull)
        .mapToLong(counter -> (long) counter.getScore());
  }

  private RunResult run(String runner, Pace pace, Jvm jvm) throws IOException {
    Path printed = log.scratch.resolve("jmh.log");
    ChainedOptionsBuilder options =
        new OptionsBuilder()
            .include(Pattern.quote(benchmark.getName() + "."))
            .param("runner", runner)
            .jvm(log.jdk(jvm.release()).resolve("bin/java").toString())
            .jvmArgs(jvm.flags())
            .forks(pace.forks)
            .warmupIterations(pace.warmUps)
            .warmupTime(TimeValue.milliseconds(Pace.WARM_UP_MILLIS))
            .measurementIterations(pace.iterations)
            .measurementTime(TimeValue.milliseconds(pace.millis))
            .timeUnit(TimeUnit.SECONDS)
            .shouldFailOnError(true)
            .output(printed.toString());
    if (pace != Pace.COLD) {
      options.jvmArgsAppend(Jvm.SETTLED_HEAP.toArray(String[]::new));
    }
    parameters.forEach((name, value) -> options.param(name, value.toString()));
    try {
      return new Runner(options.build()).runSingle();
    } catch (RunnerException e) {
      throw new IOException(job + ": " + runner + " failed\n" + Files.readString(printed), e);
    }
  }
}
