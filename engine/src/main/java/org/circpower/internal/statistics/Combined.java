package org.circpower.internal.statistics;

import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.circpower.internal.design.Paired;
import org.circpower.internal.numerics.Angles;
import org.circpower.internal.numerics.Trigonometry;
import org.circpower.internal.sample.Batch;
import org.circpower.internal.sample.Orders;
import org.circpower.internal.sample.Sample;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.ResampledStatistic;
import org.circpower.internal.spec.Statistic;
import org.circpower.internal.spec.Threshold;
import org.jspecify.annotations.Nullable;

/**
 * Tippett's rule as an ordinary statistic: the largest {@link Surprisal} of a few tests. Their
 * p-values are approximated from the margins alone, so any calibration of the result holds its
 * size.
 */
public final class Combined {
  private Combined() {}

  /** Of {@link Omnibus} at λ = 1 and {@link UniformScores}. */
  static Statistic onTorus(Statistic omnibus) {
    Statistic mean = (sample, known) -> OmnibusMoments.of(sample)::mean;
    Statistic variance = (sample, known) -> OmnibusMoments.of(sample)::variance;
    Statistic kernel =
        new Composite(List.of(omnibus, mean, variance), v -> Surprisal.byGamma(v[0], v[1], v[2]))
            .permutedBy(
                (orders, known) -> {
                  OmnibusMoments moments = OmnibusMoments.of(orders.sample());
                  return omnibus
                      .bindPermutations(orders, known)
                      .then(
                          orders,
                          value -> Surprisal.byGamma(value, moments.mean(), moments.variance()));
                });
    return larger(kernel, new Rescaled(UniformScores.STATISTIC, Combined::scoresSurprisal));
  }

  /** Of the regression's likelihood ratio, which is n/(n − 3) times a χ²₂, and {@link Hsic}. */
  static Statistic onCylinder(Statistic likelihoodRatio) {
    Statistic regression =
        new Rescaled(
            likelihoodRatio,
            sample -> ratio -> ratio * (sample.size() - 3) / (2.0 * sample.size()));
    return larger(regression, Hsic.surprisal(Paired.ANGLE_AND_NUMBER));
  }

  /** Of three tests of groups, each given as its {@link GramSums#normalScore}. */
  public static Statistic onGroups(Statistic first, Statistic second, Statistic third) {
    return new Rescaled(larger(first, larger(second, third)), sample -> Surprisal::byNormal);
  }

  /** Where one part is undefined, the other decides. */
  private static Statistic larger(Statistic one, Statistic other) {
    return new Composite(List.of(one, other), v -> larger(v[0], v[1]))
        .permutedBy((orders, known) -> new Larger(one, other, orders, known));
  }

  private static double larger(double one, double other) {
    return Double.isNaN(one) || other > one ? other : one;
  }

  /** Each mean resultant is a fixed vector, which only ties keep from 0, plus noise. */
  private static DoubleUnaryOperator scoresSurprisal(Sample sample) {
    SortedSample sorted = SortedSample.of(sample, Paired.TWO_ANGLES);
    MeanScore first = new MeanScore(sorted.first);
    MeanScore second = new MeanScore(sorted.second);
    return value -> {
      sorted.refresh();
      first.refresh();
      second.refresh();
      double fixed = first.squaredLength * second.squaredLength;
      double noise = (1 - first.squaredLength) * (1 - second.squaredLength) / (sample.size() - 1);
      return Surprisal.ofLargerOfTwo(
          Surprisal.byGamma(value, fixed + noise, noise * (noise + 2 * fixed)));
    };
  }

  /**
   * The margins decide whether a part is defined, so it is under all permutations or under none.
   */
  private static final class Larger extends ResampledStatistic {
    private final Orders orders;

    private final ResampledStatistic first;
    private final ResampledStatistic second;
    private final double[] others;
    private boolean hasEvaluated;
    private boolean isFirstDefined;
    private boolean isSecondDefined;

    Larger(Statistic one, Statistic other, Orders orders, Cell known) {
      this.orders = orders;

      first = one.bindPermutations(orders, known);
      second = other.bindPermutations(orders, known);
      others = new double[orders.capacity()];
    }

    @Override
    public void load() {
      first.load();
      second.load();
      hasEvaluated = false;
    }

    @Override
    public void evaluate(double[] values) {
      first.evaluate(values);
      second.evaluate(others);
      hasEvaluated = true;
      isFirstDefined = !Double.isNaN(values[0]);
      isSecondDefined = !Double.isNaN(others[0]);
      for (int k = 0; k < orders.count(); k++) {
        values[k] = larger(values[k], others[k]);
      }
    }

    @Override
    public int reaching(Threshold threshold, int count) {
      if (!hasEvaluated || !(isFirstDefined || isSecondDefined)) {
        return super.reaching(threshold, count);
      }
      return (isSecondDefined ? second.reaching(threshold, count) : 0)
          | (isFirstDefined ? first.reaching(threshold, count) : 0);
    }
  }

  /** The mean of a margin's uniform scores as unit vectors. */
  private static final class MeanScore extends SortedMarginCache {
    private double squaredLength;

    MeanScore(SortedMargin margin) {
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

  /** A function of the values of other statistics, each of which takes a batch in its own way. */
  private record Composite(List<Statistic> parts, ToDoubleFunction<double[]> function)
      implements Statistic {

    @Override
    public DoubleSupplier bind(Sample sample, Cell known) {
      DoubleSupplier[] bound =
          parts.stream().map(part -> part.bind(sample, known)).toArray(DoubleSupplier[]::new);
      double[] arguments = new double[bound.length];
      return () -> {
        for (int part = 0; part < bound.length; part++) {
          arguments[part] = bound[part].getAsDouble();
        }
        return function.applyAsDouble(arguments);
      };
    }

    @Override
    public Runnable bindBatch(
        Batch batch, Cell known, double[] values, @Nullable RuntimeException[] failures) {
      double[][] byPart = new double[parts.size()][values.length];
      Runnable[] bound = new Runnable[parts.size()];
      for (int part = 0; part < bound.length; part++) {
        bound[part] = parts.get(part).bindBatch(batch, known, byPart[part], failures);
      }
      double[] arguments = new double[bound.length];
      return () -> {
        for (Runnable part : bound) {
          part.run();
        }
        for (int position = 0; position < batch.count(); position++) {
          for (int part = 0; part < bound.length; part++) {
            arguments[part] = byPart[part][position];
          }
          values[position] = function.applyAsDouble(arguments);
        }
      };
    }
  }
}
