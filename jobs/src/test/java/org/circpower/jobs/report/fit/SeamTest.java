package org.circpower.jobs.report.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.circpower.internal.numerics.Angles.TAU;

import java.util.List;
import java.util.stream.IntStream;
import org.circpower.distributions.VonMises;
import org.circpower.internal.densities.CentredDistribution;
import org.circpower.internal.text.Text;
import org.circpower.jobs.report.chart.Axis;
import org.circpower.jobs.report.chart.Point;
import org.junit.jupiter.api.Test;

/** The angle 0 is no special place in any figure. */
class SeamTest {
  @Test
  void aLineLeavesAtOneEdgeAndComesBackAtTheOther() {
    Axis circle = Axis.angular(Text.EMPTY, 0, TAU, 360);
    List<List<Point>> pieces =
        new Plane(circle, circle, true)
            .pieces(List.of(new Point(1, 6), new Point(1.1, 6.2), new Point(1.2, 0.1)));

    assertThat(pieces).hasSize(2);
    assertThat(pieces.get(0).get(2).y()).isCloseTo(TAU + 0.1, within(1e-12));
    assertThat(pieces.get(1).get(0).y()).isCloseTo(6.2 - TAU, within(1e-12));
  }

  @Test
  void theViewClosesInOnAClusterAndCutsWhereThereIsNothing() {
    Arc close = Arc.holding(new double[] {0.01, TAU - 0.02, 0});
    assertThat(close.from()).isBetween(-0.03, -0.02);
    assertThat(close.to()).isBetween(0.01, 0.02);

    assertThat(Arc.holding(new double[] {4.5, 5.5, 0.2, 1, 2}))
        .isEqualTo(new Arc(-Math.PI, Math.PI));
    assertThat(Arc.holding(new double[] {0.5, 1.5, 2.5, 3.5, 4.5, 5.5})).isEqualTo(Arc.CIRCLE);
  }

  @Test
  void aHistogramIsPerDegreeAndCountsRoundedDataEvenly() {
    double[] everyTenDegrees =
        IntStream.range(0, 360).mapToDouble(i -> Math.toRadians(10.0 * i)).toArray();

    assertThat(
            DensityPlot.histogram(everyTenDegrees, Bins.across(Arc.CIRCLE, 36), Math.toDegrees(1)))
        .allSatisfy(corner -> assertThat(corner.y()).isCloseTo(1.0 / 360, within(1e-12)));
  }

  @Test
  void exactQuantilesAcrossZeroLieOnBothDiagonals() {
    VonMises law = VonMises.of(0.005, 3000);
    double start = law.cdf(law.mu() + Math.PI);
    double[] angles =
        IntStream.range(0, 1000)
            .mapToDouble(i -> law.quantile((start + (i + 0.5) / 1000) % 1))
            .toArray();
    ProbabilityPlots diagnostic =
        ProbabilityPlots.circular(
            Variable.angle("", angles, "degrees", 360), CentredDistribution.of(law));

    assertThat(diagnostic.probabilities())
        .allSatisfy(point -> assertThat(point.y()).isCloseTo(point.x(), within(1e-8)));
    assertThat(diagnostic.quantiles())
        .allSatisfy(point -> assertThat(point.y()).isCloseTo(point.x(), within(1e-5)));
    // The normal quantile of 0.0005 is −3.29.
    assertThat(diagnostic.quantiles().get(0).y())
        .isCloseTo(Math.toDegrees(-3.29 / Math.sqrt(3000)), within(0.01));
  }
}
