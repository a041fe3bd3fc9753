package org.circpower.internal.model.conditionals;

import java.util.List;
import java.util.Optional;
import org.circpower.internal.densities.CentredDistribution;
import org.circpower.internal.densities.Deviation;
import org.circpower.internal.densities.IntegratedDeviation;
import org.circpower.internal.densities.ShiftedDeviation;
import org.circpower.internal.densities.VonMisesDeviation;
import org.circpower.internal.numerics.Angles;
import org.circpower.internal.numerics.Bessel;
import org.circpower.internal.numerics.QuantileTable;
import org.circpower.internal.numerics.Trigonometry;
import org.circpower.internal.spec.FittedDistribution;
import org.circpower.internal.spec.PairDensity;
import org.circpower.internal.spec.PairMoments;
import org.circpower.internal.spec.Sampler;

/** Two angles, each von Mises given the other: a {@link TorusExponent} about (μ₁, μ₂). */
public final class VonMisesConditionals implements PairDensity, FittedDistribution {
  /** Above this concentration across the ridge, an even mesh would miss the ridge. */
  private static final double NARROW = 200;

  private final double mu1;
  private final double mu2;
  private final TorusExponent exponent;
  private final double logIntegral;

  public VonMisesConditionals(double mu1, double mu2, TorusExponent exponent) {
    this.mu1 = mu1;
    this.mu2 = mu2;
    this.exponent = exponent;
    logIntegral = exponent.logIntegral();
  }

  public Sampler sampler() {
    return BoxEnvelope.of(exponent).sampler(mu1, mu2);
  }

  @Override
  public double logDensity(double first, double second) {
    return exponent.at(first - mu1, second - mu2) - logIntegral;
  }

  @Override
  public Optional<PairMoments> moments() {
    return Optional.of(
        new PairMoments(
            resultant(-1), resultant(1), twice(exponent), twice(exponent.transposed())));
  }

  /** The mean resultant length of s ± t. The density is even, so the sines have mean 0. */
  private double resultant(int sign) {
    return Math.abs(
        exponent.mean(
            s ->
                Bessel.ratio(exponent.conditionalKappa(s))
                    * Trigonometry.cos(s + sign * exponent.conditionalMean(s))));
  }

  private static double twice(TorusExponent own) {
    return Math.abs(own.mean(s -> Trigonometry.cos(2 * s)));
  }

  /** u gives θ₁, and v gives θ₂ given θ₁. */
  @Override
  public SquareMap quantiles() {
    ShiftedDeviation margin = margin(mu1, exponent);
    return (u, v) -> {
      double s = margin.deviationAt(u);
      Deviation given = new VonMisesDeviation(exponent.conditionalKappa(s));
      double t =
          exponent.conditionalMean(s) + QuantileTable.solve(given::cdf, v, -Math.PI, Math.PI);
      return new Site(mu1 + s, mu2 + t, exponent.at(s, t) - logIntegral);
    };
  }

  @Override
  public SquareMap mesh() {
    if (exponent.mode() == 0 && exponent.conditionalKappa(0) > NARROW) {
      return PairDensity.super.mesh();
    }
    return evenMesh(
        CentredDistribution.of(margin(mu1, exponent)).span(),
        CentredDistribution.of(margin(mu2, exponent.transposed())).span());
  }

  @Override
  public Optional<PairDensity> density() {
    return Optional.of(this);
  }

  @Override
  public List<Part> parts() {
    return List.of(
        Part.margin(0, margin(mu1, exponent)),
        Part.margin(1, margin(mu2, exponent.transposed())),
        Part.quantileResidual(this::conditionalCdf));
  }

  /** The distribution function of θ₂ given θ₁, counted from opposite its mean. */
  private double conditionalCdf(double first, double second) {
    double s = first - mu1;
    return new VonMisesDeviation(exponent.conditionalKappa(s))
        .cdf(Angles.difference(second - mu2, exponent.conditionalMean(s)));
  }

  private ShiftedDeviation margin(double mu, TorusExponent own) {
    double constant = StrictMath.log(Angles.TAU) - logIntegral;
    return new ShiftedDeviation(
        mu, new IntegratedDeviation(s -> own.logMargin(s) + constant, own.curvature()));
  }
}
