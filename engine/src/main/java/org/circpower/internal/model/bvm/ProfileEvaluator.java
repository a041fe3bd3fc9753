package org.circpower.internal.model.bvm;

import java.util.Arrays;
import org.circpower.internal.numerics.Columns;
import org.circpower.internal.numerics.LaneValues;
import org.circpower.internal.numerics.Loops;
import org.circpower.internal.numerics.Phasors;
import org.circpower.internal.numerics.Scores;
import org.circpower.internal.sample.LaneGroup;
import org.circpower.internal.statistics.Moments;

/**
 * Evaluates a {@link ProfileLikelihood} in each lane at once. A lane may hold any sample of a
 * batch. All of a batch's fits share one instance and its columns.
 */
final class ProfileEvaluator {
  final MarginColumns first;
  final MarginColumns second;

  /** The phasors of φ − μ₁₂, and 0 in the padding. They overwrite the scores' values. */
  final Phasors residuals;

  /** What {@link Loops#marginSums} gives for each margin. */
  final LaneValues firstSums;

  final LaneValues secondSums;

  /** Σ cos(φ − μ₁₂) times a slope or density of each margin. */
  final LaneValues crossSums;

  private final LaneGroup shape;
  private final ProfileLikelihood[] profiles;
  private final Loops loops = Loops.create();
  private final double[] weights;
  private final LaneValues resultant;
  private final LaneValues turn;

  private boolean isSummed;

  private ProfileEvaluator(Moments any) {
    shape = any.group();
    first = new MarginColumns(any, 0);
    second = new MarginColumns(any, 1);
    residuals = new Phasors(first.scores.value, second.scores.value);
    firstSums = shape.newValues(9);
    secondSums = shape.newValues(9);
    crossSums = shape.newValues(4);
    resultant = shape.newValues(2);
    turn = shape.newValues(2);
    weights = Columns.ones(shape.entries());
    profiles = new ProfileLikelihood[shape.capacity()];
    Arrays.setAll(profiles, lane -> new ProfileLikelihood(any));
  }

  /**
   * The evaluator that is shared by the batch, or the single sample, that starts with these
   * moments.
   */
  static ProfileEvaluator of(Moments first) {
    return first.group().shared(ProfileEvaluator.class, group -> new ProfileEvaluator(first));
  }

  int lanes() {
    return profiles.length;
  }

  /** Where a lane's angle 0 is in the columns. */
  int origin(int lane) {
    return shape.at(shape.size(), lane);
  }

  ProfileLikelihood profile(int lane) {
    return profiles[lane];
  }

  /** Puts a sample, whose moments are fresh, in a lane. */
  ProfileLikelihood load(int lane, Moments sample) {
    first.load(lane, sample);
    second.load(lane, sample);
    profiles[lane].moments = sample;
    return profiles[lane];
  }

  /** Evaluates the lanes whose bits are set, each at its profile's current parameters. */
  void evaluate(int lanes, Binding binding) {
    isSummed = false;
    computeScores(lanes);
    loops.combine(1, first.scores.value, -binding.q(), second.scores.value, 0, residuals.cos);
    loops.cosSin(residuals.cos, residuals);
    resultant.clear();
    loops.addPhasors(residuals, weights, resultant, 0);
    for (int left = lanes; left != 0; left &= left - 1) {
      int lane = Integer.numberOfTrailingZeros(left);
      ProfileLikelihood profile = profiles[lane];
      profile.setOrigin(residuals.cos[origin(lane)], residuals.sin[origin(lane)]);
      profile.setResultant(binding, resultant.total(0, lane), resultant.total(1, lane));
      turn.set(0, lane, profile.turnCos());
      turn.set(1, lane, profile.turnSin());
    }
    loops.rotate(residuals, turn, residuals);
    residuals.clearPadding(shape.entries());
    for (int left = lanes; left != 0; left &= left - 1) {
      profiles[Integer.numberOfTrailingZeros(left)].maximizeBinding();
    }
  }

  /** The profile of a lone sample, whose moments are fresh, at these margins. */
  ProfileLikelihood evaluateAlone(
      MarginPoint firstPoint, MarginPoint secondPoint, Binding binding) {
    profiles[0].moveTo(firstPoint, secondPoint, 0);
    evaluate(1, binding);
    return profiles[0];
  }

  /** Like {@link #evaluateAlone}, but it stops at the margins' scores. */
  ProfileLikelihood scoreAlone(MarginPoint firstPoint, MarginPoint secondPoint) {
    profiles[0].moveTo(firstPoint, secondPoint, 0);
    computeScores(1);
    return profiles[0];
  }

  /** The sums from which {@link ProfileDerivatives} are made, after {@link #evaluate}. */
  void sumForDerivatives() {
    if (isSummed) {
      return;
    }
    isSummed = true;
    Scores x = first.scores;
    Scores y = second.scores;
    loops.marginSums(residuals, x, first.phasors, firstSums);
    loops.marginSums(residuals, y, second.phasors, secondSums);
    crossSums.clear();
    loops.addCrossSums(residuals.cos, x.slope, x.density, y.slope, y.density, crossSums, 0);
  }

  private void computeScores(int lanes) {
    for (int lane = 0; lane < profiles.length; lane++) {
      if ((lanes >> lane & 1) == 0) {
        first.idle(lane);
        second.idle(lane);
      } else {
        first.set(lane, profiles[lane].first);
        second.set(lane, profiles[lane].second);
      }
    }
    first.computeScores();
    second.computeScores();
    for (int left = lanes; left != 0; left &= left - 1) {
      int lane = Integer.numberOfTrailingZeros(left);
      profiles[lane].first.setRatio(first.ratio(lane));
      profiles[lane].second.setRatio(second.ratio(lane));
      profiles[lane].sumMargins();
    }
  }
}
