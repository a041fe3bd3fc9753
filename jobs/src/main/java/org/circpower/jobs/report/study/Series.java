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
      K member = members.get(i);
      List<IntervalPoint> line =
          readings.stream()
              .filter(reading -> reading.member.equals(member))
              .map(Reading::estimate)
              .filter(estimate -> Double.isFinite(estimate.y()))
              .sorted(Comparator.comparingDouble(IntervalPoint::x))
              .toList();
      panel.ribbon(Thinning.evenly(line, MOST_POINTS), Pen.series(i));
    }
  }
}
