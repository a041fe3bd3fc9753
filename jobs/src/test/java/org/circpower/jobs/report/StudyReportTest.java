package org.circpower.jobs.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.circpower.internal.spec.Calibration;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.ReadableName;
import org.circpower.internal.study.ActualSize;
import org.circpower.internal.study.NullQuantileRow;
import org.circpower.internal.study.PowerRow;
import org.circpower.internal.study.StopReason;
import org.junit.jupiter.api.Test;

class StudyReportTest {
  private final MadeUpStudy study = new MadeUpStudy();

  @Test
  void hasEachKindOfFigureAndTheMethods() throws Exception {
    study.margins = new double[] {0.5, 1.5, 3};
    study.sizes = new int[] {50, 100};
    study
        .with("r1", Calibration.EMPIRICAL, study.rising(0.05, 1))
        .with("r1", Calibration.ASYMPTOTIC, study.rising(0.06, 1));
    Map<String, String> files = StudyReport.render(study.results());

    assertThat(files)
        .containsOnlyKeys(
            "report.html",
            "tables.tex",
            "figures/power-by-kappa12-1.svg",
            "figures/power-by-n-1.svg",
            "figures/size-by-n-1.svg",
            "figures/discrepancy-1.svg",
            "figures/size-power-1.svg");
    assertThat(Svg.texts(files.get("figures/power-by-kappa12-1.svg")))
        .contains("κ12", "Power", "r1")
        .containsSubsequence("κ1 = 0.5, n = 50", "κ1 = 0.5, n = 100", "κ1 = 1.5, n = 50");
    assertThat(files.get("figures/power-by-kappa12-1.svg")).contains("width=\"620\"");
    assertThat(MadeUpStudy.textOf(files.get("report.html")))
        .contains(
            "seed is 2005", "circpower 1.2.3", "Spark 4.3.0", "Java 17.0.1", "20,000 replicates");
    assertThat(files.get("report.html")).doesNotContain("<script", "http://", "https://", "src=");
  }

  @Test
  void namesSayWhatATestWasToldAndNeverConfuseTwoTests() {
    study.names =
        Map.of(
            "lrt", new ReadableName("LRT", "q known"),
            "lrt(q=auto)", new ReadableName("LRT", "q estimated"),
            "ump", new ReadableName("UMP", "mu12 known"),
            "a.Mine", new ReadableName("Mine", ""),
            "b.Mine", new ReadableName("Mine", ""));
    for (String test : new TreeSet<>(study.names.keySet())) {
      study.with(test, Calibration.EMPIRICAL, study.rising(0.05, 1));
    }

    assertThat(StudyReport.render(study.results()).get(StudyReport.TABLES))
        .contains(
            "a.Mine & b.Mine & LRT ($q$ known) & LRT ($q$ estimated) & UMP \\\\",
            "UMP: $\\mu_{\\mathrm{12}}$ known.");
  }

  @Test
  void latexPutsTheSampleSizesSideBySide() {
    study.sizes = new int[] {50, 100};
    study.with("r1", Calibration.EMPIRICAL, cell -> cell.get("kappa12") * cell.n() / 100);
    MadeUpStudy ofSize = new MadeUpStudy();
    ofSize.sizes = study.sizes;
    ofSize.dependences = new double[] {0};
    ofSize.with("r1", Calibration.EMPIRICAL, cell -> cell.n() / 2000.0);

    assertThat(StudyReport.render(study.results()).get(StudyReport.TABLES))
        .contains("\\label{tab:made-up:power-1}", "& $n$ = 50 & $n$ = 100", "0.5 & 0.250 & 0.500");
    assertThat(StudyReport.render(ofSize.results()).get(StudyReport.TABLES))
        .contains(
            "Test & $n$ = 50 & $n$ = 100",
            "with empirical critical values",
            "{1}}$ & 0.025 & 0.050");
  }

  @Test
  void manyTestsGetASelectionOfCurvesWithTheReferenceAndAHeatMapOfAll() throws Exception {
    study.compare = "t4";
    for (int i = 1; i <= 9; i++) {
      double slope = i / 10.0;
      study.with("t" + i, Calibration.EMPIRICAL, cell -> 0.05 + slope * cell.get("kappa12"));
    }

    Map<String, String> files = StudyReport.render(study.results());

    assertThat(Svg.texts(files.get("figures/power-by-kappa12-1.svg")))
        .filteredOn(text -> text.matches("t\\d"))
        .containsExactly("t1", "t3", "t4", "t7", "t8", "t9");
    assertThat(files.get(StudyReport.PAGE)).contains("6 of 9 tests");
    assertThat(Svg.texts(files.get("figures/shortfall-1.svg")))
        .containsSequence("t9", "0.00", "0.00", "t8", "0.05", "0.10")
        .containsSequence("t1", "0.40", "0.80");
  }

  @Test
  void drawsNullQuantilesAgainstTheoryWhereThereIsOne() throws Exception {
    study.keep = 10L;
    study.with("r4", Calibration.ASYMPTOTIC, study.rising(0.05, 1));
    for (int n : new int[] {10, 400}) {
      for (double p : new double[] {0.5, 0.95, 0.99}) {
        Cell cell = study.cell(1.5, 0, n);
        double theory = -Math.log1p(-p) / n;
        double simulated = p == 0.99 && n == 10 ? Double.POSITIVE_INFINITY : 2 * theory;
        study.rows.add(
            new NullQuantileRow(cell, "r4", Calibration.ASYMPTOTIC, p, 10_000, simulated, theory));
        study.rows.add(
            new NullQuantileRow(
                cell, "r4", Calibration.EMPIRICAL, p, 10_000, simulated, Double.NaN));
      }
    }

    List<String> texts =
        Svg.texts(StudyReport.render(study.results()).get("figures/null-distributions-1.svg"));

    // The highest point is (1.54, 3.07): ln 100 / ln 20, and twice that.
    assertThat(texts)
        .contains("n = 10", "n = 400", "r4, asymptotic", "1.5", "3")
        .doesNotContain("r4, empirical", "4");
  }

  @Test
  void sampleSizesWithSettingsOfTheirOwnDoNotStandSideBySide() {
    study.dependences = new double[] {1};
    study.with("r1", Calibration.EMPIRICAL, cell -> 0.5);
    study.dependences = new double[] {0.25};
    study.sizes = new int[] {800};
    study.with("r1", Calibration.EMPIRICAL, cell -> 0.6);

    assertThat(StudyReport.render(study.results()).get(StudyReport.TABLES))
        .contains("0.25 & 800 & 0.600", "1.00 & 50 & 0.500");
    assertThat(MadeUpStudy.textOf(study.page())).contains("also changes n along the horizontal");
  }

  @Test
  void twoCellsThatDifferInSeveralFactorsAreDrawnOnceAndNotJoined() {
    study.dependences = new double[] {-1};
    study.with("r1", Calibration.EMPIRICAL, cell -> 0.5);
    study.dependences = new double[] {4};
    study.sizes = new int[] {800};
    study.with("r1", Calibration.EMPIRICAL, cell -> 0.6);
    Map<String, String> files = StudyReport.render(study.results());

    assertThat(files).doesNotContainKey("figures/power-by-n-1.svg");
    // A line would claim a power of about 0.5 under independence.
    assertThat(files.get("figures/power-by-kappa12-1.svg"))
        .doesNotContainPattern("stroke-width=\"1.4\" d=\"M[\\d.]+( [\\d.]+){3}");
  }

  @Test
  void curvesFollowAMarginWhenTheDependenceGivesTwoPoints() throws Exception {
    study.margins = new double[] {0, 1, 2, 3};
    study.dependences = new double[] {0, 0.75};
    study.with("r1", Calibration.EMPIRICAL, study.rising(0.05, 1));
    Map<String, String> files = StudyReport.render(study.results());

    assertThat(files).doesNotContainKey("figures/power-by-kappa12-1.svg");
    assertThat(files.get("figures/power-by-kappa1-1.svg"))
        .containsPattern("stroke-width=\"1.4\" d=\"M[\\d.]+( [\\d.]+){7}");
  }

  @Test
  void saysWhyItHasTwoRatesForOneSize() {
    study.sized = true;
    study.with("r1", Calibration.EMPIRICAL, study.rising(0.05, 1));

    assertThat(study.page()).contains("own samples, apart from the null replicates");
  }

  @Test
  void servesOneCell() {
    study.dependences = new double[] {0.5};
    study.with("r1", Calibration.EMPIRICAL, study.rising(0.05, 2));

    assertThat(study.findings()).contains("r1 has a power of 0.651");
  }

  @Test
  void staysSmallForTenThousandCellsAndSaysWhatItLeftOut() {
    study.margins = IntStream.range(0, 100).asDoubleStream().toArray();
    study.dependences = IntStream.range(0, 20).mapToDouble(i -> i / 10.0).toArray();
    study.sizes = new int[] {20, 30, 50, 100, 200};
    for (int i = 1; i <= 8; i++) {
      study.with("r" + i, Calibration.EMPIRICAL, study.rising(0.05, i / 4.0));
    }
    Map<String, String> files = StudyReport.render(study.results());

    assertThat(files.get("report.html").length()).isLessThan(1_500_000);
    assertThat(files.get("report.html")).contains("24 of 100 tables", "16 of 500 panels");
    assertThat(files.get("tables.tex")).contains("{tab:made-up:power-100}");
    assertThat(files).hasSizeLessThan(20);
  }

  @Test
  void showsFailuresAndDrawsNoUndefinedPoint() {
    study.warnings = List.of("flaky failed on 20,100 replicates.");
    study.with("r1", Calibration.EMPIRICAL, study.rising(0.05, 2));
    study.name("flaky");
    double none = Double.NaN;
    study.rows.add(
        new PowerRow(
            study.cell(1.5, 0, 50),
            "flaky",
            Calibration.EMPIRICAL,
            0.05,
            none,
            20_000,
            20_000,
            0,
            none,
            none,
            none,
            none,
            0,
            StopReason.FIXED,
            ActualSize.UNMEASURED));
    study.rows.add(
        new PowerRow(
            study.cell(1.5, 1, 50),
            "flaky",
            Calibration.EMPIRICAL,
            0.05,
            1,
            20_000,
            100,
            9950,
            0.5,
            0.004,
            0.492,
            0.508,
            100_000,
            StopReason.FIXED,
            ActualSize.UNMEASURED));

    assertThat(StudyReport.render(study.results()).values())
        .noneMatch(file -> file.contains("NaN"));
    assertThat(MadeUpStudy.textOf(study.page()))
        .contains(
            "Warning: flaky failed", "could not be measured for flaky", "*0.500", "* Leaves out");
  }
}
