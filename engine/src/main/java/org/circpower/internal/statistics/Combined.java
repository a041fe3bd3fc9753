package org.circpower.internal.statistics;

import java.util.List;
import java.util.function.DoubleSupplier;
import org.circpower.internal.design.Paired;
import org.circpower.internal.numerics.Angles;
import org.circpower.internal.numerics.Trigonometry;
import org.circpower.internal.sample.Sample;
import org.circpower.internal.spec.Statistic;

/**
 * Tippett's rule as an ordinary statistic: the larger {@link Surprisal} of two tests. Their
 * p-values are approximated from the margins alone, so any calibration of the result holds its
 * size.
 */
final class Combined {
  private Combined() {}

  /** Of {@link Omnibus} at λ = 1 and {@link UniformScores}. */
  static Statistic onTorus(Statistic omnibus) {
    Statistic mean = (sample, known) -> OmnibusMoments.of(sample)::mean;
    Statistic variance = (sample, known) -> OmnibusMoments.of(sample)::variance;
    return larger(
        new Composite(List.of(omnibus, mean, variance), v -> Surprisal.byGamma(v[0], v[1], v[2])),
        (sample, known) -> scoresSurprisal(sample));
  }

  /** Of the regression's likelihood ratio, which is n/(n − 3) times a χ²₂, and {@link Hsic}. */
  static Statistic onCylinder(Statistic likelihoodRatio) {
    Statistic regression =
        (sample, known) -> {
          DoubleSupplier ratio = likelihoodRatio.bind(sample, known);
          return () -> ratio.getAsDouble() * (sample.size() - 3) / (2.0 * sample.size());
        };
    return larger(regression, Hsic.surprisal(Paired.ANGLE_AND_NUMBER));
  }

  /** A part that is undefined leaves the decision to the other. */
  private static Statistic larger(Statistic one, Statistic other) {
    return new Composite(List.of(one, other), v -> Double.isNaN(v[0]) || v[1] > v[0] ? v[1] : v[0]);
  }

  /** Each mean resultant is a fixed vector, which only ties keep from 0, plus noise. */
  private static DoubleSupplier scoresSurprisal(Sample sample) {
    UniformScores scores = UniformScores.of(sample);
    SortedSample sorted = SortedSample.of(sample, Paired.TWO_ANGLES);
    MeanScore first = new MeanScore(sorted.first);
    MeanScore second = new MeanScore(sorted.second);
    return () -> {
      sorted.refresh();
      first.refresh();
      second.refresh();
      double fixed = first.squaredLength * second.squaredLength;
      double noise = (1 - first.squaredLength) * (1 - second.squaredLength) / (sample.size() - 1);
      return Surprisal.ofLargerOfTwo(
          Surprisal.byGamma(scores.value(), fixed + noise, noise * (noise + 2 * fixed)));
    };
  }

  /** The mean of a margin's uniform scores as unit vectors. */
  private static final class MeanScore extends MarginCache {
    private double squaredLength;

    MeanScore(Margin margin) {
      super(margin);
    }

    @Override
    void compute() {
      int n = margin.size();
      double cos = 0;
      double sin = 0;
      int start = 0;
      for (int end = 1; end <= n; end++) {
        if (end == n || margin.sorted[end] != margin.sorted[start]) {
          double score = Angles.TAU * (start + end) / (2.0 * n);
          cos += (end - start) * Trigonometry.cos(score) / n;
          sin += (end - start) * Trigonometry.sin(score) / n;
          start = end;
        }
      }
      squaredLength = cos * cos + sin * sin;
    }
  }
}
