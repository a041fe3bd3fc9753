package org.circpower.jobs.report.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.circpower.internal.numerics.Angles;
import org.circpower.internal.text.Formats;
import org.circpower.internal.text.Text;

/** One side of a panel: what it measures, the range that it shows and its ticks. */
public record Axis(Text title, Scale scale, double min, double max, List<Tick> ticks) {
  /** Room at each end for the markers there, as a share of the range. */
  private static final double PADDING = 0.035;

  private static final int MOST_STEPS = 6;
  private static final int MOST_DECADES = 9;

  /**
   * The least distance between two ticks, as a share of the range, for each character of their
   * labels.
   */
  private static final double CHARACTER_SHARE = 0.028;

  /** How values are spaced. */
  public enum Scale {
    LINEAR,
    SQUARE_ROOT,
    LOGARITHMIC;

    double apply(double value) {
      return switch (this) {
        case LINEAR -> value;
        case SQUARE_ROOT -> Math.copySign(Math.sqrt(Math.abs(value)), value);
        case LOGARITHMIC -> StrictMath.log(value);
      };
    }

    double invert(double position) {
      return switch (this) {
        case LINEAR -> position;
        case SQUARE_ROOT -> position * Math.abs(position);
        case LOGARITHMIC -> StrictMath.exp(position);
      };
    }
  }

  /** A labelled value. */
  public record Tick(double value, Text label) {}

  /** An axis that holds the range, with round ticks. */
  public static Axis linear(Text title, double low, double high) {
    double spare = high > low ? 0 : Math.max(Math.abs(low) / 10, low == 0 ? 1 : 0);
    return padded(title, Scale.LINEAR, low - spare, high + spare, List.of()).withRoundTicks(1, 0);
  }

  /** An axis that holds a range of positive values. */
  public static Axis logarithmic(Text title, double low, double high) {
    if (!(low > 0 && high > 5 * low)) {
      return linear(title, Math.min(0, low), high);
    }
    int first = (int) Math.floor(StrictMath.log10(low));
    int last = (int) Math.ceil(StrictMath.log10(high));
    int[] multiples = high > 300 * low ? new int[] {1} : new int[] {1, 2, 5};
    Axis axis = padded(title, Scale.LOGARITHMIC, low, high, List.of());
    List<Tick> ticks = new ArrayList<>();
    for (int power = first; power <= last; power += 1 + (last - first) / MOST_DECADES) {
      for (int multiple : multiples) {
        double value = multiple * StrictMath.pow(10, power);
        if (value >= axis.min && value <= axis.max) {
          ticks.add(new Tick(value, Formats.exact(value)));
        }
      }
    }
    return new Axis(title, axis.scale, axis.min, axis.max, ticks);
  }

  /**
   * An axis for two or more sorted values of a study's grid. Values that crowd at the low end are
   * spread by a logarithmic scale, or by a square-root scale if they start at 0. The ends and the
   * roundest values are labelled first.
   */
  public static Axis grid(Text title, double[] values, DoubleFunction<Text> label) {
    double low = values[0];
    double high = values[values.length - 1];
    double median = (values[(values.length - 1) / 2] + values[values.length / 2]) / 2;
    Scale scale = Scale.LINEAR;
    if (low >= 0 && median - low < (high - low) / 4) {
      scale = low > 0 ? Scale.LOGARITHMIC : Scale.SQUARE_ROOT;
    }
    if (scale == Scale.LINEAR && values.length > MOST_STEPS) {
      return linear(title, low, high);
    }
    Axis axis = padded(title, scale, low, high, new ArrayList<>());
    Arrays.stream(values)
        .boxed()
        .sorted(
            Comparator.comparingInt(
                value -> value == low || value == high ? -1 : Formats.places(value)))
        .forEach(value -> axis.addIfRoom(new Tick(value, label.apply(value))));
    axis.ticks.sort(Comparator.comparingDouble(Tick::value));
    return axis;
  }

  /** An axis with a place for each label, at 0, 1, 2 and so on. */
  public static Axis places(Text title, List<Text> labels) {
    List<Tick> ticks =
        IntStream.range(0, labels.size()).mapToObj(i -> new Tick(i, labels.get(i))).toList();
    return new Axis(title, Scale.LINEAR, -0.5, labels.size() - 0.5, ticks);
  }

  /**
   * An axis over an arc given in radians, which may begin below 0 or end above 2π.
   *
   * @param fullTurn a full turn in the unit of the labels: 360, 24 or 2π
   */
  public static Axis angular(Text title, double from, double to, double fullTurn) {
    Axis axis = new Axis(title, Scale.LINEAR, from, to, new ArrayList<>());
    if (to - from <= Math.PI) {
      return axis.withRoundTicks(fullTurn / Angles.TAU, fullTurn);
    }
    double quarter = Math.PI / 2;
    for (long i = (long) Math.ceil(from / quarter - 1e-9); i * quarter <= to + 1e-9; i++) {
      long quarters = from == 0 ? i : Math.floorMod(i, 4);
      double label = quarters * fullTurn / 4;
      axis.ticks.add(
          new Tick(
              i * quarter, fullTurn == Angles.TAU ? Formats.radians(label) : Formats.exact(label)));
    }
    return axis;
  }

  /** Where a value lies: 0 at the start of the axis and 1 at its end. */
  double fraction(double value) {
    return (scale.apply(value) - scale.apply(min)) / (scale.apply(max) - scale.apply(min));
  }

  private static Axis padded(Text title, Scale scale, double low, double high, List<Tick> ticks) {
    double start = scale.apply(low);
    double end = scale.apply(high);
    double padding = PADDING * (end - start);
    return new Axis(
        title, scale, scale.invert(start - padding), scale.invert(end + padding), ticks);
  }

  private void addIfRoom(Tick tick) {
    for (Tick other : ticks) {
      double characters = (other.label.width() + tick.label.width()) / 2.0 + 0.6;
      if (Math.abs(fraction(tick.value) - fraction(other.value)) < CHARACTER_SHARE * characters) {
        return;
      }
    }
    ticks.add(tick);
  }

  /**
   * Adds round ticks. Each label is the value times {@code factor}. It is taken modulo {@code
   * period} if that is a whole number of steps.
   */
  private Axis withRoundTicks(double factor, double period) {
    double step = roundStep((max - min) * factor / MOST_STEPS);
    double stepsPerPeriod = period / step;
    boolean wraps = period > 0 && Math.abs(stepsPerPeriod - Math.rint(stepsPerPeriod)) < 1e-6;
    Axis axis = new Axis(title, scale, min, max, new ArrayList<>());
    long first = (long) Math.ceil(min * factor / step);
    for (long i = first; i <= first + MOST_STEPS && i * step <= max * factor; i++) {
      long steps = wraps ? Math.floorMod(i, Math.round(stepsPerPeriod)) : i;
      axis.ticks.add(
          new Tick(i * step / factor, Formats.exact(steps * step, Formats.places(step))));
    }
    return axis;
  }

  private static double roundStep(double least) {
    double power = StrictMath.pow(10, Math.floor(StrictMath.log10(least)));
    for (int multiple : new int[] {1, 2, 5}) {
      if (multiple * power >= least) {
        return multiple * power;
      }
    }
    return 10 * power;
  }
}
