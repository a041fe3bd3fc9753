package org.circpower.jobs.report.chart;

import java.util.List;

/**
 * How a series is drawn.
 *
 * @param dashes an SVG dash array; empty for a solid line
 * @param marker a path relative to the point; empty for none
 */
public record Pen(String colour, double width, String dashes, String marker, boolean hollow) {
  /** For lines that guide the eye, such as a diagonal or the nominal level. */
  public static final Pen GUIDE = new Pen("#666", 0.8, "", "", false);

  private static final String CIRCLE = "m-2.8 0a2.8 2.8 0 1 0 5.6 0a2.8 2.8 0 1 0-5.6 0z";

  /** For observations. */
  public static final Pen DATA = new Pen("#222", 0, "", CIRCLE, false);

  /** Okabe and Ito's colours, which all readers can tell apart; Tol's wine replaces the yellow. */
  private static final List<String> COLOURS =
      List.of("#0072b2", "#d55e00", "#009e73", "#000", "#cc79a7", "#e69f00", "#56b4e9", "#882255");

  private static final List<String> DASHES =
      List.of("", "6 3", "1.5 2.5", "8 2.5 1.5 2.5", "3.5 2");
  private static final List<String> MARKERS =
      List.of(
          CIRCLE,
          "m-2.5-2.5h5v5h-5z",
          "m0-3.6l3.2 5.6h-6.4z",
          "m0-3.6l3.4 3.6-3.4 3.6-3.4-3.6z",
          "m0 3.6l3.2-5.6h-6.4z",
          "m-2.8-2.8l5.6 5.6m0-5.6l-5.6 5.6",
          "m-3.6 0h7.2m-3.6-3.6v7.2");

  /** The pen of the i-th series. The first 70 differ even without their colours. */
  public static Pen series(int i) {
    return new Pen(
        COLOURS.get(i % COLOURS.size()),
        1.4,
        DASHES.get(i % DASHES.size()),
        MARKERS.get(i % MARKERS.size()),
        i % 2 == 1);
  }

  public Pen withoutMarker() {
    return new Pen(colour, width, dashes, "", hollow);
  }

  void stroke(StringBuilder svg, CharSequence path) {
    if (width > 0 && !path.isEmpty()) {
      svg.append("<path fill=\"none\" stroke=\"").append(colour);
      svg.append("\" stroke-width=\"").append(Markup.number(width));
      if (!dashes.isEmpty()) {
        svg.append("\" stroke-dasharray=\"").append(dashes);
      }
      svg.append("\" d=\"").append(path).append("\"/>");
    }
  }

  /** Draws the marker at points given as "x y". */
  void stamp(StringBuilder svg, List<String> points) {
    if (!marker.isEmpty() && !points.isEmpty()) {
      svg.append("<path fill=\"").append(hollow ? "#fff" : colour);
      svg.append("\" stroke=\"").append(width > 0 ? colour : "none").append("\" d=\"");
      for (String point : points) {
        svg.append('M').append(point).append(marker);
      }
      svg.append("\"/>");
    }
  }
}
