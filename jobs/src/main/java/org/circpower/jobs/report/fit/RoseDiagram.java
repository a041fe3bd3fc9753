package org.circpower.jobs.report.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.circpower.distributions.CircularDistribution;
import org.circpower.internal.numerics.Angles;
import org.circpower.internal.text.Formats;
import org.circpower.internal.text.Text;
import org.circpower.jobs.report.chart.Axis;
import org.circpower.jobs.report.chart.Figure.LegendKey;
import org.circpower.jobs.report.chart.Panel;
import org.circpower.jobs.report.chart.Pen;
import org.circpower.jobs.report.chart.Point;

/**
 * An angle's histogram on the circle, clockwise from 0 at the top. A sector's area shows its count.
 */
final class RoseDiagram {
  private static final Pen SECTORS = Pen.series(0).withoutMarker();
  private static final Pen CURVE = new Pen("#222", 1.5, "", "", false);
  private static final Pen RING = new Pen("#bbb", 0.8, "", "", false);
  private static final int MOST_RINGS = 3;
  private static final int FEW_SECTORS = 16;
  private static final int MANY_SECTORS = 36;
  private static final int MANY_ANGLES = 500;
  private static final int STEPS = 288;

  static final List<LegendKey> LEGEND =
      List.of(new LegendKey(Text.of("Observed"), SECTORS), new LegendKey(Text.of("Fitted"), CURVE));

  private RoseDiagram() {}

  /** The fitted curve is the count that a sector would expect, if it were centred there. */
  static Panel of(Variable angles, Optional<CircularDistribution> fitted) {
    Axis side = new Axis(Text.EMPTY, Axis.Scale.LINEAR, -1.3, 1.3, List.of());
    Panel panel = new Panel(Panel.Shape.SQUARE, angles.titled(angles.name()), side, side);
    for (int quarter = 0; quarter < 4; quarter++) {
      double angle = quarter * Math.PI / 2;
      panel.line(List.of(new Point(0, 0), at(1.03, angle)), Pen.GUIDE);
      panel.label(at(1.16, angle), angles.label(angle));
    }
    Bins sectors = sectors(angles);
    int[] counts = sectors.counts(angles.toArray());
    double[] expected =
        fitted
            .map(one -> expectedCounts(one, angles.size(), sectors.width()))
            .orElse(new double[0]);
    double largest =
        DoubleStream.concat(Arrays.stream(counts).asDoubleStream(), Arrays.stream(expected))
            .max()
            .orElseThrow();
    List<Integer> rings = rings((int) Math.ceil(largest));
    double most = rings.get(rings.size() - 1);
    for (int ring : rings) {
      panel.line(arc(Math.sqrt(ring / most), 0, Angles.TAU), RING);
    }
    for (int sector = 0; sector < counts.length; sector++) {
      List<Point> outline =
          new ArrayList<>(
              arc(
                  Math.sqrt(counts[sector] / most),
                  sectors.edge(sector),
                  sectors.edge(sector + 1)));
      outline.add(0, new Point(0, 0));
      outline.add(new Point(0, 0));
      panel.line(outline, SECTORS);
    }
    if (fitted.isPresent()) {
      panel.line(
          IntStream.rangeClosed(0, STEPS)
              .mapToObj(i -> at(Math.sqrt(expected[i % STEPS] / most), Angles.TAU * i / STEPS))
              .toList(),
          CURVE);
    }
    double diagonal = emptiestDiagonal(angles);
    for (int ring : rings) {
      panel.label(at(Math.sqrt(ring / most), diagonal), Text.of(Formats.count(ring)));
    }
    return panel;
  }

  /** Evenly spaced round counts, of which the last is the first to reach the largest count. */
  static List<Integer> rings(int largest) {
    int step =
        IntStream.iterate(1, decade -> 10 * decade)
            .flatMap(decade -> IntStream.of(decade, 2 * decade, 5 * decade))
            .filter(round -> MOST_RINGS * round >= largest)
            .findFirst()
            .orElseThrow();
    return IntStream.iterate(step, ring -> ring < largest + step, ring -> ring + step)
        .boxed()
        .toList();
  }

  /** The middle of the quadrant with the fewest angles, where labels hide least. */
  private static double emptiestDiagonal(Variable angles) {
    int[] counts = Bins.across(Arc.CIRCLE, 4).counts(angles.toArray());
    int quadrant =
        IntStream.range(0, 4)
            .boxed()
            .min(Comparator.comparingInt(one -> counts[one]))
            .orElseThrow();
    return (quadrant + 0.5) * Math.PI / 2;
  }

  /** The first sector is centred on 0, so that each of the 16 points of the compass has its own. */
  static Bins sectors(Variable angles) {
    int count = angles.size() < MANY_ANGLES ? FEW_SECTORS : MANY_SECTORS;
    return angles.bins(new Arc(-Math.PI / count, Angles.TAU - Math.PI / count), count);
  }

  private static double[] expectedCounts(CircularDistribution fitted, int n, double width) {
    double[] expected = new double[STEPS];
    for (int i = 0; i < STEPS; i++) {
      double from = Angles.wrap(Angles.TAU * i / STEPS - width / 2);
      double to = Angles.wrap(from + width);
      expected[i] = n * Math.max(0, fitted.cdf(to) - fitted.cdf(from) + (to < from ? 1 : 0));
    }
    return expected;
  }

  private static List<Point> arc(double radius, double from, double to) {
    int steps = (int) Math.ceil(STEPS * (to - from) / Angles.TAU);
    return IntStream.rangeClosed(0, steps)
        .mapToObj(i -> at(radius, from + (to - from) * i / steps))
        .toList();
  }

  private static Point at(double radius, double angle) {
    return new Point(radius * StrictMath.sin(angle), radius * StrictMath.cos(angle));
  }
}
