package org.circpower.jobs.data;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.DoublePredicate;
import org.circpower.jobs.data.fields.AngleUnit;
import org.circpower.jobs.data.fields.DataSource;
import org.circpower.jobs.data.fields.FileUnit;
import org.circpower.jobs.data.fields.Numerals;

/** Finds the numbers that are no measurements: codes such as 999 and −9999, and spikes. */
final class CodeFinder {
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

  private CodeFinder() {}

  /**
   * A code is beyond a full turn, or the only negative value of angles that run from 0, or a full
   * turn among angles that run from minus to plus half of one.
   */
  static void refuseAmongAngles(RawColumn column, FileUnit unit) {
    double turn = unit.turn();
    refuseOutsideTurn(column, turn);
    DoublePredicate isTurn = value -> AngleUnit.restoreMultipleOfPi(value) == turn;
    if (column.min() < 0
        && unit.shown().isDirection()
        && column.values().filter(isTurn.negate()).allMatch(v -> Math.abs(v) < 0.501 * turn)) {
      refuse(column, isTurn);
    }
  }

  /** Where times may run on through many cycles, a code must also stand apart from them. */
  static void refuseAmongCycles(RawColumn column, double period) {
    boolean runsOn = column.values().anyMatch(value -> Math.abs(value) > period && !isNines(value));
    if (runsOn) {
      refuseAmongNumbers(column);
    } else {
      refuseOutsideTurn(column, period);
    }
  }

  private static void refuseOutsideTurn(RawColumn column, double turn) {
    refuse(column, value -> isNines(value) && Math.abs(value) > turn);
    double lowest = column.min();
    if ((lowest == -1 || (lowest < 0 && isNines(lowest)))
        && column.values().allMatch(value -> value >= 0 || value == lowest)
        && column.max() > 0.51 * turn) {
      refuse(column, value -> value == lowest);
    }
  }

  /** Where the unit is not yet known, a code is one that no unit allows. */
  static void refuseInAnyUnit(RawColumn column) {
    refuse(column, value -> isNines(value) && Math.abs(value) > FileUnit.DEGREES.turn());
  }

  /**
   * A plain number may well be 999, so it counts as a code only if its distance from the other
   * values exceeds their range.
   */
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

  /** A slip or a logger's spike can make or hide a correlation by itself. */
  static void doubtOutlier(RawColumn column, DataSource source) {
    MissingCodes given = column.request().codes();
    OptionalDouble far = given.areComplete() ? OptionalDouble.empty() : column.rules().farOutlier();
    far.ifPresent(
        outlier ->
            source.doubt(
                ("In %s, %s lies so far from the other values that it can decide the result by"
                        + " itself. If it is an error, give %s. If it is a measurement, give %s.")
                    .formatted(
                        column.label(),
                        column.locate(column.firstWhere(value -> value == outlier).orElseThrow()),
                        given.optionForColumn(outlier),
                        given.optionForNoCodes())));
  }

  /** A code that was meant for one column may be an ordinary value of another. */
  static void noteSharedCodes(RawColumn column, DataSource source) {
    for (double code : column.request().codes().sharedCodesMet()) {
      if (code > column.min() && code < column.max()) {
        source.warn(
            ("Rows were dropped for a %1$s in %2$s, whose other values run %3$s. If the code is"
                    + " meant for another column alone, write it as --missing COLUMN=%1$s.")
                .formatted(Numerals.format(code), column.label(), column.range()));
      }
    }
  }

  private static boolean isNines(double value) {
    return Arrays.binarySearch(NINES, Math.abs(value)) >= 0;
  }

  private static void refuse(RawColumn column, DoublePredicate isCode) {
    MissingCodes given = column.request().codes();
    OptionalInt found = given.areComplete() ? OptionalInt.empty() : column.firstWhere(isCode);
    if (found.isPresent()) {
      throw column.refuse(
          found.getAsInt(),
          ("looks like a code for a missing value. If it is, give %s; if it is a measurement,"
                  + " give %s.")
              .formatted(
                  given.optionFor(column.value(found.getAsInt())), given.optionForNoCodes()));
    }
  }
}
