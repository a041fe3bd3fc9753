package org.circpower.jobs.terminal;

import java.math.BigDecimal;
import java.util.Locale;
import org.circpower.internal.spec.Parameter;

/** Counts, durations and ranges in words. */
public final class Units {
  private static final long MINUTE = 60;
  private static final long HOUR = 60 * MINUTE;
  private static final long DAY = 24 * HOUR;

  private Units() {}

  /** With commas between thousands. */
  public static String count(long count) {
    return String.format(Locale.ROOT, "%,d", count);
  }

  /** In at most two units: 4.2 s, 3 min 20 s, 5 h 12 min, 12 days. */
  public static String duration(double seconds) {
    if (seconds < 9.95) {
      return String.format(Locale.ROOT, "%.1f s", seconds);
    }
    long whole = Math.round(seconds);
    if (whole < MINUTE) {
      return whole + " s";
    }
    if (whole < HOUR) {
      return whole / MINUTE + " min " + whole % MINUTE + " s";
    }
    if (whole < 3 * DAY) {
      return whole / HOUR + " h " + whole % HOUR / MINUTE + " min";
    }
    return count(Math.round(seconds / DAY)) + " days";
  }

  /** What a parameter may be, in words that follow "must be". */
  public static String range(Parameter parameter) {
    return switch (parameter.kind()) {
      case ANGLE -> "an angle";
      case SIGN -> "1 or -1";
      case REAL -> interval(parameter.min(), parameter.max());
    };
  }

  /** A bound or a default as one would type it in a study. */
  public static String value(double value) {
    if (value == Math.PI || value == 2 * Math.PI) {
      return value == Math.PI ? "pi" : "2pi";
    }
    BigDecimal decimal = BigDecimal.valueOf(value).stripTrailingZeros();
    return Math.abs(decimal.scale()) > 6 && decimal.precision() < 3
        ? decimal.toString().replace("E+", "e").replace('E', 'e')
        : decimal.toPlainString();
  }

  private static String interval(double min, double max) {
    boolean below = min > -Double.MAX_VALUE;
    boolean above = max < Double.MAX_VALUE;
    if (below && above) {
      return "from " + value(min) + " to " + value(max);
    }
    if (below) {
      return "at least " + value(min);
    }
    return above ? "at most " + value(max) : "a finite number";
  }
}
