package org.circpower.jobs.report.chart;

import java.util.ArrayList;
import java.util.List;
import org.circpower.internal.numerics.Normal;
import org.circpower.internal.text.Text;
import org.circpower.jobs.report.chart.Axis.Tick;

/** One pair of axes with what is drawn on them. Marks outside the axes are cut off. */
public final class Panel extends Plot {
  private static final double TICK_SIZE = 11;
  private static final double TITLE_SIZE = 12.5;
  private static final int RIGHT = 14;
  private static final int BOTTOM = 44;
  private static final int TOP = 26;
  private static final int LEAST_LEFT = 50;

  /** A line with more points than this has a marker on some of them only. */
  private static final int MOST_MARKERS = 10;

  /** Points of a line that lie closer than this, in pixels, are drawn as one. */
  private static final double RESOLUTION = 1.5;

  /** The outer width, and the height of the plotting area as a share of its width. */
  public enum Shape {
    WIDE(300, 0.76),
    SQUARE(300, 1),
    LARGE(450, 1);

    private final int width;
    private final double aspect;

    Shape(int width, double aspect) {
      this.width = width;
      this.aspect = aspect;
    }
  }

  /** A value with an interval about it. */
  public record IntervalPoint(double x, double y, double low, double high) {
    /** With the 95% interval that a standard error gives. */
    public static IntervalPoint normal(double x, double y, double error) {
      return new IntervalPoint(
          x, y, y - Normal.UPPER_POINT * error, y + Normal.UPPER_POINT * error);
    }
  }

  private final Text title;
  private final Axis horizontal;
  private final Axis vertical;
  private final int width;
  private final int left;
  private final int plotWidth;
  private final int plotHeight;
  private final StringBuilder background = new StringBuilder();
  private final StringBuilder foreground = new StringBuilder();

  public Panel(Shape shape, Text title, Axis horizontal, Axis vertical) {
    this.title = title;
    this.horizontal = horizontal;
    this.vertical = vertical;
    double widestTick = 0;
    for (Tick tick : vertical.ticks()) {
      widestTick = Math.max(widestTick, new Label(tick.label(), TICK_SIZE).width());
    }
    width = shape.width;
    left = Math.min(width / 2, Math.max(LEAST_LEFT, (int) widestTick + 28));
    plotWidth = width - left - RIGHT;
    plotHeight = (int) (shape.aspect * (width - LEAST_LEFT - RIGHT));
  }

  /** Draws a line through the points, with the pen's markers. */
  public void line(List<Point> points, Pen pen) {
    StringBuilder path = new StringBuilder();
    trace(path, points);
    pen.stroke(foreground, path);
    List<String> marked = new ArrayList<>();
    for (int i = 0; i < points.size(); i += (points.size() - 1) / MOST_MARKERS + 1) {
      marked.add(pixel(points.get(i)));
    }
    pen.stamp(foreground, marked);
  }

  /** Draws a line through the estimates, over a band that joins their intervals. */
  public void ribbon(List<IntervalPoint> estimates, Pen pen) {
    band(estimates, pen);
    line(estimates.stream().map(estimate -> new Point(estimate.x, estimate.y)).toList(), pen);
  }

  /** Draws each estimate as a marker on a bar that spans its interval. */
  public void bars(List<IntervalPoint> estimates, Pen pen) {
    StringBuilder path = new StringBuilder();
    for (IntervalPoint estimate : estimates) {
      if (Double.isFinite(estimate.low) && Double.isFinite(estimate.high)) {
        path.append('M').append(pixel(new Point(estimate.x, estimate.low)));
        path.append(' ').append(pixel(new Point(estimate.x, estimate.high)));
      }
    }
    new Pen(pen.colour(), 1, "", "", false).stroke(foreground, path);
    pen.stamp(foreground, estimates.stream().map(one -> pixel(new Point(one.x, one.y))).toList());
  }

  /** Shades the intervals of the estimates, behind all lines. A lone interval is a bar. */
  public void band(List<IntervalPoint> estimates, Pen pen) {
    List<Point> outline = new ArrayList<>();
    for (IntervalPoint estimate : estimates) {
      if (Double.isFinite(estimate.low) && Double.isFinite(estimate.high)) {
        outline.add(0, new Point(estimate.x, estimate.low));
        outline.add(new Point(estimate.x, estimate.high));
      }
    }
    if (!outline.isEmpty()) {
      background.append("<path opacity=\".2\" fill=\"").append(pen.colour());
      if (outline.size() == 2) {
        background.append("\" stroke-width=\"6\" stroke=\"").append(pen.colour());
      }
      background.append("\" d=\"");
      for (int i = 0; i < outline.size(); i++) {
        background.append(i == 0 ? 'M' : ' ').append(pixel(outline.get(i)));
      }
      background.append("z\"/>");
    }
  }

  /** Writes a label with its middle at a point. */
  public void label(Point point, Text text) {
    new Label(text, TICK_SIZE).draw(foreground, across(point.x()), down(point.y()) + 4, "middle");
  }

  /** Draws a level line across the panel. */
  public void rule(double y) {
    line(List.of(new Point(horizontal.min(), y), new Point(horizontal.max(), y)), Pen.GUIDE);
  }

  /** Draws the line y = x. */
  public void diagonal() {
    double from = horizontal.min();
    double to = horizontal.max();
    line(List.of(new Point(from, from), new Point(to, to)), Pen.GUIDE);
  }

  /** Draws observations, smaller and fainter the more there are. */
  public void dots(List<Point> points) {
    boolean many = points.size() > 150;
    foreground.append("<path stroke-linecap=\"round\" stroke=\"").append(Pen.DATA.colour());
    foreground.append(many ? "\" stroke-width=\"2.4\" opacity=\".55" : "\" stroke-width=\"4.4");
    foreground.append("\" d=\"");
    for (Point point : points) {
      foreground.append('M').append(pixel(point)).append("h.01");
    }
    foreground.append("\"/>");
  }

  @Override
  int width() {
    return width;
  }

  @Override
  int height() {
    return TOP + plotHeight + BOTTOM;
  }

  @Override
  Text description() {
    return Text.of(vertical.title(), " against ", horizontal.title(), title.between(", ", ""));
  }

  @Override
  void draw(StringBuilder svg, int x, int y) {
    svg.append("<g transform=\"translate(").append(x + left).append(' ').append(y + TOP);
    svg.append(")\">");
    drawGrid(svg);
    // A nested svg element clips its content, and needs no id that must be unique on the page.
    svg.append("<svg width=\"").append(plotWidth).append("\" height=\"").append(plotHeight);
    svg.append("\" stroke-linejoin=\"round\">").append(background).append(foreground);
    svg.append("</svg><rect fill=\"none\" stroke=\"#444\" stroke-width=\".8\" width=\"");
    svg.append(plotWidth).append("\" height=\"").append(plotHeight).append("\"/>");
    drawTitles(svg);
    svg.append("</g>\n");
  }

  private void drawGrid(StringBuilder svg) {
    StringBuilder grid = new StringBuilder();
    double taken = Double.NEGATIVE_INFINITY;
    for (Tick tick : horizontal.ticks()) {
      double x = across(tick.value());
      grid.append('M').append(Markup.number(x)).append(" 0v").append(plotHeight + 4);
      Label label = new Label(tick.label(), TICK_SIZE);
      double half = label.width() / 2;
      if (x - half >= taken && x + half <= plotWidth + RIGHT + 3) {
        label.draw(svg, x, plotHeight + 16, "middle");
        taken = x + half + 2;
      }
    }
    for (Tick tick : vertical.ticks()) {
      double y = down(tick.value());
      grid.append("M-4 ").append(Markup.number(y)).append('h').append(plotWidth + 4);
      new Label(tick.label(), TICK_SIZE).draw(svg, -7, y + 4, "end");
    }
    new Pen("#ddd", 0.6, "", "", false).stroke(svg, grid);
  }

  private void drawTitles(StringBuilder svg) {
    double middle = plotWidth / 2.0;
    double room = plotWidth + 2.0 * RIGHT;
    new Label(title, TITLE_SIZE).within(room).draw(svg, middle, -9, "middle");
    new Label(horizontal.title(), TITLE_SIZE)
        .within(room)
        .draw(svg, middle, plotHeight + 34, "middle");
    svg.append("<g transform=\"rotate(-90)\">");
    new Label(vertical.title(), TITLE_SIZE)
        .within(plotHeight + 2.0 * TOP)
        .draw(svg, -plotHeight / 2.0, 14 - left, "middle");
    svg.append("</g>");
  }

  private void trace(StringBuilder path, List<Point> points) {
    Point drawn = null;
    for (int i = 0; i < points.size(); i++) {
      Point point = points.get(i);
      if (drawn == null || i == points.size() - 1 || distance(drawn, point) >= RESOLUTION) {
        path.append(drawn == null ? 'M' : ' ').append(pixel(point));
        drawn = point;
      }
    }
  }

  private double distance(Point a, Point b) {
    return Math.abs(across(a.x()) - across(b.x())) + Math.abs(down(a.y()) - down(b.y()));
  }

  private String pixel(Point point) {
    return Markup.number(across(point.x())) + " " + Markup.number(down(point.y()));
  }

  private double across(double x) {
    return plotWidth * near(horizontal.fraction(x));
  }

  private double down(double y) {
    return plotHeight * (1 - near(vertical.fraction(y)));
  }

  /**
   * Moves a distant or undefined position, such as 0 on a logarithmic axis, to a finite one outside
   * the panel.
   */
  private static double near(double fraction) {
    return fraction > -100 ? Math.min(fraction, 100) : -100;
  }
}
