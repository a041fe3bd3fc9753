package org.circpower.internal.inquiry;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.circpower.internal.spec.Calibration;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.IndependenceTest;
import org.circpower.internal.study.Study;

/** One way to reject independence: a test, a calibration and a level. */
record Criterion(IndependenceTest test, String calibration, double alpha) {
  /** Every calibration of the study's tests at each of these levels. */
  static List<Criterion> all(Study study, List<Double> alphas) {
    List<Criterion> criteria = new ArrayList<>();
    for (IndependenceTest test : study.tests()) {
      for (String calibration : calibrations(test, study.cells().get(0))) {
        alphas.forEach(alpha -> criteria.add(new Criterion(test, calibration, alpha)));
      }
    }
    return criteria;
  }

  private static List<String> calibrations(IndependenceTest test, Cell cell) {
    Stream<String> theories = test.calibrations(cell).stream().map(Calibration::name);
    return Stream.concat(Stream.of(Calibration.EMPIRICAL), theories).toList();
  }

  boolean isEmpirical() {
    return calibration.equals(Calibration.EMPIRICAL);
  }
}
