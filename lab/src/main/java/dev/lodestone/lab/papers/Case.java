package dev.lodestone.lab.papers;

import dev.lodestone.lab.race.Result;
import dev.lodestone.lab.race.Sample;
import dev.lodestone.lab.show.Numbers;
import java.util.Comparator;
import java.util.List;

/**
 * One measurement that bears on a claim.
 *
 * @param support 1 if it is for the claim, -1 if against, 0 if it cannot tell
 * @param strain how far it leans against the claim; the most strained case is the one quoted
 * @param detail the figures behind it
 */
record Case(int support, double strain, String detail) {
  /** Returns this case with the place where it was measured. */
  Case at(String place) {
    return new Case(support, strain, place + ": " + detail);
  }

  Case at(Result result) {
    return at(result.heat().label());
  }

  /** For the claim if a count is significantly below another. */
  static Case fewer(String name, Sample count, String rival, Sample other) {
    double ratio = count.mean() / other.mean();
    return new Case(-count.versus(other, 0), ratio, share(name, ratio, rival));
  }

  /** For the claim if a time is significantly below another, and beyond the margin. */
  static Case faster(String name, Sample time, String rival, Sample other) {
    double ratio = time.mean() / other.mean();
    return new Case(
        -time.versus(other, Sample.TIME_MARGIN), ratio, share(name, ratio, rival + "'s time"));
  }

  static Case faster(Result result, String name, String rival) {
    return faster(name, result.time(name), rival, result.time(rival));
  }

  /** As good as the runner's worst showing against any other in the field. */
  static Case fastest(Result result, String name, List<String> field) {
    return weakest(
        field.stream()
            .filter(rival -> !rival.equals(name))
            .map(rival -> faster(result, name, rival))
            .toList());
  }

  /** Whether a runner takes no more than this share of its rival's time. */
  static Case atMost(double share, String name, Sample time, String rival, Sample other) {
    double ratio = time.mean() / other.mean();
    int support = ratio <= share ? 1 : -time.versus(other.times(share), Sample.TIME_MARGIN);
    return new Case(support, ratio, share(name, ratio, rival + "'s time"));
  }

  /** Whether a value is below a bound, with no test: for exact values and for ratios of means. */
  static Case below(double value, double bound, String detail) {
    return new Case(Double.compare(bound, value), value / bound, detail);
  }

  /** Whether a value is within a share of the printed one. */
  static Case near(String name, double value, double printed, double tolerance) {
    double error = Math.abs(value / printed - 1);
    return new Case(
        error <= tolerance ? 1 : -1,
        error,
        name + " is " + Numbers.brief(value) + " against " + Numbers.brief(printed));
  }

  /** Whether two counts are equal in every run. */
  static Case same(Sample count, Sample other) {
    return exactly(
        count.values().equals(other.values()),
        "the means are " + Numbers.whole(count.mean()) + " and " + Numbers.whole(other.mean()));
  }

  /** Whether a time falls from one mean to another by more than the margin. */
  static Case falls(double from, double to, String detail) {
    boolean level = Math.abs(to / from - 1) <= Sample.TIME_MARGIN;
    return new Case(level ? 0 : Double.compare(from, to), to / from, detail);
  }

  static Case exactly(boolean holds, String detail) {
    return new Case(holds ? 1 : -1, 0, detail);
  }

  static Case weakest(List<Case> cases) {
    return cases.stream()
        .min(Comparator.comparingInt(Case::support).thenComparingDouble(each -> -each.strain()))
        .orElseThrow();
  }

  static String share(String name, double ratio, String whole) {
    return name + " is at " + Numbers.percent(ratio) + " of " + whole;
  }
}
