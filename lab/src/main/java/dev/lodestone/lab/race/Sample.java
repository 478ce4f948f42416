package dev.lodestone.lab.race;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.statistics.descriptive.Mean;
import org.apache.commons.statistics.descriptive.StandardDeviation;
import org.apache.commons.statistics.inference.TTest;

/** One value for each run of a heat. Two samples of a heat pair up run by run. */
public final class Sample {
  /** The level of the t-test. */
  public static final double SIGNIFICANCE = 0.05;

  /**
   * Times closer than this share are level whatever the t-test says: two good compilations of one
   * loop differ about as much, and the same way in every run.
   */
  public static final double TIME_MARGIN = 0.05;

  private final double[] values;

  public Sample(double... values) {
    this.values = values.clone();
  }

  public static <T> Sample of(List<T> runs, ToDoubleFunction<T> measure) {
    return new Sample(runs.stream().mapToDouble(measure).toArray());
  }

  public List<Double> values() {
    return Arrays.stream(values).boxed().toList();
  }

  public double mean() {
    return Mean.of(values).getAsDouble();
  }

  public double deviation() {
    return StandardDeviation.of(values).getAsDouble();
  }

  public Sample times(double factor) {
    return new Sample(Arrays.stream(values).map(value -> value * factor).toArray());
  }

  public Sample plus(Sample other) {
    return new Sample(
        IntStream.range(0, values.length).mapToDouble(i -> values[i] + other.values[i]).toArray());
  }

  /** Returns the two-sided p-value of Student's paired t-test. */
  public double pValue(Sample other) {
    Sample differences = plus(other.times(-1));
    if (differences.deviation() == 0) {
      return differences.mean() == 0 ? 1 : 0;
    }
    return TTest.withDefaults().pairedTest(values, other.values).getPValue();
  }

  /**
   * Returns -1 or 1 if this mean is significantly below or above the other, and by more than the
   * margin, a share of the smaller. Otherwise returns 0.
   */
  public int versus(Sample other, double margin) {
    double gap = mean() - other.mean();
    boolean wide = Math.abs(gap) > margin * Math.min(mean(), other.mean());
    return wide && pValue(other) < SIGNIFICANCE ? (int) Math.signum(gap) : 0;
  }
}
