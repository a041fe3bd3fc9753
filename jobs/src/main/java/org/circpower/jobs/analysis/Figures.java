package org.circpower.jobs.analysis;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;

/** Numbers for people to read. */
final class Figures {
  static final String NONE = "-";

  private Figures() {}

  static String fixed(double value, int decimals) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_EVEN).toPlainString()
        : notFinite(value);
  }

  static String significant(double value, int digits) {
    if (!Double.isFinite(value)) {
      return notFinite(value);
    }
    if (value != 0 && (Math.abs(value) < 1e-4 || Math.abs(value) >= 1e12)) {
      return String.format(Locale.ROOT, "%." + (digits - 1) + "e", value);
    }
    BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(digits));
    return fixed(value, Math.max(0, digits - rounded.precision() + rounded.scale()));
  }

  static String pValue(double p) {
    if (p < 1e-300) {
      return "<1e-300";
    }
    return p < 1e-4 ? significant(p, 2) : fixed(p, 4);
  }

  private static String notFinite(double value) {
    return Double.isNaN(value) ? NONE : value > 0 ? "infinite" : "-infinite";
  }
}
