package dev.lodestone.bench.results;

/** The side of a limit on which a figure must lie. */
public record TargetBound(Side side, double limit) {
  public enum Side {
    AT_LEAST,
    OVER,
    AT_MOST,
    UNDER
  }

  public static TargetBound atLeast(double limit) {
    return new TargetBound(Side.AT_LEAST, limit);
  }

  public static TargetBound over(double limit) {
    return new TargetBound(Side.OVER, limit);
  }

  public static TargetBound atMost(double limit) {
    return new TargetBound(Side.AT_MOST, limit);
  }

  public static TargetBound under(double limit) {
    return new TargetBound(Side.UNDER, limit);
  }

  public boolean isFloor() {
    return side == Side.AT_LEAST || side == Side.OVER;
  }

  /** A figure that was not measured misses nothing. */
  public boolean isMissedBy(double value) {
    return switch (side) {
      case AT_LEAST -> value < limit;
      case OVER -> value <= limit;
      case AT_MOST -> value > limit;
      case UNDER -> value >= limit;
    };
  }
}
