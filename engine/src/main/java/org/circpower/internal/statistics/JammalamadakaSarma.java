package org.circpower.internal.statistics;

import java.util.ArrayList;
import java.util.List;
import org.circpower.internal.sample.GroupCache;
import org.circpower.internal.sample.LaneGroup;
import org.circpower.internal.spec.LaneStatistic;
import org.circpower.internal.spec.Observations;
import org.circpower.internal.spec.ResampledStatistic;
import org.circpower.internal.spec.Statistic;
import org.circpower.internal.text.Formats;
import org.circpower.internal.text.Text;
import org.circpower.internal.text.Warning;

/**
 * The correlation of a = sin(θ₁ − θ̄₁) and b = sin(θ₂ − θ̄₂). A near-uniform margin has no stable
 * mean direction θ̄, and the value is then arbitrary.
 */
final class JammalamadakaSarma extends GroupCache {
  /** Σab / √(Σa² Σb²). */
  static final Statistic SIGNED =
      LaneStatistic.from(JammalamadakaSarma::of, js -> js.correlation)
          .permutedBy((orders, known) -> permuted(PermutedMoments.of(orders)));

  /** |Σab| / √(Σa²b²), the absolute value of a standard normal variable in the limit. */
  static final Statistic STUDENTISED =
      LaneStatistic.from(JammalamadakaSarma::of, js -> js.studentised);

  /** The 5% point of χ²₂, for Rayleigh's statistic 2nR̄². */
  private static final double RAYLEIGH_CRITICAL = 5.991;

  private static final double WEAK_RESULTANT = 0.1;

  private final GroupMoments all;
  private final double[] correlation;
  private final double[] studentised;

  private JammalamadakaSarma(LaneGroup group) {
    super(group);
    all = GroupMoments.of(group);
    correlation = new double[group.capacity()];
    studentised = new double[group.capacity()];
  }

  private static JammalamadakaSarma of(LaneGroup group) {
    return group.shared(JammalamadakaSarma.class, JammalamadakaSarma::new);
  }

  private static ResampledStatistic permuted(PermutedMoments permuted) {
    return permuted.statistic(
        () -> {}, (cc, cs, sc, meanAb) -> correlation(permuted.moments, meanAb));
  }

  private static double correlation(Moments moments, double meanAb) {
    double meanAa = moments.covariance(1, 1);
    double meanBb = moments.covariance(3, 3);
    return meanAa > VectorCorrelations.ROUNDING_OF_SINES
            && meanBb > VectorCorrelations.ROUNDING_OF_SINES
        ? VectorCorrelations.clamp(meanAb / Math.sqrt(meanAa * meanBb))
        : Double.NaN;
  }

  static List<Warning> nearUniform(Observations data) {
    Moments moments = Moments.of(data.toSample());
    moments.refresh();
    List<Text> found = new ArrayList<>();
    for (int side = 0; side < 2; side++) {
      double length = moments.resultant(side);
      if (length < WEAK_RESULTANT || 2.0 * data.size() * length * length < RAYLEIGH_CRITICAL) {
        found.add(
            Text.fill(
                "%s (mean resultant length %s)", data.quoted(side), Formats.fixed(length, 2)));
      }
    }
    String warning =
        "js is unstable, even in sign: it needs clear mean directions, and %s %s near uniform.";
    return found.isEmpty()
        ? List.of()
        : Warning.of(Text.fill(warning, Text.list(found), found.size() == 1 ? "is" : "are"));
  }

  @Override
  protected void compute() {
    all.refresh();
    for (int sample = 0; sample < group.count(); sample++) {
      compute(all.get(sample), sample);
    }
  }

  private void compute(Moments moments, int sample) {
    double[] a = moments.phasors(0).sin;
    double[] b = moments.phasors(1).sin;
    double sumOfSquares = 0;
    for (int row = 0; row < group.size(); row++) {
      int i = group.at(row, sample);
      sumOfSquares += a[i] * a[i] * b[i] * b[i];
    }
    double meanAb = moments.covariance(1, 3);
    correlation[sample] = correlation(moments, meanAb);
    studentised[sample] =
        Double.isNaN(correlation[sample])
            ? Double.NaN
            : group.size() * Math.abs(meanAb) / Math.sqrt(sumOfSquares);
  }
}
