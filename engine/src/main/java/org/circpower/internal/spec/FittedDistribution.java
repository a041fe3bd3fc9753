package org.circpower.internal.spec;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import org.circpower.distributions.CircularDistribution;
import org.circpower.distributions.VonMises;
import org.circpower.internal.numerics.Angles;
import org.circpower.internal.text.Text;
import org.jspecify.annotations.Nullable;

/** A fitted model's distributions, with which the data are compared to check the fit. */
public interface FittedDistribution {

  Optional<PairDensity> density();

  /** The functions of a row whose distributions show whether the model fits. */
  List<Part> parts();

  /** The second variable as a function of the first, where the model has such a curve. */
  default Optional<Curve> curve() {
    return Optional.empty();
  }

  /** {@code meaning} ends the sentence "The pairs with". */
  record Curve(String name, String meaning, DoubleUnaryOperator function) {}

  /**
   * A function of a row, in the unit of one side.
   *
   * @param name made from the name of that side's variable
   * @param angle its distribution, or null if it is a normal number with mean 0 and deviation sigma
   */
  record Part(
      int side,
      UnaryOperator<Text> name,
      DoubleBinaryOperator value,
      @Nullable CircularDistribution angle,
      double sigma) {

    public static Part margin(int side, CircularDistribution angle) {
      return new Part(side, name -> name, (first, second) -> side == 0 ? first : second, angle, 0);
    }

    /** The second angle's distribution function given the first, as a uniform angle. */
    public static Part quantileResidual(DoubleBinaryOperator conditionalCdf) {
      return new Part(
          1,
          name -> Text.of("Quantile residuals of ", name),
          (first, second) -> Angles.wrap(Angles.TAU * conditionalCdf.applyAsDouble(first, second)),
          VonMises.of(Math.PI, 0),
          0);
    }

    public static Part residual(
        DoubleBinaryOperator value, @Nullable CircularDistribution angle, double sigma) {
      return new Part(1, name -> Text.of("Residuals of ", name), value, angle, sigma);
    }
  }
}
