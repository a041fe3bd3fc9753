package org.circpower.jobs.report.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.circpower.internal.densities.CentredDistribution;
import org.circpower.internal.text.Text;
import org.circpower.jobs.report.chart.Axis;
import org.circpower.jobs.report.chart.Figure.LegendKey;
import org.circpower.jobs.report.chart.Panel;
import org.circpower.jobs.report.chart.Pen;
import org.circpower.jobs.report.chart.Point;

/** The fitted density of one angle over a histogram, both per unit of the angle's own axis. */
final class DensityPlot {
  private static final Pen CURVE = Pen.series(0).withoutMarker();
  private static final int CURVE_STEPS = 240;

  private static final int FEW_BINS = 12;

  private static final int MANY_BINS = 36;
  private static final int MANY_ANGLES = 200;

  static final List<LegendKey> LEGEND =
      List.of(
          new LegendKey(Text.of("Histogram"), Pen.GUIDE), new LegendKey(Text.of("Fitted"), CURVE));

  private DensityPlot() {}

  static Panel of(Variable angles, CentredDistribution fitted) {
    double[] values = angles.toArray();
    Bins bins =
        angles.bins(Arc.holding(values), values.length < MANY_ANGLES ? FEW_BINS : MANY_BINS);
    Arc arc = bins.arc();
    List<Point> bars = histogram(values, bins, angles.inUnit(1));
    List<Point> curve = new ArrayList<>();
    for (int i = 0; i <= CURVE_STEPS; i++) {
      double angle = arc.from() + (arc.to() - arc.from()) * i / CURVE_STEPS;
      double density = StrictMath.exp(fitted.logDensity().applyAsDouble(angle));
      curve.add(new Point(angle, density / angles.inUnit(1)));
    }
    double top =
        Stream.concat(bars.stream(), curve.stream()).mapToDouble(Point::y).max().orElseThrow();
    Panel panel =
        new Panel(
            Panel.Shape.WIDE,
            Text.EMPTY,
            angles.axis(arc.from(), arc.to()),
            Axis.linear(Text.of("Density"), 0, top));
    panel.line(bars, Pen.GUIDE);
    panel.line(curve, CURVE);
    return panel;
  }

  /** The outline of the bars, whose area is 1. */
  static List<Point> histogram(double[] values, Bins bins, double unitsPerRadian) {
    int[] counts = bins.counts(values);
    List<Point> outline = new ArrayList<>();
    for (int bin = 0; bin < counts.length; bin++) {
      double height = counts[bin] / (values.length * bins.width() * unitsPerRadian);
      outline.add(new Point(bins.edge(bin), height));
      outline.add(new Point(bins.edge(bin + 1), height));
    }
    return outline;
  }
}
