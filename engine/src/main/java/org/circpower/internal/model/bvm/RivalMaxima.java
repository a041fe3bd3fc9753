package org.circpower.internal.model.bvm;

/**
 * Whether a sample's Case 2 profile may have a higher maximum than the one that the margins' own
 * fit leads to. The limits are empirical; {@code scripts/bench/kernel misses} checks them.
 */
final class RivalMaxima {
  /** Below this size any sample may. */
  private static final int VERY_SMALL = 10;

  /** Below this one, any sample may whose maximum is not {@linkplain #isPlain plain}. */
  private static final int SMALL = 30;

  /** A slope of M, per standard deviation of the margins, that can make a second local maximum. */
  private static final double STEEP = 0.25;

  private static final double PLAIN_MEAN_COS = 0.7;
  private static final double PLAIN_LEAN = 0.15;
  private static final double PLAIN_SLOPE = 0.35;

  /** What the φᵢ turn by on the whole, per standard deviation, even if the angle 0 stays put. */
  private static final double LEAST_TURN = 0.5;

  private RivalMaxima() {}

  /** Of a search that has just ended at a finite value. */
  static boolean mayExist(NewtonSearch search, int n) {
    double turn = Math.sqrt(search.squaredTurn());
    return n < VERY_SMALL
        || canTurnIntoAMaximum(search.profile, turn)
        || (n < SMALL && !isPlain(search, turn));
  }

  /**
   * F counts from the angle 0, so a change of κ turns all the φᵢ together unless 0 is a mode or an
   * antimode. If they lean to one side of μ₁₂ while M is near 0, that turn can outweigh its cost.
   */
  private static boolean canTurnIntoAMaximum(ProfileLikelihood profile, double turn) {
    double slope = Math.abs(profile.meanSin()) * turn;
    return slope > STEEP && Math.abs(profile.meanCos()) < slope / 2;
  }

  /** The φᵢ are not tight and hardly lean, and M changes slowly with the margins. */
  private static boolean isPlain(NewtonSearch search, double turn) {
    ProfileLikelihood profile = search.profile;
    return profile.meanCos() < PLAIN_MEAN_COS
        && Math.abs(profile.meanSin()) * (turn + LEAST_TURN) < PLAIN_LEAN
        && (profile.meanCos() <= 0 || search.isSharp())
        && search.squaredSlope() < PLAIN_SLOPE * PLAIN_SLOPE;
  }
}
