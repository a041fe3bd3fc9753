package org.circpower.internal.model.conditionals;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.circpower.internal.likelihood.FreeParameter;
import org.circpower.internal.likelihood.Likelihood;
import org.circpower.internal.likelihood.UnitVectors;
import org.circpower.internal.numerics.Bessel;
import org.circpower.internal.numerics.Trigonometry;
import org.circpower.internal.sample.Sample;

/**
 * The likelihood of a {@link ConditionalsModel}, in μ₁, κ₁, μ₂, κ₂ and the dependence. Eight sums
 * are sufficient, so an evaluation costs the same at any n.
 */
record ConditionalsLikelihood(ConditionalsModel model, List<FreeParameter> free)
    implements Likelihood {
  private static final int DEPENDENCE = 4;

  @Override
  public ToDoubleFunction<double[]> of(Sample sample) {
    int n = sample.size();
    UnitVectors x = UnitVectors.of(sample.first(), n);
    UnitVectors y = UnitVectors.of(sample.second(), n);
    Sum first = new Sum(StatUtils.sum(x.cos()), StatUtils.sum(x.sin()));
    Sum second = new Sum(StatUtils.sum(y.cos()), StatUtils.sum(y.sin()));
    double cc = MathArrays.linearCombination(x.cos(), y.cos());
    double cs = MathArrays.linearCombination(x.cos(), y.sin());
    double sc = MathArrays.linearCombination(x.sin(), y.cos());
    double ss = MathArrays.linearCombination(x.sin(), y.sin());
    Sum differences = new Sum(cc + ss, sc - cs);
    Sum totals = new Sum(cc - ss, sc + cs);
    return values -> {
      TorusExponent e = exponent(values);
      return e.kappa1() * first.along(values[0])
          + e.kappa2() * second.along(values[2])
          + (e.a() + e.b()) / 2 * differences.along(values[0] - values[2])
          + (e.a() - e.b()) / 2 * totals.along(values[0] + values[2])
          - n * e.logIntegral();
    };
  }

  /** The sum of some angles' unit vectors. */
  private record Sum(double cos, double sin) {
    double along(double direction) {
      return cos * Trigonometry.cos(direction) + sin * Trigonometry.sin(direction);
    }
  }

  /**
   * Under strong dependence, an angle's mean direction may be far from its μ. So the starts try
   * several values of each μ.
   */
  @Override
  public List<double[]> starts(Sample sample, boolean many) {
    UnitVectors x = UnitVectors.of(sample.first(), sample.size());
    UnitVectors y = UnitVectors.of(sample.second(), sample.size());
    double mu1 = x.meanDirection();
    double mu2 = y.meanDirection();
    double kappa1 = Bessel.ratioInverse(x.resultantLength());
    double kappa2 = Bessel.ratioInverse(y.resultantLength());
    int turns = many ? 6 : 2;
    List<double[]> starts = new ArrayList<>();
    for (int i = 0; i < turns; i++) {
      for (int j = 0; j < turns; j++) {
        double s = Math.PI * i / turns;
        double t = Math.PI * j / turns;
        starts.add(
            new double[] {
              mu1 + s, kappa1 * Trigonometry.cos(s), mu2 + t, kappa2 * Trigonometry.cos(t), 0
            });
      }
    }
    return starts;
  }

  /** Half a turn of a mean changes the sign of its concentration and of the dependence. */
  @Override
  public double[] canonical(double[] values) {
    double[] turned = values.clone();
    for (int mu = 0; mu < DEPENDENCE; mu += 2) {
      if (turned[mu + 1] < 0) {
        turned[mu] += Math.PI;
        turned[mu + 1] *= -1;
        turned[DEPENDENCE] *= -1;
      }
    }
    return turned;
  }

  private TorusExponent exponent(double[] values) {
    return model.exponent(values[1], values[3], values[DEPENDENCE]);
  }
}
