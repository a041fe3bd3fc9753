package org.circpower.jobs.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.circpower.internal.spec.Calibration;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.study.ActualSize;
import org.circpower.internal.study.ComparisonRow;
import org.circpower.internal.study.PowerRow;
import org.circpower.internal.study.PowerTarget;
import org.circpower.internal.study.SizeVerdict;
import org.circpower.internal.study.SolutionRow;
import org.circpower.internal.study.StopReason;
import org.junit.jupiter.api.Test;

class FindingsTest {
  private static final Calibration EMPIRICAL = Calibration.EMPIRICAL;

  private final MadeUpStudy study = new MadeUpStudy();

  @Test
  void namesTheStrongestTestAndNotTheOneThatRejectsTrueNulls() {
    study
        .with("weak", EMPIRICAL, study.rising(0.05, 1))
        .with("strong", EMPIRICAL, study.rising(0.05, 2));
    study
        .with("weak", Calibration.PUBLISHED, study.rising(0.28, 3))
        .with("strong", Calibration.ASYMPTOTIC, study.rising(0.054, 2));

    // (1 − 0.95/e + 1 − 0.95/e²) / 2 = 0.7610
    assertThat(study.findings())
        .contains("strong has the highest mean power, 0.761 over 2 alternatives")
        .contains(
            "weak (published) does not hold its size: a true null is rejected at a rate of 0.280")
        .containsPattern("Size is held by .*strong \\(asymptotic\\)");
  }

  @Test
  void leavesOutOfTheRankingATestWithNoCalibrationThatHolds() {
    study.with("broken", EMPIRICAL, study.rising(0.3, 5));
    study
        .with("fair", EMPIRICAL, study.rising(0.05, 2))
        .with("weak", EMPIRICAL, study.rising(0.05, 1));

    assertThat(study.findings())
        .contains(
            "of the 2 tests ranked, fair has the highest mean power", "are compared: ‡broken.")
        .containsPattern("broken.* does not hold");
  }

  @Test
  void callsADifferenceWithinMonteCarloErrorATie() {
    study.replicates = 500;
    study
        .with("one", EMPIRICAL, study.rising(0.05, 2))
        .with("two", EMPIRICAL, study.rising(0.05, 1.9));
    study.with("far", EMPIRICAL, study.rising(0.05, 0.3));

    assertThat(study.findings()).contains("one and two have the highest mean power");
  }

  @Test
  void saysWhereTheBestOnAverageIsBeaten() {
    study.with("steady", EMPIRICAL, cell -> cell.get("kappa12") == 0 ? 0.05 : 0.6);
    study.with("late", EMPIRICAL, cell -> 0.05 + 0.7 * Math.pow(cell.get("kappa12"), 4));

    assertThat(study.findings())
        .contains(
            "steady has the highest mean power",
            "but it is beaten in 1 of them. That is at κ12 = 1, where it has a power of 0.600 and late has 0.750");
  }

  @Test
  void aTestThatIsBeatenInMostAlternativesIsNotCalledTheMostPowerful() {
    study.dependences = new double[] {1, 2, 3, 4, 5};
    study.with("steady", EMPIRICAL, cell -> 0.6);
    study.with(
        "usual",
        EMPIRICAL,
        cell -> cell.get("kappa12") == 5 ? 0.05 : 0.65 + 0.01 * cell.get("kappa12"));

    assertThat(study.findings())
        .contains(
            "steady has the highest mean power, 0.600 over 5 alternatives, but it is beaten in 4 of them.",
            "The gap is widest at κ12 = 4, where it has a power of 0.600 and usual has 0.690.")
        .doesNotContain("most powerful");
  }

  @Test
  void saysWhenSizeWasNotMeasured() {
    study.dependences = new double[] {0.5, 1};
    study
        .with("one", EMPIRICAL, study.rising(0.05, 1))
        .with("one", Calibration.PUBLISHED, study.rising(0.28, 1));
    study.with("two", EMPIRICAL, study.rising(0.05, 2));

    assertThat(study.findings())
        .contains("Size was not measured")
        .doesNotContain("Size is held", "by construction");
  }

  @Test
  void tooFewReplicatesProveNeitherThatSizeHoldsNorThatItFails() {
    study.replicates = 100;
    study.with("one", Calibration.ASYMPTOTIC, study.rising(0.08, 1));

    assertThat(study.findings())
        .contains("More null replicates are needed")
        .doesNotContain("does not hold", "Size is held");
  }

  @Test
  void allowsForTheNoiseOfAnEmpiricalCriticalValue() {
    // From 100 null replicates the real size is Beta(6, 95), which exceeds 0.09 one time in ten.
    study.name("one");
    study.rows.add(
        new PowerRow(
            study.cell(1.5, 0, 50),
            "one",
            EMPIRICAL,
            0.05,
            1,
            20_000,
            0,
            1800,
            0.09,
            0.02,
            0.05,
            0.13,
            100,
            StopReason.FIXED,
            ActualSize.UNMEASURED));

    assertThat(study.findings())
        .contains("More null replicates are needed")
        .doesNotContain("does not hold");
  }

  @Test
  void reportsAConservativeCalibration() {
    study.with("one", Calibration.ASYMPTOTIC, study.rising(0.02, 1));

    assertThat(study.findings()).contains("one (asymptotic) is conservative", "rate of 0.020");
  }

  /**
   * Each study has 80 sizes at the edge of the tolerance and 4 equal tests. At a true rate of 5%,
   * over 10 false findings of a kind in 60 studies has probability 0.0002.
   */
  @Test
  void manyComparisonsDoNotBreedFalseFindings() {
    Random noise = new Random(6);
    int falseSizes = 0;
    int falseWinners = 0;
    for (int i = 0; i < 60; i++) {
      MadeUpStudy equal = new MadeUpStudy();
      equal.noise = noise;
      equal.replicates = 400;
      equal.margins = IntStream.range(0, 20).asDoubleStream().toArray();
      equal.dependences = new double[] {0, 1};
      List.of("one", "two", "three", "four")
          .forEach(test -> equal.with(test, EMPIRICAL, equal.rising(0.055, 1)));
      String findings = equal.findings();
      falseSizes += findings.contains("does not hold") ? 1 : 0;
      falseWinners +=
          findings.contains("no test is shown to have a higher")
                  && findings.contains("No other test")
              ? 0
              : 1;
    }
    assertThat(falseSizes).isLessThanOrEqualTo(10);
    assertThat(falseWinners).isLessThanOrEqualTo(10);
  }

  @Test
  void pairedDifferencesTellApartTestsThatTheirOwnErrorsCannot() {
    study.replicates = 500;
    study
        .with("one", EMPIRICAL, study.rising(0.05, 2))
        .with("two", EMPIRICAL, study.rising(0.05, 1.9));
    assertThat(study.findings())
        .contains("no test is shown to have a higher mean power than another");

    study.compare = "two";
    // The powers are 0.650 and 0.872 for one, and 0.632 and 0.858 for two.
    Map.of(0.5, 0.018, 1.0, 0.014)
        .forEach(
            (dependence, gap) ->
                study.rows.add(
                    new ComparisonRow(
                        study.cell(1.5, dependence, 50),
                        "one",
                        EMPIRICAL,
                        0.05,
                        "two",
                        gap,
                        0.004,
                        gap - 0.0078,
                        gap + 0.0078)));

    assertThat(study.findings())
        .contains(
            "one has the highest mean power",
            "Compared with two on the same samples, the mean power is higher for one (0.016).");
    assertThat(MadeUpStudy.textOf(study.page())).contains("0.016 (0.004)");
  }

  @Test
  void permutationsSpeakForATestWithOrWithoutEmpiricalRows() {
    study
        .with("one", Calibration.PERMUTATION, study.rising(0.05, 2))
        .with("two", Calibration.PERMUTATION, study.rising(0.05, 1));
    String lead = "with permutation p-values, one has the highest mean power";
    assertThat(study.findings()).contains(lead).doesNotContain("empirical");
    assertThat(StudyReport.render(study.results())).containsKey("figures/power-by-kappa12-1.svg");

    study
        .with("one", EMPIRICAL, study.rising(0.05, 1))
        .with("two", EMPIRICAL, study.rising(0.05, 3));
    assertThat(study.findings()).contains(lead);
  }

  @Test
  void aTestThatTheReferenceBeatsIsNotAmongTheLeaders() {
    study.replicates = 500;
    study.dependences = new double[] {1};
    study.compare = "two";
    study
        .with("one", EMPIRICAL, cell -> 0.62)
        .with("two", EMPIRICAL, cell -> 0.6)
        .with("three", EMPIRICAL, cell -> 0.58);
    Cell only = study.cell(1.5, 1, 50);
    study.rows.add(new ComparisonRow(only, "one", EMPIRICAL, 0.05, "two", 0.02, 0.02, -0.02, 0.06));
    study.rows.add(
        new ComparisonRow(only, "three", EMPIRICAL, 0.05, "two", -0.02, 0.006, -0.032, -0.008));

    assertThat(study.findings()).contains("one and two have the highest power,", "lower for three");
  }

  @Test
  void saysHowManyRatesMissedThePrecision() {
    study.precision = 0.003;
    study.with("one", EMPIRICAL, study.rising(0.05, 2));

    assertThat(study.findings())
        .contains("1 of the 3 rates of rejection missed", "largest standard error is 0.0034");
  }

  @Test
  void givesTheAnswersOfSolve() {
    study.goal = new PowerTarget("n", 0.8);
    study.name("one");
    study.name("two");
    double none = Double.NaN;
    study.rows.addAll(
        List.of(
            new SolutionRow(
                study.cell(1.5, 0, 0),
                "one",
                EMPIRICAL,
                0.05,
                0.8,
                SolutionRow.Status.UNREACHABLE,
                none,
                none,
                none,
                ActualSize.UNMEASURED),
            new SolutionRow(
                study.cell(1.5, 1, 50),
                "one",
                EMPIRICAL,
                0.05,
                0.8,
                SolutionRow.Status.SOLVED,
                0.8,
                48,
                52,
                ActualSize.UNMEASURED),
            new SolutionRow(
                study.cell(1.5, 1, 53),
                "two",
                EMPIRICAL,
                0.05,
                0.8,
                SolutionRow.Status.SOLVED,
                0.8,
                51,
                55,
                ActualSize.UNMEASURED),
            new SolutionRow(
                study.cell(1.5, 1, 20),
                "two",
                Calibration.PUBLISHED,
                0.05,
                0.8,
                SolutionRow.Status.SOLVED,
                0.8,
                19,
                21,
                ActualSize.UNMEASURED)));

    assertThat(study.findings())
        .contains(
            "κ12 = 0, no n within the limits",
            "one (empirical) needs n = 50 (48 to 52)",
            "overlaps with that of two",
            "was not measured")
        .doesNotContain("n = 20");
  }

  @Test
  void theRunnerUpIsCalledAMeanAndComparedPowersHaveTheSameDigits() {
    study.replicates = 2000;
    // The errors of 0.7 and 0.95 are 0.0102 and 0.0049.
    study.with("steady", EMPIRICAL, cell -> cell.get("kappa12") == 0 ? 0.05 : 0.7);
    study.with("late", EMPIRICAL, cell -> cell.get("kappa12") == 1 ? 0.95 : 0.05);

    assertThat(study.findings())
        .contains(
            "power of 0.70 and late has 0.95. The highest mean power among the rest is 0.50,");
  }

  @Test
  void aCalibrationThatErrsBothWaysIsReportedForBoth() {
    study.sizes = new int[] {10, 100};
    study.dependences = new double[] {0};
    study.with("one", Calibration.ASYMPTOTIC, cell -> cell.n() == 10 ? 0.02 : 0.09);

    assertThat(study.findings())
        .containsPattern("does not hold its size.* 0.090 .*n = 100\\)")
        .containsPattern("is conservative.* 0.020 .*n = 10\\)");
  }

  @Test
  void aSizeByPermutationIsCalledABound() {
    addSize(Calibration.PERMUTATION, new ActualSize(0.05, 0, SizeVerdict.HOLDS), 0.05);

    assertThat(study.findings()).contains("at most its level. It was not observed");
    assertThat(study.page()).doesNotContain("rate of rejection");
  }

  @Test
  void anUndecidedSizeNamesItsLevel() {
    study.levels = List.of(0.01, 0.05);
    addSize(EMPIRICAL, new ActualSize(0.01, 0.003, SizeVerdict.UNDECIDED), 0.01);
    addSize(EMPIRICAL, new ActualSize(0.05, 0.007, SizeVerdict.HOLDS), 0.05);

    assertThat(study.findings())
        .contains("judge the size of one (empirical) at α = 0.01:")
        .doesNotContain("upper bound");
  }

  private void addSize(Calibration calibration, ActualSize size, double alpha) {
    study.name("one");
    Cell cell = study.cell(1.5, 1, 50);
    study.rows.add(
        new PowerRow(
            cell,
            "one",
            calibration,
            alpha,
            1,
            100,
            0,
            50,
            0.5,
            0.05,
            0.4,
            0.6,
            0,
            StopReason.FIXED,
            size));
  }
}
