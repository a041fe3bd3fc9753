package org.circpower.jobs.report.chart;

import java.util.List;
import org.circpower.internal.text.Text;

/** Panels that share a legend and a caption. */
public record Figure(
    Text caption, List<LegendKey> legend, List<? extends Plot> panels, int columns) {
  private static final String FONT = "font-family=\"Helvetica, Arial, sans-serif\"";
  private static final int MARGIN = 10;
  private static final int SAMPLE_WIDTH = 34;
  private static final int LINE_HEIGHT = 20;
  private static final double LEGEND_SIZE = 12.5;
  private static final int KEY_GAP = 14;

  /** For panels that have no rows and columns of their own. */
  public Figure(Text caption, List<LegendKey> legend, List<? extends Plot> panels) {
    this(caption, legend, panels, columnsFor(panels.size()));
  }

  public static int columnsFor(int panels) {
    return panels == 4 ? 2 : Math.min(3, panels);
  }

  /** An entry of the legend. */
  public record LegendKey(Text label, Pen pen) {
    private void drawSample(StringBuilder svg, double x, double y) {
      String level = " " + Markup.number(y);
      pen.stroke(svg, "M" + Markup.number(x) + level + "h" + SAMPLE_WIDTH);
      pen.stamp(svg, List.of(Markup.number(x + SAMPLE_WIDTH / 2.0) + level));
    }
  }

  /** The figure as an SVG file, on white so that it reads on any page. */
  public String svg() {
    int cellWidth = panels.stream().mapToInt(Plot::width).max().orElseThrow();
    int cellHeight = panels.stream().mapToInt(Plot::height).max().orElseThrow();
    int width = columns * cellWidth + 2 * MARGIN;
    StringBuilder content = new StringBuilder();
    int top = drawLegend(content, width);
    for (int i = 0; i < panels.size(); i++) {
      int x = MARGIN + i % columns * cellWidth;
      panels.get(i).draw(content, x, top + i / columns * cellHeight);
    }
    int height = top + ((panels.size() - 1) / columns + 1) * cellHeight + MARGIN / 2;
    StringBuilder svg = new StringBuilder("<svg xmlns=\"http://www.w3.org/2000/svg\" ");
    frame(svg, width, height);
    svg.append("><title>").append(Markup.escape(caption.toString())).append("</title>\n");
    svg.append("<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n");
    return svg.append(content).append("</svg>\n").toString();
  }

  /** The legend and panels for a page, each panel by itself so that they reflow on a phone. */
  public String html() {
    StringBuilder html = new StringBuilder("<div class=\"legend\">");
    for (LegendKey key : legend) {
      html.append("<span><svg aria-hidden=\"true\" height=\"12\" width=\"").append(SAMPLE_WIDTH);
      key.drawSample(html.append("\">"), 0, 6);
      html.append("</svg><span>").append(Markup.html(key.label)).append("</span></span>");
    }
    html.append("</div>\n<div class=\"panels of").append(columns).append("\">\n");
    for (Plot panel : panels) {
      html.append("<svg aria-label=\"").append(Markup.escape(panel.description().toString()));
      frame(html.append("\" "), panel.width(), panel.height());
      panel.draw(html.append('>'), 0, 0);
      html.append("</svg>\n");
    }
    return html.append("</div>\n").toString();
  }

  private static void frame(StringBuilder svg, int width, int height) {
    svg.append("role=\"img\" width=\"").append(width).append("\" height=\"").append(height);
    svg.append("\" viewBox=\"0 0 ").append(width).append(' ').append(height).append("\" ");
    svg.append(FONT);
  }

  /** Draws the legend in lines across the top, and returns the y at which it ends. */
  private int drawLegend(StringBuilder svg, int width) {
    int start = 2 * MARGIN;
    double x = start;
    int bottom = legend.isEmpty() ? 0 : MARGIN + LINE_HEIGHT;
    for (LegendKey key : legend) {
      Label label = new Label(key.label, LEGEND_SIZE).within(width - SAMPLE_WIDTH - 2.0 * start);
      double needed = SAMPLE_WIDTH + 5 + label.width();
      if (x > start && x + needed > width - MARGIN) {
        x = start;
        bottom += LINE_HEIGHT;
      }
      key.drawSample(svg, x, bottom - 10);
      label.draw(svg, x + SAMPLE_WIDTH + 5, bottom - 6, "start");
      x += needed + KEY_GAP;
    }
    return bottom;
  }
}
