package org.circpower.internal.inference;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.circpower.internal.spec.Estimator;
import org.circpower.internal.spec.Observations;
import org.circpower.internal.text.Remedy;
import org.circpower.internal.text.Text;
import org.circpower.internal.text.Warning;

/**
 * The checks that a fit has failed.
 *
 * @param mayBeRounding whether the ties of rounded angles are enough to explain every failure
 */
record Misfit(List<Estimator.FitCheck> failed, boolean mayBeRounding) {
  /** The 5% point of Watson's U² where nothing is estimated, which is above that of any fit. */
  private static final double LARGE_STATISTIC = 0.187;

  /** Ties that add less than this to U² hardly change how often a check fails. */
  private static final double HARMLESS_TIES = 0.01;

  /** Bonferroni's rule holds false alarms from all the checks to the level. */
  static Misfit of(List<Estimator.FitCheck> checks, Observations data, Estimator estimator) {
    List<Estimator.FitCheck> failed =
        checks.stream().filter(check -> check.pValue() * checks.size() <= Verdict.LEVEL).toList();
    boolean isAllowedFor = estimator.allowsForRounding() && data.step() > 0;
    double ties =
        failed.isEmpty() || isAllowedFor
            ? 0
            : IntStream.range(0, data.design().columns().size())
                .mapToDouble(side -> addedByTies(data.values(side)))
                .sum();
    return new Misfit(
        failed,
        ties > HARMLESS_TIES
            && failed.stream().allMatch(check -> check.statistic() < LARGE_STATISTIC + ties));
  }

  /** k equal values among n add (k³ − k)/12n² to the U² of values that were spread evenly. */
  private static double addedByTies(double[] values) {
    double[] sorted = Arrays.stream(values).sorted().toArray();
    double sum = 0;
    int start = 0;
    for (int end = 1; end <= sorted.length; end++) {
      if (end == sorted.length || sorted[end] != sorted[start]) {
        double k = end - start;
        sum += k * k * k - k;
        start = end;
      }
    }
    return sum / (12.0 * sorted.length * sorted.length);
  }

  boolean isPoorFit() {
    return !failed.isEmpty() && !mayBeRounding;
  }

  /** Empty if no check failed. The subject names the model and opens the sentence. */
  List<Warning> warnings(String subject, Optional<Remedy> remedy) {
    Text parts = Text.list(failed.stream().map(check -> Text.of(check.label())).toList());
    if (!isPoorFit()) {
      return Warning.of(
          parts.between(
              subject + " fails its check for ",
              ". The angles have so many ties, as from rounding, that those alone may be the cause."));
    }
    Text text = parts.between(subject + " fits poorly for ", ", so its estimates may mislead.");
    return List.of(new Warning(text, remedy));
  }
}
