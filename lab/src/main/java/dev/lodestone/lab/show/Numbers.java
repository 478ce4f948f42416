package dev.lodestone.lab.show;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Numbers as people read them, the same in every locale. */
public final class Numbers {
  private Numbers() {}

  /** Returns three significant digits, or all those before the point. */
  public static String brief(double value) {
    if (Math.abs(value) >= 99.95 || value == 0 || !Double.isFinite(value)) {
      return whole(value);
    }
    BigDecimal rounded = new BigDecimal(value).round(new MathContext(3));
    return rounded.setScale(rounded.scale() + 3 - rounded.precision()).toPlainString();
  }

  public static String whole(double value) {
    return String.format(Locale.ROOT, "%,.0f", value);
  }

  /** Returns 0.074 as 7.4%. */
  public static String percent(double share) {
    return String.format(Locale.ROOT, "%.1f%%", 100 * share);
  }

  /** Returns the mean as {@link #brief} does, and the deviation to as many places. */
  static String spread(double mean, double deviation) {
    String shown = brief(mean);
    int places = shown.contains(".") ? shown.length() - shown.indexOf('.') - 1 : 0;
    return shown + " ± " + String.format(Locale.ROOT, "%,." + places + "f", deviation);
  }
}
