package org.circpower.plugin;

import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;

/**
 * A family of distributions, which a study draws its samples from.
 *
 * <p>Implement it in a public class with a public constructor that takes no arguments, and give the
 * class's full name under {@code model}.
 */
public interface ModelPlugin extends Plugin {
  /** The keys of a study's grid, in the order of the tables' columns. */
  List<ModelParameter> parameters();

  /**
   * The name of the parameter that meets the {@linkplain RowKind null hypothesis} when it is 0. A
   * model with {@link #nullFromSeparateDraws} need not have one, and then leaves this empty.
   */
  default String dependenceParameter() {
    return "";
  }

  /**
   * Whether samples under the null hypothesis take each variable from a draw of its own. That keeps
   * the margins of the cell, so return true if they change with the dependence. Otherwise they are
   * drawn with the dependence parameter at 0. For one angle, true makes them uniform. For groups,
   * it draws every group from the mixture of all.
   */
  default boolean nullFromSeparateDraws() {
    return false;
  }

  /** Whether a pair is two angles. If not, it is an angle and then a real number. */
  default boolean isToroidal() {
    return true;
  }

  /** What a row holds. Unless this is overridden, it is a pair, as {@link #isToroidal} says. */
  default RowKind rowKind() {
    return isToroidal() ? RowKind.TWO_ANGLES : RowKind.ANGLE_AND_NUMBER;
  }

  /**
   * A sampler for one cell of the grid, which one thread will use.
   *
   * @param values every parameter by name, each within its range
   * @throws IllegalArgumentException to refuse these values before the study starts
   */
  PairSampler sampler(Map<String, Double> values);

  /** Draws samples at fixed parameter values. */
  @FunctionalInterface
  interface PairSampler {
    /**
     * Fills both arrays, of length n; for one angle the second is empty. Angles are radians, and
     * need not be reduced to [0, 2π).
     *
     * @param random the only source of randomness that keeps a study reproducible
     */
    void sample(RandomGenerator random, double[] first, double[] second);
  }
}
