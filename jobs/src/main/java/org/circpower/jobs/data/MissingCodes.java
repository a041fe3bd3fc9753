package org.circpower.jobs.data;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.function.DoublePredicate;

/** Refuses the numbers, such as 999 and −9999, that loggers write where they have no value. */
final class MissingCodes {
  /** In ascending order. */
  private static final double[] NINES = {
    9,
    9.9,
    9.99,
    9.999,
    99,
    99.9,
    99.99,
    99.999,
    999,
    999.9,
    999.99,
    999.999,
    9999,
    9999.9,
    9999.99,
    99_999,
    99_999.9,
    999_999,
    9_999_999,
    99_999_999
  };

  /** NetCDF's and GRIB's fill values are larger than this, and no measurement is. */
  private static final double FILL = 1e20;

  private MissingCodes() {}

  /** A code is beyond a full turn, or the only negative value of angles that run from 0. */
  static void refuseAmongAngles(RawColumn column, AngleUnit unit) {
    refuse(column, value -> isNines(value) && Math.abs(value) > unit.turn());
    double lowest = column.values().min().orElseThrow();
    if ((lowest == -1 || (lowest < 0 && isNines(lowest)))
        && column.values().allMatch(value -> value >= 0 || value == lowest)
        && column.values().max().orElseThrow() > 0.51 * unit.turn()) {
      refuse(column, value -> value == lowest);
    }
  }

  /** Where the unit is not yet known, a code is one that no unit allows. */
  static void refuseInAnyUnit(RawColumn column) {
    refuse(column, value -> isNines(value) && Math.abs(value) > AngleUnit.DEGREES.turn());
  }

  /** A plain number may well be 999, so a code is further from the rest than the rest are wide. */
  static void refuseAmongNumbers(RawColumn column) {
    DoublePredicate suspect =
        value -> Math.abs(value) >= FILL || (Math.abs(value) >= 99 && isNines(value));
    DoubleSummaryStatistics rest = column.values().filter(suspect.negate()).summaryStatistics();
    double range = rest.getMax() - rest.getMin();
    if (rest.getCount() > 0) {
      refuse(
          column,
          suspect.and(
              value ->
                  value > rest.getMax() + range
                      || value < rest.getMin() - range
                      || (value < 0 && rest.getMin() >= 0)));
    }
  }

  private static boolean isNines(double value) {
    return Arrays.binarySearch(NINES, Math.abs(value)) >= 0;
  }

  private static void refuse(RawColumn column, DoublePredicate isCode) {
    column
        .firstWhere(isCode)
        .ifPresent(
            index -> {
              throw column.refuse(
                  index,
                  ("looks like a code for a missing value. If it is, give --missing %s; if it is a"
                          + " measurement, give --missing %s.")
                      .formatted(Numerals.format(column.value(index)), ReadOptions.NO_CODES));
            });
  }
}
