package org.circpower.jobs.tables;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.circpower.internal.spec.Calibration;
import org.circpower.internal.study.PowerRow;

/** A test with one of its calibrations: a column of a table, or a line of a figure. */
public record Procedure(String test, String calibration) {
  private static final List<String> CALIBRATIONS =
      List.of(
          Calibration.EMPIRICAL, Calibration.EXACT, Calibration.ASYMPTOTIC, Calibration.PUBLISHED);

  public static Procedure of(PowerRow row) {
    return new Procedure(row.test(), row.calibration());
  }

  /** The distinct procedures, by calibration and then in the order of the study's tests. */
  public static List<Procedure> sorted(Stream<Procedure> procedures, List<String> tests) {
    return procedures
        .distinct()
        .sorted(
            Comparator.<Procedure>comparingInt(one -> CALIBRATIONS.indexOf(one.calibration))
                .thenComparingInt(one -> tests.indexOf(one.test)))
        .toList();
  }

  public boolean isEmpirical() {
    return calibration.equals(Calibration.EMPIRICAL);
  }

  /** The test's name, with its calibration unless that is the empirical one. */
  public Text label() {
    return isEmpirical() ? Symbols.of(test) : Text.of(Symbols.of(test), " (", calibration, ")");
  }
}
