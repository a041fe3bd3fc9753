package org.circpower.internal.densities;

import java.util.List;
import java.util.Optional;
import org.circpower.distributions.CircularDistribution;
import org.circpower.internal.numerics.Angles;
import org.circpower.internal.spec.FittedDistribution;
import org.circpower.internal.spec.PairDensity;
import org.circpower.internal.spec.PairMoments;
import org.circpower.internal.text.Symbols;
import org.circpower.internal.text.Text;

/**
 * Two margins joined by a binding density g (Wehrly and Johnson, 1980):
 *
 * <pre>f(θ₁, θ₂) = 2π f₁(θ₁) f₂(θ₂) g(φ),   φ = 2π[F₁(θ₁) − q F₂(θ₂)] − shift.</pre>
 *
 * @param shift 0 if each F is counted from the angle 0
 * @param hasGaps whether there may be empty stretches between modes
 */
public record Circula(
    CircularDistribution first,
    CircularDistribution second,
    CircularDistribution binding,
    int q,
    double shift,
    boolean hasGaps)
    implements PairDensity, FittedDistribution {

  /** Explains the binding density and q to the reader of a fit. */
  public static final String BINDING_IN_WORDS =
      "The binding density joins the two angles. The more concentrated it is, the more closely one"
          + " follows the other, and its mean direction sets which of their values go together. It"
          + " describes a difference of the angles if q is 1, and a sum if q is -1.";

  public Circula(
      CircularDistribution first,
      CircularDistribution second,
      CircularDistribution binding,
      int q,
      boolean hasGaps) {
    this(first, second, binding, q, 0, hasGaps);
  }

  /** The angle φ on [0, 2π), from the two margins' probabilities. */
  public static double phi(double probability1, double probability2, int q) {
    return Angles.wrap(Angles.TAU * (probability1 - q * probability2));
  }

  public double phi(double theta1, double theta2) {
    return phi(first.cdf(theta1) - shift / Angles.TAU, second.cdf(theta2), q);
  }

  @Override
  public double logDensity(double theta1, double theta2) {
    return second.logDensity(theta2) + logConditionalDensity(theta1, theta2);
  }

  /** Of θ₁ given θ₂. */
  public double logConditionalDensity(double theta1, double theta2) {
    return StrictMath.log(Angles.TAU)
        + first.logDensity(theta1)
        + binding.logDensity(phi(theta1, theta2));
  }

  @Override
  public Optional<PairMoments> moments() {
    return Optional.of(CirculaMoments.of(this));
  }

  /** u gives θ₂, v gives φ, and the two give θ₁. */
  @Override
  public SquareMap quantiles() {
    CentredDistribution one = CentredDistribution.of(first);
    CentredDistribution two = CentredDistribution.of(second);
    CentredDistribution bound = CentredDistribution.of(binding);
    return (u, v) -> {
      double theta2 = two.fromCut(u);
      double phi = bound.fromCut(v);
      double theta1 = one.fromZero(q * (two.cut() + u) + (phi + shift) / Angles.TAU);
      double margins = first.logDensity(theta1) + second.logDensity(theta2);
      return new Site(
          theta1, theta2, StrictMath.log(Angles.TAU) + margins + binding.logDensity(phi));
    };
  }

  @Override
  public SquareMap mesh() {
    return hasGaps
        ? evenMesh(CentredDistribution.of(first).span(), CentredDistribution.of(second).span())
        : PairDensity.super.mesh();
  }

  @Override
  public Optional<PairDensity> density() {
    return Optional.of(this);
  }

  @Override
  public List<Part> parts() {
    Text name = Text.of("Binding angle ", Symbols.of("phi"));
    return List.of(
        Part.margin(0, first),
        Part.margin(1, second),
        new Part(0, any -> name, this::phi, binding, 0));
  }
}
