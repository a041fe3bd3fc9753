package org.circpower.jobs.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.circpower.internal.numerics.Angles.TAU;

import java.util.List;
import java.util.Random;
import org.circpower.distributions.VonMises;
import org.circpower.inference.KernelFit;
import org.circpower.jobs.report.fit.Variable;
import org.circpower.models.BivariateVonMises;
import org.circpower.models.CylinderDistribution;
import org.circpower.models.FunctionalRelationship;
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
    return new FitReport(
            source,
            Variable.angle(column, first, "degrees", 360),
            Variable.angle("noon", second, "hours", 24),
            List.of(new FitReport.Estimate("kappa12", 1.23891, 0.45678, 0.3436, 2.1342, "")),
            List.of(source, "kappa12 binds 'kappa12' to 'noon'."))
        .bvm(WIND);
  }

  @Test
  void showsEachAngleInItsOwnUnitWithAllThreeDiagnostics() {
    String page = windReport("dawn", "wind.csv");

    assertThat(page).contains(">270</text>", ">18</text>", "dawn (degrees)", "noon (hours)");
    assertThat(page).contains("<i>κ</i><sub>12</sub> binds 'kappa12'");
    assertThat(page).contains("<td>1.24</td><td>0.46</td><td>0.34 to 2.13</td>");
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
    String page = report(degrees(first), degrees(second)).bvm(tight);

    assertThat(page.length()).isLessThan(250_000);
    assertThat(page.substring(0, page.indexOf("</figure>")))
        .contains(">358</text>", ">2</text>", "3,000 of the 1,000,000 pairs")
        .doesNotContain(">180</text>");
  }

  @Test
  void drawsAKernelEstimate() {
    WIND.sample(new Random(3), x, y);

    assertThat(report(degrees(x), degrees(y)).kernel(KernelFit.of(x, y)))
        .contains("Kernel density", "smallest region", "Q–Q");
  }

  @Test
  void drawsTheRegressionCurveEvenThroughEveryPoint() {
    for (double sigma : new double[] {1, 0}) {
      CylinderDistribution fit =
          CylinderDistribution.ofRegression(VonMises.of(1, 1), 45, 3, -2, sigma);
      fit.sample(new Random(4), x, y);
      String page = report(degrees(x), Variable.number("temperature", y)).cylinder(fit);

      assertThat(page).contains("Regression curve", ">temperature</text>", ">90</text>");
      assertThat(page.contains("Residuals of temperature")).isEqualTo(sigma > 0);
    }
  }

  @Test
  void drawsTheWrappedLine() {
    FunctionalRelationship fit = FunctionalRelationship.of(2, 1.1, 20, 1);
    Random random = new Random(5);
    fit.sample(random, random.doubles(x.length, 0, TAU).toArray(), x, y);

    assertThat(report(degrees(x), degrees(y)).functional(fit))
        .contains("Wrapped line", "Residuals of");
  }

  private static FitReport report(Variable first, Variable second) {
    return new FitReport("data.csv", first, second, List.of(), List.of());
  }

  private static Variable degrees(double[] radians) {
    return Variable.angle("angle", radians, "degrees", 360);
  }
}
