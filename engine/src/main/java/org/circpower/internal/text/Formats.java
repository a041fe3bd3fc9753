package org.circpower.internal.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * Every number that people read, with as many digits as it deserves. An estimate ends at the
 * leading digit of its standard error, so only its last digit is in doubt.
 */
public final class Formats {
  /** A value with more decimal places than this comes from a conversion, not from a person. */
  public static final int MOST_PLACES = 7;

  /** Stands for a value that is undefined or was not computed. */
  public static final Text NONE = Text.spelled("-", "–");

  private static final long MINUTE = 60;
  private static final long HOUR = 60 * MINUTE;
  private static final long DAY = 24 * HOUR;

  private static final MathContext EXACT = new MathContext(10);
  private static final MathContext WITHOUT_ERROR = new MathContext(3);
  private static final MathContext ANGLE = new MathContext(4);

  private static final double LARGEST_PLAIN = 1e7;
  private static final int[] FRACTIONS_OF_PI = {1, 2, 3, 4, 6, 8, 12};

  private static final Pattern DECIMAL =
      Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");

  private Formats() {}

  /** The value of an option, as in 0.5 or 1e-3. NaN if the text is no finite decimal number. */
  public static double parse(String text) {
    double value = DECIMAL.matcher(text).matches() ? Double.parseDouble(text) : Double.NaN;
    return Double.isFinite(value) ? value : Double.NaN;
  }

  /** An estimate, rounded to what its standard error supports. */
  public static Text estimate(double value, double standardError) {
    if (!Double.isFinite(value)) {
      return notFinite(value);
    }
    if (!(standardError > 0 && Double.isFinite(standardError))) {
      return number(new BigDecimal(value, WITHOUT_ERROR).stripTrailingZeros());
    }
    BigDecimal error = new BigDecimal(standardError, new MathContext(1));
    BigDecimal rounded = BigDecimal.valueOf(value).setScale(error.scale(), RoundingMode.HALF_UP);
    return number(rounded.round(MathContext.DECIMAL64));
  }

  /** An estimate with the leading digit of its standard error after it: 0.785 (0.004). */
  public static Text withError(double value, double standardError) {
    Text estimate = estimate(value, standardError);
    return Double.isFinite(value) && Double.isFinite(standardError)
        ? Text.of(estimate, " (", estimate(standardError, standardError), ")")
        : estimate;
  }

  /** An upper bound, rounded up to two digits so that it stays one. */
  public static Text bound(double value) {
    return Double.isFinite(value)
        ? number(shortest(value).round(new MathContext(2, RoundingMode.UP)))
        : notFinite(value);
  }

  /** A value that was chosen, not estimated. */
  public static Text exact(double value) {
    return exact(value, 0);
  }

  /** A chosen value, padded with zeros to line up with others. */
  public static Text exact(double value, int places) {
    if (!Double.isFinite(value)) {
      return notFinite(value);
    }
    BigDecimal decimal = shortest(value);
    boolean padded = places > Math.max(0, decimal.scale()) && places <= MOST_PLACES;
    return number(padded ? decimal.setScale(places) : decimal);
  }

  /** The decimal places that {@link #exact} needs. */
  public static int places(double value) {
    return Double.isFinite(value) ? Math.max(0, shortest(value).scale()) : 0;
  }

  /** An angle in radians, as a simple fraction of π where it is one. */
  public static Text radians(double angle) {
    for (int denominator : FRACTIONS_OF_PI) {
      double multiple = angle / Math.PI * denominator;
      long whole = Math.round(multiple);
      if (whole != 0 && Math.abs(multiple - whole) < 1e-9) {
        String before = (whole < 0 ? "-" : "") + (Math.abs(whole) == 1 ? "" : Math.abs(whole));
        String after = denominator == 1 ? "" : "/" + denominator;
        return Text.spelled(before + "pi" + after, before.replace('-', '−') + "π" + after);
      }
    }
    // Few digits were typed so; many come from a conversion, and would only clutter.
    boolean typed = places(angle) <= MOST_PLACES;
    return exact(typed ? angle : new BigDecimal(angle, ANGLE).doubleValue());
  }

  /** An angle in radians that was chosen in degrees: 22.5°, which is typed as 22.5deg. */
  public static Text degrees(double angle) {
    Text number = exact(new BigDecimal(Math.toDegrees(angle), ANGLE).doubleValue());
    return Text.of(number, Text.spelled("deg", "°"));
  }

  /** A value that was computed from data, to so many significant digits. */
  public static Text significant(double value, int digits) {
    if (!Double.isFinite(value)) {
      return notFinite(value);
    }
    BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(digits));
    return number(rounded.setScale(rounded.scale() + digits - rounded.precision()));
  }

  public static Text fixed(double value, int places) {
    return Double.isFinite(value)
        ? number(BigDecimal.valueOf(value).setScale(places, RoundingMode.HALF_EVEN))
        : notFinite(value);
  }

  public static Text pValue(double p) {
    if (p < 1e-300) {
      return Text.of("<", exact(1e-300));
    }
    return p < 1e-4 ? significant(p, 2) : fixed(p, 4);
  }

  /** A value to all its digits, as one would type it in a study. */
  public static String typed(double value) {
    if (value == Math.PI || value == 2 * Math.PI) {
      return value == Math.PI ? "pi" : "2pi";
    }
    BigDecimal decimal = BigDecimal.valueOf(value).stripTrailingZeros();
    return Math.abs(decimal.scale()) > 6 && decimal.precision() < 3
        ? decimal.toString().replace("E+", "e").replace('E', 'e')
        : decimal.toPlainString();
  }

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

  private static BigDecimal shortest(double value) {
    return BigDecimal.valueOf(value).round(EXACT).stripTrailingZeros();
  }

  private static Text notFinite(double value) {
    if (Double.isNaN(value)) {
      return NONE;
    }
    return value > 0 ? Text.spelled("Inf", "∞") : Text.spelled("-Inf", "−∞");
  }

  private static Text number(BigDecimal value) {
    double size = Math.abs(value.doubleValue());
    boolean extreme =
        size >= LARGEST_PLAIN || (size > 0 && size < 1e-4 && value.scale() > MOST_PLACES);
    if (size == 0 && value.scale() > MOST_PLACES) {
      return Text.of("0");
    }
    if (!extreme) {
      return signed(value.toPlainString());
    }
    int exponent = value.precision() - value.scale() - 1;
    BigDecimal mantissa = value.scaleByPowerOfTen(-exponent);
    String power = Integer.toString(exponent).replace('-', '−');
    Text.Span tens = new Text.Span("e" + exponent, "×10", false, "", power);
    return Text.of(signed(mantissa.toPlainString()), new Text(List.of(tens)));
  }

  private static Text signed(String digits) {
    return Text.spelled(digits, digits.replace('-', '−'));
  }
}
