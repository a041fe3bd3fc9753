package org.circpower.jobs.report.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.circpower.internal.numerics.Angles;
import org.circpower.internal.text.Formats;
import org.circpower.internal.text.Text;
import org.circpower.jobs.report.chart.Axis;
import org.circpower.jobs.report.chart.Panel;
import org.circpower.jobs.report.chart.Pen;
import org.circpower.jobs.report.chart.Point;

/**
 * An angle's histogram on the circle, clockwise from 0 at the top. A sector's area shows its count.
 */
final class RoseDiagram {
  private static final Pen SECTORS = Pen.series(0).withoutMarker();
  private static final Pen RING = new Pen("#bbb", 0.8, "", "", false);
  private static final int MOST_RINGS = 3;
  private static final int FEW_SECTORS = 16;
  private static final int MANY_SECTORS = 36;
  private static final int MANY_ANGLES = 500;
  private static final int STEPS = 288;

  private RoseDiagram() {}

  static Panel of(Variable angles) {
    Axis side = new Axis(Text.EMPTY, Axis.Scale.LINEAR, -1.3, 1.3, List.of());
    Panel panel = new Panel(Panel.Shape.SQUARE, angles.titled(angles.name()), side, side);
    for (int quarter = 0; quarter < 4; quarter++) {
      double angle = quarter * Math.PI / 2;
      panel.line(List.of(new Point(0, 0), at(1.03, angle)), Pen.GUIDE);
      panel.label(at(1.16, angle), angles.label(angle));
    }
    int[] counts =
        counts(angles.toArray(), angles.size() < MANY_ANGLES ? FEW_SECTORS : MANY_SECTORS);
    List<Integer> rings = rings(Arrays.stream(counts).max().orElseThrow());
    double most = rings.get(rings.size() - 1);
    for (int ring : rings) {
      panel.line(arc(Math.sqrt(ring / most), 0, Angles.TAU), RING);
    }
    double width = Angles.TAU / counts.length;
    for (int sector = 0; sector < counts.length; sector++) {
      List<Point> outline =
          new ArrayList<>(
              arc(
                  Math.sqrt(counts[sector] / most),
                  (sector - 0.5) * width,
                  (sector + 0.5) * width));
      outline.add(0, new Point(0, 0));
      outline.add(new Point(0, 0));
      panel.line(outline, SECTORS);
    }
    double diagonal = emptiestDiagonal(counts);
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
  private static double emptiestDiagonal(int[] counts) {
    int each = counts.length / 4;
    int quadrant =
        IntStream.range(0, 4)
            .boxed()
            .min(
                Comparator.comparingInt(
                    one -> Arrays.stream(counts, one * each + 1, (one + 1) * each).sum()))
            .orElseThrow();
    return (quadrant + 0.5) * Math.PI / 2;
  }

  /** The first sector is centred on 0, so that each of the 16 points of the compass has its own. */
  static int[] counts(double[] angles, int sectors) {
    int[] counts = new int[sectors];
    for (double angle : angles) {
      counts[(int) (angle / Angles.TAU * sectors + 0.5 + 1e-9) % sectors]++;
    }
    return counts;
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
