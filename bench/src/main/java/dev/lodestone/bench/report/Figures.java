package dev.lodestone.bench.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Writes numbers to three significant digits, and a dash for what was not measured. */
final class Figures {
  static final String NONE = "–";

  private Figures() {}

  static String plain(double value) {
    return withUnit(value, "");
  }

  static String whole(int value) {
    return String.format(Locale.ROOT, "%,d", value);
  }

  static String withUnit(double value, String unit) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).round(new MathContext(3)).stripTrailingZeros().toPlainString()
            + unit
        : NONE;
  }

  /** Writes how many times as fast as a peer Lodestone is, marked if it is slower. */
  static String lead(double ratio) {
    return ratio < 1 ? "**" + withUnit(ratio, "×") + " ▼**" : withUnit(ratio, "×");
  }
}
