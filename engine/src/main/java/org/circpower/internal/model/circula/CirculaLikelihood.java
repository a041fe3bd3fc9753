package org.circpower.internal.model.circula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.circpower.internal.families.FamilyPart;
import org.circpower.internal.likelihood.FreeParameter;
import org.circpower.internal.likelihood.Likelihood;
import org.circpower.internal.likelihood.UnitVectors;
import org.circpower.internal.numerics.Angles;
import org.circpower.internal.sample.Sample;

/** The likelihood of a circula. Its values are the first part's, the second's and the binding's. */
record CirculaLikelihood(FamilyPart first, FamilyPart second, FamilyPart binding, int q)
    implements Likelihood {
  /** How many of a margin's own local maxima are used as starts in a fit to data. */
  private static final int MAXIMA_TRIED = 2;

  @Override
  public List<FreeParameter> free() {
    return Stream.of(first, second, binding).flatMap(part -> part.free().stream()).toList();
  }

  @Override
  public ToDoubleFunction<double[]> of(Sample sample) {
    int n = sample.size();
    UnitVectors x = UnitVectors.of(sample.first(), n);
    UnitVectors y = UnitVectors.of(sample.second(), n);
    return values -> {
      double[][] parts = split(values);
      double[] phi = new double[n];
      double margins = margins(parts[0], x, parts[1], y, phi);
      return n * StrictMath.log(Angles.TAU)
          + margins
          + binding.logLikelihood(parts[2], UnitVectors.of(phi, n), 0, null);
    };
  }

  /**
   * The margins' log-likelihood. It also writes each pair's φ into {@code phi}, which must hold
   * zeros.
   */
  private double margins(double[] one, UnitVectors x, double[] two, UnitVectors y, double[] phi) {
    return first.logLikelihood(one, x, Angles.TAU, phi)
        + second.logLikelihood(two, y, -q * Angles.TAU, phi);
  }

  /** Fits in two stages: each margin by itself, and then the binding density. */
  @Override
  public List<double[]> starts(Sample sample, boolean many) {
    int n = sample.size();
    UnitVectors x = UnitVectors.of(sample.first(), n);
    UnitVectors y = UnitVectors.of(sample.second(), n);
    List<double[]> seconds = starts(second, y, many);
    List<double[]> starts = new ArrayList<>();
    for (double[] one : starts(first, x, many)) {
      for (double[] two : seconds) {
        double[] phi = new double[n];
        margins(one, x, two, y, phi);
        starts.add(join(one, two, starts(binding, UnitVectors.of(phi, n), false).get(0)));
      }
    }
    return starts;
  }

  /**
   * Starts for one margin. If it is nearly uniform, the joint maximum may be far from its own fit.
   */
  private static List<double[]> starts(FamilyPart part, UnitVectors angles, boolean many) {
    List<double[]> starts = new ArrayList<>();
    part.maxima(angles.angles(), angles.angles().length).stream()
        .limit(many ? MAXIMA_TRIED : 1)
        .forEach(maximum -> starts.add(maximum.values()));
    if (starts.isEmpty()) {
      starts.add(part.family().starts(angles).get(0));
    }
    if (many) {
      angles.plausibleMeans().stream()
          .skip(1)
          .forEach(mean -> starts.add(part.turned(starts.get(0), mean - angles.meanDirection())));
    }
    return starts;
  }

  /**
   * Changing a margin's centre moves the point from which its probability is counted, and so turns
   * φ.
   */
  @Override
  public double[] canonical(double[] values) {
    double[][] parts = split(values);
    double[] one = first.canonical(parts[0]);
    double[] two = second.canonical(parts[1]);
    double turns =
        probabilityAtCut(first, one, parts[0][0]) - q * probabilityAtCut(second, two, parts[1][0]);
    return join(one, two, binding.canonical(binding.turned(parts[2], Angles.TAU * turns)));
  }

  private static double probabilityAtCut(FamilyPart part, double[] values, double formerCentre) {
    return formerCentre == values[0]
        ? 0
        : part.family().deviation(values).unwrappedCdf(formerCentre - Math.PI - values[0]);
  }

  @Override
  public boolean isSpurious(double[] values, int n) {
    double[][] parts = split(values);
    return first.isSpurious(parts[0], n)
        || second.isSpurious(parts[1], n)
        || binding.isSpurious(parts[2], n);
  }

  private double[][] split(double[] values) {
    int from = first.free().size();
    int to = from + second.free().size();
    return new double[][] {
      Arrays.copyOf(values, from),
      Arrays.copyOfRange(values, from, to),
      Arrays.copyOfRange(values, to, values.length)
    };
  }

  private static double[] join(double[] one, double[] two, double[] bound) {
    return MathArrays.concatenate(one, two, bound);
  }
}
