package org.circpower.internal.power;

import java.util.ArrayList;
import java.util.List;
import org.circpower.internal.resampling.Permutations;
import org.circpower.internal.simulation.StatisticKey;
import org.circpower.internal.spec.Calibration;
import org.circpower.internal.spec.HypothesisTest;
import org.circpower.internal.study.StudyDefinition;
import org.circpower.internal.study.TestSettings;

/**
 * One way to reject the null hypothesis: a test, a calibration and a level.
 *
 * @param permutations for each replicate, if the calibration permutes
 */
record RejectionRule(HypothesisTest test, Calibration calibration, int permutations, double alpha) {
  /** Each of the study's calibrations of each of its tests, at each of these levels. */
  static List<RejectionRule> all(StudyDefinition study, List<Double> alphas) {
    TestSettings settings = study.settings();
    List<RejectionRule> rules = new ArrayList<>();
    for (HypothesisTest test : study.tests()) {
      for (Calibration calibration : settings.calibrationsOf(test, study.cells().get(0))) {
        alphas.forEach(
            alpha ->
                rules.add(new RejectionRule(test, calibration, settings.permutations(), alpha)));
      }
    }
    return rules;
  }

  RejectionRule at(double level) {
    return new RejectionRule(test, calibration, permutations, level);
  }

  RejectionRule with(HypothesisTest other) {
    return new RejectionRule(other, calibration, permutations, alpha);
  }

  StatisticKey statistic() {
    return StatisticKey.of(test, calibration, permutations);
  }

  /** How often it evaluates the statistic on a sample of this size, at most. */
  int evaluations(int n) {
    return permutes() ? 1 + Permutations.of(n, permutations, 0).count() : 1;
  }

  boolean isEmpirical() {
    return calibration == Calibration.EMPIRICAL;
  }

  boolean permutes() {
    return calibration == Calibration.PERMUTATION;
  }
}
