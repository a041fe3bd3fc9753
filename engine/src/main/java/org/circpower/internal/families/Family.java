package org.circpower.internal.families;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.circpower.internal.densities.Deviation;
import org.circpower.internal.densities.VonMisesDeviation;
import org.circpower.internal.likelihood.FreeParameter;
import org.circpower.internal.likelihood.UnitVectors;
import org.circpower.internal.numerics.Angles;
import org.circpower.internal.numerics.Bessel;
import org.circpower.internal.numerics.Loops;
import org.circpower.internal.numerics.QuantileTable;
import org.circpower.internal.numerics.Trigonometry;
import org.circpower.internal.numerics.VonMisesQuantiles;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Parameter;

/** The families that can be the parts of a circula. */
public enum Family implements AngleFamily {
  VON_MISES("von Mises") {
    @Override
    public List<FreeParameter> parameters(Role role) {
      return List.of(
          role.centre("mean direction", "kappa"), role.concentration("kappa", "concentration"));
    }

    @Override
    public Deviation deviation(double[] values) {
      return new VonMisesDeviation(values[1]);
    }

    @Override
    double resultantLength(double[] values) {
      return Bessel.ratio(values[1]);
    }

    @Override
    public Transform transform(Role role, Cell cell) {
      Loops loops = Loops.create();
      VonMisesQuantiles quantiles = VonMisesQuantiles.of(cell.get(role.nameOf("kappa")));
      return (uniforms, further, count) -> loops.invert(quantiles, uniforms);
    }

    @Override
    public List<double[]> starts(UnitVectors angles) {
      return List.of(new double[] {angles.meanDirection(), kappa(angles)});
    }
  },

  WRAPPED_CAUCHY("wrapped Cauchy") {
    @Override
    public List<FreeParameter> parameters(Role role) {
      return List.of(role.centre("mean direction", "rho"), role.resultantLength());
    }

    @Override
    public Deviation deviation(double[] values) {
      return new WrappedCauchy(values[1]);
    }

    @Override
    double resultantLength(double[] values) {
      return values[1];
    }

    @Override
    public List<double[]> starts(UnitVectors angles) {
      return List.of(new double[] {angles.meanDirection(), angles.resultantLength()});
    }
  },

  SINE_SKEWED("sine-skewed von Mises") {
    @Override
    public List<FreeParameter> parameters(Role role) {
      return List.of(
          role.centre("centre", "kappa"),
          role.concentration("kappa", "concentration"),
          role.skew());
    }

    @Override
    public Deviation deviation(double[] values) {
      return new SineSkewed(values[1], values[2]);
    }

    /** The mean sine is the skew times the von Mises mean of sin², which is A(κ)/κ. */
    @Override
    double resultantLength(double[] values) {
      double cos = Bessel.ratio(values[1]);
      return StrictMath.hypot(cos, values[2] * (values[1] == 0 ? 0.5 : cos / values[1]));
    }

    /** At no skew the likelihood is always level, so the starts lie to either side. */
    @Override
    public List<double[]> starts(UnitVectors angles) {
      double kappa = kappa(angles);
      return DoubleStream.of(-0.7, 0.7)
          .mapToObj(
              skew ->
                  new double[] {
                    angles.meanDirection() - StrictMath.atan(skew / kappa), kappa, skew
                  })
          .toList();
    }

    /** A full skew can stand in for much of the concentration, with a centre far from the mean. */
    @Override
    public List<double[]> furtherStarts(UnitVectors angles) {
      double kappa = kappa(angles) / 3;
      return DoubleStream.of(-0.98, 0.98)
          .mapToObj(
              skew ->
                  new double[] {
                    angles.meanDirection() - StrictMath.atan(skew / kappa), kappa, skew
                  })
          .toList();
    }

    @Override
    public double[] canonical(double[] values, double labelled) {
      return values[1] < 0 ? new double[] {values[0] + Math.PI, -values[1], -values[2]} : values;
    }

    /** A little skew and a turn of the centre change the density alike. */
    @Override
    public boolean isIrregular(double[] values) {
      return true;
    }
  },

  TWO_MODES("two-mode") {
    private static final int SPLITS = 4;

    /** The fall of either mode's log density, half way to the other. */
    private static final double CLEAR_DIP = 2;

    private static final double FEWEST_IN_MODE = 4;
    private static final double ENOUGH_IN_MODE = 25;
    private static final int NARROW_STARTS = 12;

    /** κ · step² of a mode whose standard deviation is a quarter of a step. */
    private static final double SPIKE = 16;

    @Override
    public List<FreeParameter> parameters(Role role) {
      return List.of(
          role.centre("first mode", "kappa"),
          role.concentration("kappa", "concentration of the first mode"),
          role.direction("nu", "second mode", "tau"),
          role.concentration("tau", "concentration of the second mode"),
          role.weight());
    }

    @Override
    public Deviation deviation(double[] values) {
      return new TwoModes(values[1], values[2] - values[0], values[3], values[4]);
    }

    @Override
    double resultantLength(double[] values) {
      double first = values[4] * Bessel.ratio(values[1]);
      double second = (1 - values[4]) * Bessel.ratio(values[3]);
      double offset = values[2] - values[0];
      return StrictMath.hypot(
          first + second * Trigonometry.cos(offset), second * Trigonometry.sin(offset));
    }

    /** The angles on either side of several diameters, and a narrow mode on a wide one. */
    @Override
    public List<double[]> starts(UnitVectors angles) {
      double mean = angles.meanDirection();
      List<double[]> starts = new ArrayList<>();
      starts.add(new double[] {mean, 3 * kappa(angles), mean, kappa(angles) / 3, 0.5});
      for (int split = 0; split < SPLITS; split++) {
        double direction = mean + Math.PI * split / SPLITS;
        UnitVectors near = half(angles, direction);
        UnitVectors far = half(angles, direction + Math.PI);
        if (Math.min(near.angles().length, far.angles().length) > 1) {
          double weight = (double) near.angles().length / angles.angles().length;
          starts.add(
              new double[] {
                near.meanDirection(), kappa(near), far.meanDirection(), kappa(far), weight
              });
        }
      }
      return starts;
    }

    /** A small, narrow mode at each of several quantiles of the angles. */
    @Override
    public List<double[]> furtherStarts(UnitVectors angles) {
      double mean = angles.meanDirection();
      double kappa = kappa(angles);
      double[] turns =
          Arrays.stream(angles.angles()).map(x -> Angles.difference(x, mean)).sorted().toArray();
      return IntStream.range(0, NARROW_STARTS)
          .mapToDouble(k -> mean + turns[(int) ((k + 0.5) / NARROW_STARTS * turns.length)])
          .mapToObj(mode -> new double[] {mean, kappa, mode, 5 * (1 + kappa), 0.8})
          .toList();
    }

    private static UnitVectors half(UnitVectors angles, double direction) {
      double[] half =
          Arrays.stream(angles.angles())
              .filter(angle -> Trigonometry.cos(angle - direction) > 0)
              .toArray();
      return UnitVectors.of(half, half.length);
    }

    /** Without a label, the heavier mode is the first. */
    @Override
    public double[] canonical(double[] values, double labelled) {
      double[] one = VON_MISES.canonical(Arrays.copyOfRange(values, 0, 2), labelled);
      double[] other = VON_MISES.canonical(Arrays.copyOfRange(values, 2, 4), labelled);
      boolean inOrder =
          Double.isNaN(labelled)
              ? values[4] >= 0.5
              : Trigonometry.cos(one[0] - labelled) >= Trigonometry.cos(other[0] - labelled);
      return inOrder
          ? new double[] {one[0], one[1], other[0], other[1], values[4]}
          : new double[] {other[0], other[1], one[0], one[1], 1 - values[4]};
    }

    /**
     * A mode on a few close angles raises the likelihood without bound. So each mode must hold some
     * angles, and one that is k times as concentrated as the other must hold k of them. Nor may a
     * mode lie within one step of the rounding.
     */
    @Override
    public boolean isSpurious(double[] values, int n, double step) {
      double ratio = (1 + values[1]) / (1 + values[3]);
      return n * values[4] < needed(ratio)
          || n * (1 - values[4]) < needed(1 / ratio)
          || Math.max(values[1], values[3]) > Parameter.MAX_CONCENTRATION
          || Math.max(values[1], values[3]) * step * step > SPIKE;
    }

    /** Modes that overlap can trade their weights for their places. */
    @Override
    public boolean isIrregular(double[] values) {
      double halfWay = Angles.difference(values[0], values[2]) / 2;
      return Math.min(values[1], values[3]) * Angles.versine(halfWay) < CLEAR_DIP;
    }

    @Override
    public boolean hasIntervals(double[] values) {
      return !isIrregular(values);
    }

    private static double needed(double ratio) {
      return Math.max(FEWEST_IN_MODE, Math.min(ENOUGH_IN_MODE, ratio));
    }
  };

  private final String title;

  Family(String title) {
    this.title = title;
  }

  public static Family named(String option, String id) {
    return AngleFamily.named(option, id, List.of(values()));
  }

  @Override
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  @Override
  public String title() {
    return title;
  }

  @Override
  public double resultantLength(Role role, Cell cell) {
    return resultantLength(FamilyPart.of(this, role).values(cell::get));
  }

  @Override
  public Transform transform(Role role, Cell cell) {
    QuantileTable quantiles = FamilyPart.of(this, role).quantiles(cell);
    return (uniforms, further, count) -> quantiles.invert(uniforms, count);
  }

  abstract double resultantLength(double[] values);

  /** Whether the likelihood near these estimates may be too far from a quadratic for intervals. */
  public boolean isIrregular(double[] values) {
    return false;
  }

  private static double kappa(UnitVectors angles) {
    return Bessel.ratioInverse(angles.resultantLength());
  }
}
