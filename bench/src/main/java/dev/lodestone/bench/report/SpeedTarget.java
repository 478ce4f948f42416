package dev.lodestone.bench.report;

import dev.lodestone.bench.results.TargetBound;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;

/** A bound, and the readings that must all keep to it. */
record SpeedTarget(String what, TargetBound bound, String unit, List<Reading> readings) {
  /** Up to this many readings are all shown; of more, only the worst. */
  private static final int SHOWN = 3;

  record Reading(String where, double value) {}

  enum Verdict {
    MET("met"),
    MISSED("MISSED"),
    NOT_RUN("not run");

    private final String label;

    Verdict(String label) {
      this.label = label;
    }

    @Override
    public String toString() {
      return label;
    }
  }

  static SpeedTarget of(String what, TargetBound bound, String unit, double value) {
    return new SpeedTarget(what, bound, unit, List.of(new Reading("", value)));
  }

  /** One reading misses a target, but it takes them all to meet it. */
  Verdict verdict() {
    if (misses() > 0) {
      return Verdict.MISSED;
    }
    return readings.isEmpty() || taken().size() < readings.size() ? Verdict.NOT_RUN : Verdict.MET;
  }

  String wanted() {
    String sign =
        switch (bound.side()) {
          case AT_LEAST -> "≥ ";
          case OVER -> "> ";
          case AT_MOST -> "≤ ";
          case UNDER -> "< ";
        };
    return sign + Figures.withUnit(bound.limit(), unit);
  }

  String measured() {
    List<Reading> taken = taken();
    if (taken.isEmpty()) {
      return Figures.NONE;
    }
    if (readings.size() <= SHOWN) {
      return taken.stream().map(this::show).collect(Collectors.joining(", "));
    }
    Comparator<Reading> byValue = Comparator.comparingDouble(Reading::value);
    Reading worst = Collections.min(taken, bound.isFloor() ? byValue : byValue.reversed());
    return "worst "
        + show(worst)
        + (misses() > 0 ? "; missed in " + misses() + " of " + taken.size() : "");
  }

  private String show(Reading reading) {
    return Figures.withUnit(reading.value, unit)
        + (reading.where.isEmpty() ? "" : " (" + reading.where + ")");
  }

  private List<Reading> taken() {
    return readings.stream().filter(reading -> !Double.isNaN(reading.value)).toList();
  }

  private long misses() {
    return readings.stream().filter(reading -> bound.isMissedBy(reading.value)).count();
  }
}
