package org.circpower.jobs.report.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.special.Erf;
import org.circpower.internal.densities.CentredDistribution;
import org.circpower.internal.numerics.Angles;
import org.circpower.internal.numerics.Normal;
import org.circpower.internal.text.Text;
import org.circpower.jobs.report.chart.Axis;
import org.circpower.jobs.report.chart.Panel;
import org.circpower.jobs.report.chart.Point;

/** The Q–Q and p–p plots of one variable against its fitted distribution. */
final class ProbabilityPlots {
  /** Of more order statistics than this, evenly spaced ones are drawn, with both extremes. */
  static final int MOST_POINTS = 400;

  private final Variable variable;
  private final List<Point> quantiles = new ArrayList<>();
  private final List<Point> probabilities = new ArrayList<>();

  private ProbabilityPlots(
      Variable variable, double[] values, DoubleUnaryOperator cdf, DoubleUnaryOperator quantile) {
    this.variable = variable;
    Arrays.sort(values);
    int shown = Math.min(values.length, MOST_POINTS);
    for (int k = 0; k < shown; k++) {
      int rank = (int) ((long) k * (values.length - 1) / (shown - 1));
      double p = (rank + 0.5) / values.length;
      quantiles.add(
          new Point(variable.inUnit(quantile.applyAsDouble(p)), variable.inUnit(values[rank])));
      probabilities.add(new Point(cdf.applyAsDouble(values[rank]), p));
    }
  }

  /** Angles are ordered by their turn from the fitted centre, so 0 is no special place. */
  static ProbabilityPlots circular(Variable angles, CentredDistribution fitted) {
    double[] turns = angles.toArray();
    Arrays.setAll(turns, i -> Angles.difference(turns[i], fitted.centre()));
    return new ProbabilityPlots(angles, turns, fitted::probabilityBelow, fitted.deviation());
  }

  static ProbabilityPlots normal(Variable residuals, double sigma) {
    return new ProbabilityPlots(
        residuals,
        residuals.toArray(),
        value -> Erf.erfc(-value / (sigma * Math.sqrt(2))) / 2,
        p -> sigma * Normal.quantile(p));
  }

  List<Point> quantiles() {
    return quantiles;
  }

  List<Point> probabilities() {
    return probabilities;
  }

  Panel quantilePlot() {
    double reach = 0;
    for (Point point : quantiles) {
      reach = Math.max(reach, Math.max(Math.abs(point.x()), Math.abs(point.y())));
    }
    return plot(
        Axis.linear(variable.titled(Text.of("Fitted quantile")), -reach, reach),
        Axis.linear(variable.titled(Text.of("Observed quantile")), -reach, reach),
        quantiles);
  }

  Panel probabilityPlot() {
    return plot(
        Axis.linear(Text.of("Fitted probability"), 0, 1),
        Axis.linear(Text.of("Observed probability"), 0, 1),
        probabilities);
  }

  private Panel plot(Axis horizontal, Axis vertical, List<Point> points) {
    Panel panel = new Panel(Panel.Shape.SQUARE, variable.name(), horizontal, vertical);
    panel.diagonal();
    panel.dots(points);
    return panel;
  }
}
