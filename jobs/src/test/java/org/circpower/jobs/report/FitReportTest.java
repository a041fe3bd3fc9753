package org.circpower.jobs.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.circpower.internal.numerics.Angles.TAU;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.circpower.distributions.VonMises;
import org.circpower.internal.densities.Circula;
import org.circpower.internal.model.bvm.KernelEstimator;
import org.circpower.internal.model.cylinder.CylinderDensity;
import org.circpower.internal.model.functional.NoisyLine;
import org.circpower.internal.sample.Sample;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.FittedDistribution;
import org.circpower.internal.text.Text;
import org.circpower.jobs.report.fit.FitFigures;
import org.circpower.jobs.report.fit.Variable;
import org.circpower.models.BivariateVonMises;
import org.junit.jupiter.api.Test;

class FitReportTest {
  private static final BivariateVonMises WIND =
      BivariateVonMises.of(
          VonMises.of(4.769, 0.645), VonMises.of(4.952, 0.246), VonMises.of(5.137, 1.239), 1);

  private final double[] x = new double[80];
  private final double[] y = new double[80];

  static String windReport(String column, String source) {
    double[] first = new double[100];
    double[] second = new double[100];
    WIND.sample(new Random(1), first, second);
    return FitReport.render(
        "bvm",
        source,
        List.of(Text.of(source)),
        List.of(),
        new FitFigures(
            List.of(
                Variable.angle(column, first, "degrees", 360),
                Variable.angle("noon", second, "hours", 24)),
            "pairs",
            density(WIND),
            Optional.empty()));
  }

  @Test
  void showsEachAngleInItsOwnUnitWithAllThreeDiagnostics() {
    String page = windReport("dawn", "wind.csv");

    assertThat(page).contains(">270</text>", ">18</text>", "dawn (degrees)", "noon (hours)");

    assertThat(MadeUpStudy.textOf(page))
        .contains("50%", "70%", "90%", "Q–Q", "P–P", "Binding angle φ");
  }

  @Test
  void aMillionConcentratedPairsAcrossZeroGetASmallCloseView() {
    BivariateVonMises tight =
        BivariateVonMises.of(VonMises.of(0, 3000), VonMises.of(6.28, 5000), VonMises.of(0, 2), -1);
    double[] first = new double[1_000_000];
    double[] second = new double[first.length];
    tight.sample(new Random(2), first, second);
    String page = report(degrees(first), degrees(second), density(tight));

    assertThat(page.length()).isLessThan(250_000);
    assertThat(
            page.substring(
                page.indexOf("<figure>"), page.indexOf("</figure>", page.indexOf("<figure>"))))
        .contains(">358</text>", ">2</text>", "3,000 of the 1,000,000 pairs")
        .doesNotContain(">180</text>");
  }

  @Test
  void drawsAKernelEstimate() {
    WIND.sample(new Random(3), x, y);

    assertThat(
            report(
                degrees(x),
                degrees(y),
                new KernelEstimator().fit(Sample.of(x, y), Cell.ofSize(x.length)).distribution()))
        .contains("smallest region", "Q–Q");
  }

  @Test
  void drawsTheRegressionCurve() {
    CylinderDensity fit = new CylinderDensity(VonMises.of(1, 1), 45, 3, -2, 1);
    fit.sample(new Random(4), x.length, x, y);
    assertThat(report(degrees(x), Variable.number("temperature", y), fit))
        .contains(
            "Regression curve", ">temperature</text>", ">90</text>", "Residuals of temperature");
  }

  @Test
  void drawsTheWrappedLine() {
    NoisyLine fit = NoisyLine.of(2, 1.1, 20, 1);
    Random random = new Random(5);
    fit.sample(random, random.doubles(x.length, 0, TAU).toArray(), x, y);

    assertThat(report(degrees(x), degrees(y), fit)).contains("Wrapped line", "Residuals of");
  }

  private static String report(Variable first, Variable second, FittedDistribution fitted) {
    return FitReport.render(
        "any",
        "data.csv",
        List.of(),
        List.of(),
        new FitFigures(List.of(first, second), "pairs", fitted, Optional.empty()));
  }

  private static Circula density(BivariateVonMises model) {
    return new Circula(model.first(), model.second(), model.binding(), model.q(), false);
  }

  private static Variable degrees(double[] radians) {
    return Variable.angle("angle", radians, "degrees", 360);
  }
}
