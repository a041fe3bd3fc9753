package org.circpower.internal.numerics;

/**
 * Every loop over the observations that the kernel runs, on {@linkplain Columns padded columns}. An
 * instance serves one thread.
 *
 * <p>{@code VectorLoops} and {@link ScalarLoops} give the same bits. They apply the same correctly
 * rounded operations to each entry, and every sum is kept as eight running sums, entry i going to
 * sum i mod 8, which are then added in one fixed order.
 */
public abstract class Loops {
  /** Adding and then subtracting this rounds a double of modest size to an integer. */
  static final double ROUNDER = 0x1.8p52;

  static final int TAYLOR_TERMS = 11;

  /** Taylor coefficients in x², of cos x and of (sin x)/x, ample for |x| ≤ π/2. */
  static final double[] COS_TAYLOR = new double[TAYLOR_TERMS];

  static final double[] SIN_TAYLOR = new double[TAYLOR_TERMS];

  static {
    COS_TAYLOR[0] = SIN_TAYLOR[0] = 1;
    for (int k = 1; k < TAYLOR_TERMS; k++) {
      COS_TAYLOR[k] = -SIN_TAYLOR[k - 1] / (2 * k);
      SIN_TAYLOR[k] = COS_TAYLOR[k] / (2 * k + 1);
    }
  }

  /** The eight running sums of each of up to ten totals. */
  final double[] running = new double[10 * Columns.STRIDE];

  Loops() {}

  /** Vector loops where the JVM has the module and the processor the instructions. */
  public static Loops create() {
    return VectorSupport.createLoops();
  }

  /** The cosine and sine of each angle, to 5e-16. */
  public abstract void cosSin(double[] angles, Phasors result);

  /** result = weight · (cos, sin)(angle − α), given cos α and sin α. It may work in place. */
  public abstract void rotate(
      Phasors phasors, double cos, double sin, double[] weights, Phasors result);

  /** result = a·x + b·y + shift. */
  public abstract void combine(
      double a, double[] x, double b, double[] y, double shift, double[] result);

  /** Replaces each value by value + shift, reduced to [0, period). */
  public abstract void wrap(double[] values, double shift, double period);

  /** Each angle's signed distance from the centre, times the scale, held to [−π, π]. */
  public abstract void zoom(double[] angles, double centre, double scale, double[] result);

  /**
   * Clenshaw's sums of the three series at x, given as phasors. The scores' linear term is {@code
   * base}.
   */
  public abstract void sumSeries(VonMisesSeries series, double[] base, Phasors x, Scores result);

  /** Σ a·b. */
  public abstract double dot(double[] a, double[] b);

  /**
   * Sums of products of the four columns (x.cos, x.sin, y.cos, y.sin), each less its mean: the ten
   * entries of the upper triangle, row by row. A weight of 0 leaves an entry out.
   */
  public abstract void covariances(
      Phasors x, Phasors y, double[] means, double[] weights, double[] result);

  /**
   * With (c, s) the phasors of φ, a and f the scores' slope and density, and t the deviations: Σsa,
   * Σsf, Σsf·sin t, Σsf·cos t, Σca, Σcf, Σca², Σcaf and Σcf².
   */
  public abstract void marginSums(Phasors phi, Scores scores, Phasors deviations, double[] result);

  /** Σw·a₁a₂, Σw·a₁b₂, Σw·b₁a₂ and Σw·b₁b₂. */
  public abstract void crossSums(
      double[] w, double[] a1, double[] b1, double[] a2, double[] b2, double[] result);

  /**
   * For each of the first n keys, how many of them are smaller. Keys are not negative, and both
   * arrays are padded to a multiple of 16.
   */
  public abstract void countSmaller(int[] keys, int n, int[] result);

  /** The largest n at which {@link #countSmaller} is quicker than sorting. */
  public abstract int countingLimit();

  final double total(int index) {
    double[] r = running;
    int at = index * Columns.STRIDE;
    return ((r[at] + r[at + 1]) + (r[at + 2] + r[at + 3]))
        + ((r[at + 4] + r[at + 5]) + (r[at + 6] + r[at + 7]));
  }

  final void totals(int count, double[] result) {
    for (int index = 0; index < count; index++) {
      result[index] = total(index);
    }
  }
}
