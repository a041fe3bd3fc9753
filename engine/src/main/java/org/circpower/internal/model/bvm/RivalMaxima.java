package org.circpower.internal.model.bvm;

/**
 * Whether a sample's Case 2 profile may have a higher maximum than the one that the margins' own
 * fit leads to. The limits are empirical; {@code scripts/bench/kernel misses} checks them.
 */
final class RivalMaxima {
  /** Below this size, any sample may have another maximum. */
  private static final int VERY_SMALL = 10;

  /**
   * Below this size, a sample may have another maximum unless its first is {@linkplain #isPlain
   * plain}.
   */
  private static final int SMALL = 30;

  /** A slope of M, per standard deviation of the margins, that can make a second local maximum. */
  private static final double STEEP = 0.25;

  private static final double PLAIN_MEAN_COS = 0.7;
  private static final double PLAIN_LEAN = 0.15;
  private static final double PLAIN_SLOPE = 0.35;

  /**
   * How far the φᵢ turn on average, per standard deviation of the margins, even if the score of the
   * angle 0 does not move.
   */
  private static final double LEAST_TURN = 0.5;

  private RivalMaxima() {}

  /** Whether to look for another maximum. The search must just have ended at a finite value. */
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

  /**
   * Whether the φᵢ are spread out and nearly symmetric about μ₁₂, and M changes slowly with the
   * margins.
   */
  private static boolean isPlain(NewtonSearch search, double turn) {
    ProfileLikelihood profile = search.profile;
    return profile.meanCos() < PLAIN_MEAN_COS
        && Math.abs(profile.meanSin()) * (turn + LEAST_TURN) < PLAIN_LEAN
        && (profile.meanCos() <= 0 || search.isSharp())
        && search.squaredSlope() < PLAIN_SLOPE * PLAIN_SLOPE;
  }
}
