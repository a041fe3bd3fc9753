package org.circpower.jobs.tables;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import org.circpower.internal.spec.Parameter;
import org.circpower.internal.study.PowerRow;

/**
 * Numbers with as many digits as they deserve. An estimate ends at the leading digit of its
 * standard error, so only its last digit is in doubt.
 */
public final class Digits {
  /** Stands for a value that is undefined or was not computed. */
  public static final Text NONE = Text.spelled("-", "–");

  /** The half-width of a 95% interval, in standard errors. */
  public static final double NORMAL_95 = 1.959964;

  private static final MathContext EXACT = new MathContext(10);
  private static final MathContext WITHOUT_ERROR = new MathContext(3);
  private static final MathContext ANGLE = new MathContext(4);
  private static final int MOST_PLACES = 7;
  private static final double LARGEST_PLAIN = 1e7;
  private static final int[] FRACTIONS_OF_PI = {1, 2, 3, 4, 6, 8, 12};

  private Digits() {}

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

  /** A rate's standard error; at a rate of 0 or 1, where that vanishes, what its interval says. */
  public static double errorOf(PowerRow row) {
    return Math.max(row.mcse(), (row.ciHigh() - row.ciLow()) / (2 * NORMAL_95));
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

  /** A chosen value of a parameter. */
  public static Text value(Parameter parameter, double value) {
    boolean angle = parameter.kind() == Parameter.Kind.ANGLE;
    return angle || places(value) > MOST_PLACES ? radians(value) : exact(value);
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
