package org.circpower.internal.power;

import java.util.List;
import org.circpower.internal.numerics.Normal;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.HypothesisTest;
import org.circpower.internal.study.ComparisonRow;
import org.circpower.internal.study.Phase;
import org.circpower.internal.study.ReplicateStream;
import org.circpower.internal.study.TestSettings;
import org.circpower.internal.tally.JointCounts;
import org.circpower.internal.tally.Pending;

/**
 * Each test's power in a cell, less the reference's.
 *
 * <p>A difference's variance is the two powers' less twice their covariance, which has two parts.
 * The tests judge the same replicates. And their critical values come from the same null
 * replicates, so that they err together, with the correlation of the two decisions under the null.
 */
final class PairedDifferences {
  /** A rule, and the reference's with the same calibration and level. */
  record Pair(RejectionRule own, RejectionRule reference) {}

  private final MonteCarloEstimates estimates;
  private final Cell cell;
  private final Cell nullCell;
  private final List<Pair> pairs;

  PairedDifferences(MonteCarloEstimates estimates, Cell cell, Cell nullCell, List<Pair> pairs) {
    this.estimates = estimates;
    this.cell = cell;
    this.nullCell = nullCell;
    this.pairs = pairs;
  }

  static List<Pair> pairs(List<RejectionRule> rules, HypothesisTest reference) {
    return rules.stream()
        .map(rule -> new Pair(rule, rule.with(reference)))
        .filter(pair -> !pair.own.equals(pair.reference) && rules.contains(pair.reference))
        .toList();
  }

  /** Requested in the same round as the powers, these share their replicates. */
  Pending<List<JointCounts>> requestCounts(ReplicateCounts counts) {
    return Pending.all(pairs, pair -> requestInCell(pair, counts));
  }

  Pending<List<ComparisonRow>> requestRows(CellEstimate.Look look) {
    return Pending.all(
        pairs,
        pair -> {
          RejectionRate own = look.rate(pair.own);
          RejectionRate reference = look.rate(pair.reference);
          return requestInCell(pair, look.counts())
              .and(
                  requestNullCorrelation(own, reference),
                  (joint, correlation) -> row(own, reference, joint, correlation));
        });
  }

  private Pending<JointCounts> requestInCell(Pair pair, ReplicateCounts counts) {
    ReplicateStream stream = new ReplicateStream(Phase.ALTERNATIVE, cell);
    return estimates.requestJoint(
        stream, counts.replicates(), pair.own, pair.reference, counts.nullReplicates());
  }

  /** Of the two critical values. Only the null replicates on which neither test fails link them. */
  private Pending<Double> requestNullCorrelation(RejectionRate own, RejectionRate reference) {
    if (!own.rule().isEmpirical()) {
      return Pending.ready(0.0);
    }
    long all = own.critical().replicates();
    long count = TestSettings.nullReplicatesToCompare(own.rule().alpha(), all);
    double used =
        Math.sqrt(
                (double) (all - own.critical().failures())
                    * (all - reference.critical().failures()))
            / all;
    return estimates
        .requestJoint(
            new ReplicateStream(Phase.NULL, nullCell), count, own.rule(), reference.rule(), all)
        .map(joint -> joint.correlation() * Math.min(1, joint.size() / (used * count)));
  }

  private ComparisonRow row(
      RejectionRate own, RejectionRate reference, JointCounts joint, double nullCorrelation) {
    double shared = (double) joint.size() / own.size() / reference.size();
    double covariance =
        (joint.size() == 0 ? 0 : shared * joint.covarianceAbout(own.power(), reference.power()))
            + nullCorrelation * Math.sqrt(own.nullVariance() * reference.nullVariance());
    double variance = Math.max(0, own.variance() + reference.variance() - 2 * covariance);
    // One more disagreement each way keeps a width where the tests never disagreed.
    double reach = Normal.UPPER_POINT * Math.sqrt(variance + 2.0 / own.size() / reference.size());
    double difference = own.power() - reference.power();
    return new ComparisonRow(
        cell,
        own.rule().test().id(),
        own.rule().calibration(),
        own.rule().alpha(),
        reference.rule().test().id(),
        difference,
        Math.sqrt(variance),
        Math.max(-1, difference - reach),
        Math.min(1, difference + reach));
  }
}
