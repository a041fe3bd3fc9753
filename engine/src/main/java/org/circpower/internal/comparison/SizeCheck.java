package org.circpower.internal.comparison;

import java.util.List;
import java.util.stream.Stream;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.study.ActualSize;
import org.circpower.internal.study.SizeVerdict;

/** One calibrated test's sizes over a study. */
public record SizeCheck(CalibratedTest test, List<Reading> readings) {
  /**
   * The size at one level.
   *
   * @param setting a cell without its dependence
   */
  public record Reading(Cell setting, double alpha, ActualSize size) {}

  /** The worst verdict of any setting and level. */
  public SizeVerdict verdict() {
    return Stream.of(
            SizeVerdict.LIBERAL, SizeVerdict.CONSERVATIVE, SizeVerdict.UNDECIDED, SizeVerdict.HOLDS)
        .filter(verdict -> !with(verdict).isEmpty())
        .findFirst()
        .orElse(SizeVerdict.UNMEASURED);
  }

  public List<Reading> with(SizeVerdict verdict) {
    return readings.stream().filter(reading -> reading.size.verdict() == verdict).toList();
  }

  public SizeCheck at(double alpha) {
    return new SizeCheck(test, readings.stream().filter(one -> one.alpha == alpha).toList());
  }

  /** Whether its power may be set beside other tests' in every setting. */
  public boolean isFair() {
    return readings.stream().allMatch(reading -> test.isFair(reading.size.verdict()));
  }
}
