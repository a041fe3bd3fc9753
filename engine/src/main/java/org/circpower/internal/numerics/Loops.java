package org.circpower.internal.numerics;

/**
 * Every loop over the observations that the kernel runs, on {@linkplain Columns padded columns}. An
 * instance serves one thread.
 *
 * <p>{@code VectorLoops} and {@link ScalarLoops} give the same bits. They apply the same correctly
 * rounded operations to each entry, and keep a sum for each lane. Nothing passes between lanes.
 * Loops that wait on memory do without {@link Fma}, which is dear where it must be emulated.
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

  private final LaneValues dotSums = new LaneValues(1, 1);

  Loops() {}

  /** Vector loops where the JVM has the module and the processor the instructions. */
  public static Loops create() {
    return VectorSupport.create(Loops.class, ScalarLoops::new);
  }

  /**
   * Draws into the two columns in turn, all but their last row: in each lane from the stream of one
   * replicate, in the order of their indices.
   */
  public abstract void uniformPairs(
      ReplicateRandom streams, long firstIndex, double[] earlier, double[] later);

  /** Replaces each probability by {@linkplain VonMisesQuantiles#at its quantile}. */
  public abstract void invert(VonMisesQuantiles quantiles, double[] levels);

  /** The cosine and sine of each angle, to 5e-16. */
  public abstract void cosSin(double[] angles, Phasors result);

  /** The phasors of angle − α, given cos α and sin α in rows 0 and 1. It may work in place. */
  public abstract void rotate(Phasors phasors, LaneValues turn, Phasors result);

  /** Given the phasors of a and of b, each less (1, 0): those of a + b, less (1, 0). */
  public abstract void addAngles(Phasors a, Phasors b, Phasors result);

  /** result = a·x + b·y + shift. */
  public abstract void combine(
      double a, double[] x, double b, double[] y, double shift, double[] result);

  /** Replaces each value by value + shift, reduced to [0, period). */
  public abstract void wrap(double[] values, double shift, double period);

  /** Each angle's signed distance from row 0, times row 1, held to [−π, π]. */
  public abstract void zoom(double[] angles, LaneValues window, double[] result);

  /** Miller's backward recurrence, which gives the I_j up to a factor for each lane. */
  abstract void expandOnCircle(VonMisesSeries series);

  /**
   * Clenshaw's sums of the three series at x, given as phasors that are yet to be {@linkplain
   * #rotate turned}. The scores' linear term is {@code base}.
   */
  public abstract void sumSeries(
      VonMisesSeries series, double[] base, Phasors x, LaneValues turn, Scores result);

  /** Σ a·b over all lanes. */
  public final double dot(double[] a, double[] b) {
    dot(a, b, dotSums);
    return dotSums.total(0, 0);
  }

  /** Σ a·b. */
  public abstract void dot(double[] a, double[] b, LaneValues result);

  /** Adds Σ weight·cos and Σ weight·sin to this row of the sums and the next. */
  public abstract void addPhasors(Phasors phasors, double[] weights, LaneValues sums, int row);

  /**
   * Sums of products of the four columns (x.cos, x.sin, y.cos, y.sin), each cosine less its mean:
   * the ten entries of the upper triangle, row by row. A weight of 0 leaves an entry out.
   */
  public abstract void covariances(
      Phasors x, Phasors y, LaneValues meanCosines, double[] weights, LaneValues result);

  /**
   * With (c, s) the phasors of φ, and a and f the scores' slope and density: Σsa, Σsf, Σsf·sin t,
   * Σsf·cos t, Σca, Σcf, Σca², Σcaf and Σcf².
   */
  public abstract void marginSums(Phasors phi, Scores scores, Phasors t, LaneValues result);

  /** Adds Σw·a₁a₂, Σw·a₁b₂, Σw·b₁a₂ and Σw·b₁b₂ to four rows of the sums, from this one on. */
  public abstract void addCrossSums(
      double[] w, double[] a1, double[] b1, double[] a2, double[] b2, LaneValues sums, int row);

  /**
   * For each of the first n keys, how many of them are smaller. Keys are not negative, and both
   * arrays are padded to a multiple of 64.
   */
  public abstract void countSmaller(int[] keys, int n, int[] result);

  /** Compares every two rows in each lane of two columns, but for their last row. */
  public abstract void countPairs(double[] x, double[] y, PairCounts result);

  /** The largest n at which {@link #countPairs} is quicker than ranking each lane by itself. */
  public abstract int pairingLimit();

  /** The largest n at which {@link #countSmaller} is quicker than sorting. */
  public abstract int countingLimit();
}
