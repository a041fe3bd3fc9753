package org.circpower.jobs.report.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.circpower.internal.text.Text;
import org.circpower.internal.text.Thinning;
import org.circpower.jobs.report.chart.Figure.LegendKey;
import org.circpower.jobs.report.chart.Panel;
import org.circpower.jobs.report.chart.Panel.IntervalPoint;
import org.circpower.jobs.report.chart.Pen;

/** The lines of a figure. Each member keeps its pen from one panel and figure to the next. */
record Series<K>(List<K> members, Function<K, Text> label) {
  /** A line of more points than this is drawn through some of them only. */
  private static final int MOST_POINTS = 60;

  /** The share of a place on the axis over which its points are spread. */
  private static final double SPREAD = 0.6;

  /** A point on one member's line. */
  record Reading<K>(K member, IntervalPoint estimate) {}

  List<LegendKey> legend() {
    List<LegendKey> keys = new ArrayList<>();
    for (int i = 0; i < members.size(); i++) {
      keys.add(new LegendKey(label.apply(members.get(i)), Pen.series(i)));
    }
    return keys;
  }

  /** Draws the readings of the members, but for those that are undefined. */
  void draw(Panel panel, List<Reading<K>> readings) {
    for (int i = 0; i < members.size(); i++) {
      panel.ribbon(Thinning.evenly(estimates(readings, i), MOST_POINTS), Pen.series(i));
    }
  }

  /** The same as points with error bars, side by side at each of an axis's places. */
  void drawPoints(Panel panel, List<Reading<K>> readings) {
    for (int i = 0; i < members.size(); i++) {
      double shift = SPREAD * ((i + 0.5) / members.size() - 0.5);
      panel.bars(
          estimates(readings, i).stream()
              .map(one -> new IntervalPoint(one.x() + shift, one.y(), one.low(), one.high()))
              .toList(),
          Pen.series(i));
    }
  }

  private List<IntervalPoint> estimates(List<Reading<K>> readings, int member) {
    return readings.stream()
        .filter(reading -> reading.member.equals(members.get(member)))
        .map(Reading::estimate)
        .filter(estimate -> Double.isFinite(estimate.y()))
        .sorted(Comparator.comparingDouble(IntervalPoint::x))
        .toList();
  }
}
